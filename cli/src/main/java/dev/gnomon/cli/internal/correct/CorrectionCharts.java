package dev.gnomon.cli.internal.correct;

import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Colour;
import dev.gnomon.cli.internal.report.DayMap;
import dev.gnomon.cli.internal.report.Grid;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.cli.internal.report.TimeSeries;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The charts of a correction's report, gathered as the results stream by. */
final class CorrectionCharts {
    private static final Axis ZENITH = Axis.of("Zenith angle", "°").range(0, 90);

    private record FlagGroup(String name, Colour colour, long flags) {
        static FlagGroup of(String name, Colour colour, Flag... flags) {
            return new FlagGroup(
                    name, colour, Arrays.stream(flags).mapToLong(Flag::bit).sum());
        }
    }

    /** From the harmless to the grave. A flag that is in no group counts as a failed test. */
    private static final List<FlagGroup> FLAG_GROUPS = List.of(
            FlagGroup.of("Night", Colour.GREY, Flag.NIGHT),
            FlagGroup.of("No flag", Colour.PALE),
            FlagGroup.of("Low sun", Colour.SILVER, Flag.LOW_SUN),
            FlagGroup.of(
                    "Weather estimated",
                    Colour.SKY,
                    Flag.TEMPERATURE_ESTIMATED,
                    Flag.HUMIDITY_ESTIMATED,
                    Flag.PRESSURE_ESTIMATED),
            FlagGroup.of("Aerosol from the month or the default", Colour.BLUE, Flag.AOD_MONTHLY_MEAN, Flag.AOD_DEFAULT),
            FlagGroup.of("Not calibrated", Colour.GREEN, Flag.UNCALIBRATED, Flag.NO_ROLLING_GAIN),
            FlagGroup.of("Failed a quality test", Colour.ORANGE),
            FlagGroup.of(
                    "Reading missing or unusable",
                    Colour.BLACK,
                    Flag.BAD_ROW,
                    Flag.GHI_MISSING,
                    Flag.DHI_MISSING,
                    Flag.GHI_NOT_POSITIVE,
                    Flag.DHI_NOT_POSITIVE));

    private static final long GROUPED_FLAGS =
            FLAG_GROUPS.stream().mapToLong(FlagGroup::flags).sum();

    private record Comparison(String column, TimeSeries raw, TimeSeries corrected) {
        Chart chart() {
            return Chart.overTime(label(column), irradiance(column))
                    .series("Raw", raw)
                    .colour(Colour.ORANGE)
                    .series("Corrected", corrected)
                    .colour(Colour.BLUE)
                    .dailyFromAfar();
        }
    }

    private final List<Comparison> comparisons;
    private final DayMap ghiMap;
    private final DayMap dniMap;
    private final DayMap flagMap;
    private final Grid ghiFactors =
            Grid.density(ZENITH, Axis.of("Factor", Axis.RATIO).range(0.85, 1.25));
    private final Grid dhiFactors =
            Grid.density(ZENITH, Axis.of("Factor", Axis.RATIO).range(0.75, 2.05));
    private final TimeSeries aod;
    private final TimeSeries water;
    private boolean hasAtmosphere;

    CorrectionCharts(ZoneId zone, Timing timing) {
        comparisons = MonthlySums.COMPONENTS.stream()
                .map(column -> new Comparison(column, new TimeSeries(zone, timing), new TimeSeries(zone, timing)))
                .toList();
        ghiMap = DayMap.means(zone, timing, irradiance(Columns.GHI).range(0, Double.NaN));
        dniMap = DayMap.means(zone, timing, irradiance(Columns.DNI).range(0, Double.NaN));
        flagMap = DayMap.categories(
                zone,
                timing,
                FLAG_GROUPS.stream()
                        .map(group -> new DayMap.Category(group.name, group.colour))
                        .toList());
        aod = TimeSeries.daily(zone, timing);
        water = TimeSeries.daily(zone, timing);
    }

    static String label(String column) {
        return column.toUpperCase(Locale.ROOT);
    }

    private static Axis irradiance(String column) {
        return Axis.of(label(column), Axis.W_PER_M2);
    }

    void add(Records raw, Records results) {
        long[] stamps = results.epochMillis();
        for (Comparison comparison : comparisons) {
            comparison.raw.add(stamps, raw.column(comparison.column));
            comparison.corrected.add(stamps, results.column(comparison.column));
        }
        ghiMap.add(stamps, results.column(Columns.GHI));
        dniMap.add(stamps, results.column(Columns.DNI));
        ghiFactors.add(results.column(Columns.ZENITH), results.column(Columns.FACTOR_GHI));
        dhiFactors.add(results.column(Columns.ZENITH), results.column(Columns.FACTOR_DHI));
        double[] aod550 = results.column(Columns.AOD550);
        double[] waterCm = results.column(Columns.PRECIPITABLE_WATER);
        for (int row = 0; row < stamps.length; row++) {
            flagMap.add(stamps[row], gravestGroup(results.flags()[row]));
            if (!Flag.NIGHT.in(results.flags()[row])) {
                aod.add(stamps[row], aod550[row]);
                water.add(stamps[row], waterCm[row]);
                hasAtmosphere |= !Double.isNaN(aod550[row]);
            }
        }
    }

    private static int gravestGroup(long flags) {
        if (Flag.NIGHT.in(flags)) {
            return 0;
        }
        for (int group = FLAG_GROUPS.size() - 1; group > 1; group--) {
            long members = FLAG_GROUPS.get(group).flags;
            if ((flags & (members == 0 ? ~GROUPED_FLAGS : members)) != 0) {
                return group;
            }
        }
        return 1;
    }

    void addMapsTo(Report report, List<String> components) {
        report.section("Day by hour")
                .charts(
                        ghiMap.chart("Corrected GHI")
                                .caption(
                                        "White is missing data. A step in the hour of sunrise and sunset is a clock that was reset."));
        if (components.contains(Columns.DNI)) {
            report.charts(dniMap.chart("Corrected DNI")
                    .caption("A dark band at the same hour on clear days is a shadow on the instrument."));
        }
        report.charts(flagMap.chart("Flags").caption("Each cell shows the gravest flag of its daylight records."));
    }

    void addDetailsTo(Report report, List<String> components) {
        report.section("Raw against corrected");
        comparisons.stream()
                .filter(comparison -> components.contains(comparison.column))
                .forEach(comparison -> report.charts(comparison.chart()));
        List<Chart> factors =
                new ArrayList<>(List.of(ghiFactors.chart("Factor on raw GHI").limit("", 1)));
        if (components.contains(Columns.DHI)) {
            factors.add(dhiFactors
                    .chart("Factor on raw DHI")
                    .limit("", 1)
                    .caption("Silicon misses much of a blue sky, and little of a cloudy one."));
        }
        report.section("Factors against zenith").charts(factors, 2);
        if (hasAtmosphere) {
            addAtmosphereTo(report);
        }
    }

    private void addAtmosphereTo(Report report) {
        report.section("The atmosphere that was used")
                .charts(
                        Chart.overTime(
                                        "Aerosol",
                                        Axis.of("Optical depth at 550 nm", Axis.RATIO)
                                                .range(0, Double.NaN))
                                .series("", aod)
                                .caption(
                                        "Unless the input gives it, this is a working value of the correction, not a measurement."),
                        Chart.overTime(
                                        "Water vapour",
                                        Axis.of("Precipitable water", "cm").range(0, Double.NaN))
                                .series("", water)
                                .caption(
                                        "Unless the input gives it, this is estimated from temperature and humidity."));
    }
}
