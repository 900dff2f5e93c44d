package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Colour;
import dev.gnomon.cli.internal.report.Figures;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.series.Records;
import dev.gnomon.shadowband.RingFit;
import dev.gnomon.shadowband.RingGeometry;
import dev.gnomon.shadowband.RingRanking;
import dev.gnomon.shadowband.RingScore;
import dev.gnomon.shadowband.RingSetup;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page of a fit: for each ring, the ranking, the factor through the year, and the residuals. */
final class RingFitReport {
    private static final int BINS = 10;
    private static final int FEWEST_IN_BIN = 3;
    private static final Axis RESIDUAL = Axis.of("Corrected − reference", Axis.W_PER_M2);
    private static final Map<String, String> FILTERS = Map.of(
            "low_sun", "Night, or the sun below 5°",
            "ring_slipped", "The ring had slipped that day",
            "missing", "A value is missing",
            "ghi_limits", "GHI outside its limits",
            "dni_limit", "DNI above the solar constant",
            "no_beam", "No beam",
            "dni_above_ghi", "More beam than GHI allows",
            "dhi_above_ghi", "Diffuse above GHI",
            "dhi_limits", "Diffuse outside its limits",
            "reflected_limits", "Reflected light outside its limits");

    private final FittedRing ring;
    private final Records tested;

    private RingFitReport(FittedRing ring) {
        this.ring = ring;
        tested = ring.fit().validation();
    }

    static Report of(@Nullable String stationName, List<FittedRing> rings, RankingTables tables) {
        Report report = new Report("Shade-ring models", stationName)
                .answer(String.join(
                        " ", rings.stream().map(RingFitReport::answer).toList()));
        for (FittedRing ring : rings) {
            for (String name : rings.size() > 1 ? List.of(ring.modelName()) : headlines(ring)) {
                report.figure(
                        Rings.about(ring.band(), "RMSD, " + name),
                        Figures.fixed(ring.errors(name).rmsd(), 1) + " W/m²",
                        "bias " + Figures.signed(ring.errors(name).mbd(), 1) + " W/m²");
            }
        }
        RankingTables.Grid aggregate = tables.aggregate();
        if (aggregate != null) {
            report.section("Ranking over all planes")
                    .text("A small p says that the planes agree on the order more than chance would have them.")
                    .table(aggregate.page());
        }
        rings.forEach(ring -> new RingFitReport(ring).addTo(report));
        return report;
    }

    private static List<String> headlines(FittedRing ring) {
        return Stream.of(RingScore.RAW, "geometric", ring.modelName())
                .distinct()
                .toList();
    }

    private static String answer(FittedRing ring) {
        return Rings.about(
                ring.band(),
                "The model " + ring.modelName() + " takes the RMSD from "
                        + Figures.fixed(ring.errors(RingScore.RAW).rmsd(), 1) + " to "
                        + Figures.fixed(ring.errors(ring.modelName()).rmsd(), 1) + " W/m².");
    }

    private void addTo(Report report) {
        double widestAngleDeg = Arrays.stream(tested.column(RingFit.AOI)).max().orElseThrow() > 90 ? 180 : 90;
        Axis fraction = Axis.of("Diffuse fraction", Axis.RATIO).range(0, 1);
        Axis incidence = Axis.of("Angle of incidence", "°").range(0, widestAngleDeg);
        report.section(Rings.about(ring.band(), "Ranking"))
                .text("Each model is scored on records that it was not fitted to. MBD is the mean bias, and μ0.99 the"
                        + " far end of its 99 % confidence interval. Percentages are of the mean reference.")
                .table(RankingTables.of(ring).page())
                .section(Rings.about(ring.band(), "The factor through the year"))
                .charts(factors())
                .section(Rings.about(ring.band(), "Residuals"))
                .charts(
                        meanResiduals("Mean residual by diffuse fraction", fraction, RingFit.DIFFUSE_FRACTION, 1)
                                .caption("Clear skies are on the left. A good model stays on the zero line."),
                        meanResiduals("Mean residual by angle of incidence", incidence, RingFit.AOI, widestAngleDeg)
                                .caption("The angle between the sun and the sensor's normal."))
                .charts(residuals(fraction, RingFit.DIFFUSE_FRACTION), residuals(incidence, RingFit.AOI))
                .section(Rings.about(ring.band(), "Data used"))
                .text(ring.basis())
                .table(dropped());
        if (!ring.fit().slippedDays().isEmpty()) {
            report.table(DayList.table(ring.fit().slippedDays()));
        }
    }

    private Chart factors() {
        RingSetup setup = ring.fit().setup();
        RingGeometry geometry = new RingGeometry(setup.ring(), setup.site().latitudeDeg());
        double albedo = FactorYear.meanAlbedo(setup.climate());
        int[] dayOfYear = Arrays.stream(tested.epochMillis())
                .mapToInt(stamp -> setup.solarDate(stamp).getDayOfYear())
                .toArray();
        double[] days = IntStream.rangeClosed(1, 366).asDoubleStream().toArray();
        Year year = Year.from(setup.solarDate(tested.epochMillis()[0]));
        return new FactorYear(
                        year, setup.site().longitudeDeg(), declination -> geometry.factor(declination, albedo, 0.5))
                .chart("Daily factor")
                .colour(colour("geometric"))
                .points("Needed to match the reference", days, dailyFactors(dayOfYear, RingFit.REFERENCE))
                .colour(Colour.BLACK)
                .points("Given by " + ring.modelName(), days, dailyFactors(dayOfYear, ring.modelName()))
                .colour(colour(ring.modelName()))
                .caption("A point is one day's sum over that of the raw readings. The line is for an evenly bright sky"
                        + (setup.ring().isHorizontal() ? "." : " and a diffuse fraction of 0.5."));
    }

    private double[] dailyFactors(int[] dayOfYear, String column) {
        double[] sums = new double[366];
        double[] rawSums = new double[366];
        double[] values = tested.column(column);
        double[] raw = tested.column(RingScore.RAW);
        for (int row = 0; row < dayOfYear.length; row++) {
            sums[dayOfYear[row] - 1] += values[row];
            rawSums[dayOfYear[row] - 1] += raw[row];
        }
        Arrays.setAll(sums, day -> sums[day] / rawSums[day]);
        return sums;
    }

    private Chart meanResiduals(String title, Axis axis, String column, double highest) {
        Chart chart = Chart.of(title, axis, RESIDUAL).limit("", 0).colour(Colour.SILVER);
        double[] xs = tested.column(column);
        double[] centres = IntStream.range(0, BINS)
                .mapToDouble(bin -> highest * (bin + 0.5) / BINS)
                .toArray();
        for (RingScore score : ring.fit().scores()) {
            double[] residuals = residualsOf(score.name());
            double[] sums = new double[BINS];
            int[] counts = new int[BINS];
            for (int row = 0; row < xs.length; row++) {
                int bin = Math.min(BINS - 1, (int) (xs[row] / highest * BINS));
                sums[bin] += residuals[row];
                counts[bin]++;
            }
            Arrays.setAll(sums, bin -> counts[bin] < FEWEST_IN_BIN ? Double.NaN : sums[bin] / counts[bin]);
            chart.line(score.name(), centres, sums).colour(colour(score.name()));
        }
        return chart;
    }

    private Chart residuals(Axis axis, String column) {
        return Chart.of("Each record, before and after", axis, RESIDUAL)
                .points(RingScore.RAW, tested.column(column), residualsOf(RingScore.RAW))
                .colour(colour(RingScore.RAW))
                .points(ring.modelName(), tested.column(column), residualsOf(ring.modelName()))
                .colour(colour(ring.modelName()))
                .limit("", 0)
                .colour(Colour.SILVER);
    }

    private double[] residualsOf(String name) {
        double[] corrected = tested.column(name);
        double[] reference = tested.column(RingFit.REFERENCE);
        return IntStream.range(0, corrected.length)
                .mapToDouble(row -> corrected[row] - reference[row])
                .toArray();
    }

    private static Colour colour(String name) {
        return name.equals(RingScore.RAW) ? Colour.GREY : Colour.number(RingRanking.NAMES.indexOf(name) - 1);
    }

    private ReportTable dropped() {
        ReportTable table = new ReportTable("", "Filter", "Records");
        ring.fit()
                .dropped()
                .forEach((filter, count) -> table.row(FILTERS.getOrDefault(filter, filter), Console.count(count)));
        return table.row("Used", Console.count(tested.size())).stress();
    }
}
