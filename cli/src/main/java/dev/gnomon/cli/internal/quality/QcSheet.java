package dev.gnomon.cli.internal.quality;

import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Colour;
import dev.gnomon.cli.internal.report.DayMap;
import dev.gnomon.cli.internal.report.Grid;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.quality.internal.Limits;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunTrack;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The plots of the IEA PVPS Task 16 quality sheet for one set of instruments, gathered in bounded memory. */
final class QcSheet {
    private static final int GHI = 0;
    private static final int DNI = 1;
    private static final int DHI = 2;
    private static final Axis ZENITH = Axis.of("Zenith angle", "°").range(0, 95);
    private static final Axis KT = Axis.of("Clearness index Kt", Axis.RATIO).range(0, 1.4);

    private final Instruments set;
    private final Site site;
    private final Timing timing;
    /** With two components, the third follows. */
    private final boolean whole;

    private final DayMap outcomes;
    private final List<DayMap> maps = new ArrayList<>();
    private final List<Grid> limits = new ArrayList<>();
    private final Grid closure =
            Grid.density(ZENITH, Axis.of("GHI over beam + DHI", Axis.RATIO).range(0.7, 1.3));
    private final Grid closureScatter = Grid.density(
            Axis.of("Beam + DHI", Axis.W_PER_M2).range(0, 1400),
            Axis.of("GHI", Axis.W_PER_M2).range(0, 1400));
    private final Grid beamIndex =
            Grid.density(KT, Axis.of("Beam index Kn", Axis.RATIO).range(-0.05, 1));
    private final Grid diffuseFraction =
            Grid.density(KT, Axis.of("DHI over GHI", Axis.RATIO).range(0, 1.3));
    private final Grid sunPath;
    private final boolean pathShowsBeam;
    private double greatestAboveWm2;

    QcSheet(Instruments set, Site site, ZoneId zone, Timing timing) {
        this.set = set;
        this.site = site;
        this.timing = timing;
        whole = set.measured.size() > 1;
        outcomes = DayMap.categories(
                zone,
                timing,
                List.of(
                        new DayMap.Category("Passed, night", Colour.SILVER),
                        new DayMap.Category("Passed, day", Colour.SKY),
                        new DayMap.Category("Failed a test", Colour.RED)));
        for (int channel = 0; channel < 3; channel++) {
            maps.add(DayMap.means(
                    zone, timing, Axis.of(label(channel), Axis.W_PER_M2).range(0, Double.NaN)));
            limits.add(Grid.density(
                    ZENITH, Axis.of(label(channel), Axis.W_PER_M2).range(-50, channel == GHI ? 2000 : 1500)));
        }
        pathShowsBeam = whole || isMeasured(DNI);
        sunPath = Grid.sunPath(
                site.latitudeDeg(),
                Axis.of(pathShowsBeam ? "Greatest Kn" : "Greatest Kt", Axis.RATIO)
                        .range(0, pathShowsBeam ? 0.8 : 1));
    }

    private static String label(int channel) {
        return Instruments.CHANNELS.get(channel).toUpperCase(Locale.ROOT);
    }

    private boolean isMeasured(int channel) {
        return set.measured.contains(Instruments.CHANNELS.get(channel));
    }

    void add(Records records, long[] failed) {
        long[] stamps = records.epochMillis();
        SunTrack sun = SunTrack.of(site, stamps, timing.toMiddleMillis());
        double[][] columns = Instruments.CHANNELS.stream()
                .map(name -> records.column(name + set.suffix))
                .toArray(double[][]::new);
        double[] values = new double[3];
        for (int row = 0; row < stamps.length; row++) {
            double zenithDeg = sun.zenithDeg()[row];
            double mu = Math.max(sun.cosZenith()[row], 0);
            for (int channel = 0; channel < 3; channel++) {
                values[channel] = columns[channel][row];
            }
            if (failed[row] != 0 || Arrays.stream(values).anyMatch(Double::isFinite)) {
                outcomes.add(stamps[row], failed[row] != 0 ? 2 : zenithDeg < 90 ? 1 : 0);
            }
            complete(values, zenithDeg, mu);
            for (int channel = 0; channel < 3; channel++) {
                maps.get(channel).add(stamps[row], values[channel]);
                limits.get(channel).add(zenithDeg, zenithDeg < 95 ? values[channel] : Double.NaN);
            }
            if (zenithDeg < 90) {
                addDaylight(stamps[row], values, zenithDeg, mu, sun.extraterrestrialWm2()[row]);
            }
        }
    }

    private void complete(double[] values, double zenithDeg, double mu) {
        if (!isMeasured(GHI)) {
            values[GHI] = values[DNI] * mu + values[DHI];
        } else if (!isMeasured(DHI)) {
            values[DHI] = values[GHI] - values[DNI] * mu;
        } else if (!isMeasured(DNI)) {
            values[DNI] = zenithDeg < 87 ? (values[GHI] - values[DHI]) / mu : 0 * values[GHI];
        }
    }

    private void addDaylight(long stamp, double[] values, double zenithDeg, double mu, double aboveWm2) {
        greatestAboveWm2 = Math.max(greatestAboveWm2, aboveWm2);
        double kt = values[GHI] / (aboveWm2 * mu);
        double kn = values[DNI] / aboveWm2;
        double sum = values[DNI] * mu + values[DHI];
        if (sum > 50) {
            closure.add(zenithDeg, values[GHI] / sum);
            closureScatter.add(sum, values[GHI]);
        }
        if (values[GHI] > 50) {
            beamIndex.add(kt, kn);
            diffuseFraction.add(kt, values[DHI] / values[GHI]);
        }
        double azimuthDeg = Sun.position(Instant.ofEpochMilli(stamp + timing.toMiddleMillis()), site)
                .azimuthDeg();
        sunPath.add(azimuthDeg, 90 - zenithDeg, pathShowsBeam ? kn : kt);
    }

    void draw(Report report, String prefix) {
        int[] shown = IntStream.range(0, 3)
                .filter(channel -> whole || isMeasured(channel))
                .toArray();
        report.section(prefix + "Day by hour")
                .text("White is a gap. A clock that jumps shows as a step in the edge of the daylight.");
        report.charts(outcomes.chart("Outcome of the tests"));
        Arrays.stream(shown).forEach(channel -> report.charts(maps.get(channel).chart(title(channel))));
        report.section(prefix + "Limits")
                .text("The lines are the upper limits on the day when the sun is nearest. The night is left out.")
                .charts(Arrays.stream(shown).mapToObj(this::limitsChart).toList(), Math.max(shown.length, 2));
        if (set.measured.size() == 3) {
            report.section(prefix + "Closure")
                    .charts(
                            closureScatter.chart("GHI against the sum").diagonal(),
                            closure.chart("Ratio by zenith angle")
                                    .line("Limits", new double[] {0, 75, 75, 93}, new double[] {1.08, 1.08, 1.15, 1.15})
                                    .colour(Colour.RED)
                                    .line("", new double[] {0, 75, 75, 93}, new double[] {0.92, 0.92, 0.85, 0.85})
                                    .colour(Colour.RED));
        }
        if (whole) {
            drawIndices(report.section(prefix + "Clearness and diffuse fraction"));
        }
        report.section(prefix + "Shading")
                .charts(sunPath.chart("Along the sun's path")
                        .caption("The brightest record at each position of the sun. Over months, a patch that stays"
                                + " dim is the shadow of a mast, a tree or the horizon."));
    }

    private String title(int channel) {
        return label(channel) + (isMeasured(channel) ? "" : ", from the other two");
    }

    private Chart limitsChart(int channel) {
        double[] zenithsDeg = IntStream.rangeClosed(0, 95).asDoubleStream().toArray();
        double aboveWm2 = greatestAboveWm2 > 0 ? greatestAboveWm2 : Sun.SOLAR_CONSTANT_WM2;
        double[] cosines =
                Arrays.stream(zenithsDeg).map(z -> Math.cos(Math.toRadians(z))).toArray();
        return limits.get(channel)
                .chart(title(channel))
                .line(
                        "Possible",
                        zenithsDeg,
                        Arrays.stream(cosines)
                                .map(mu -> Limits.possibleWm2(aboveWm2, mu)[channel])
                                .toArray())
                .colour(Colour.RED)
                .line(
                        "Extremely rare",
                        zenithsDeg,
                        Arrays.stream(cosines)
                                .map(mu -> Limits.rareWm2(aboveWm2, mu)[channel])
                                .toArray())
                .colour(Colour.ORANGE)
                .dashed();
    }

    private void drawIndices(Report report) {
        double greatestKn = (1100 + 0.03 * site.altitudeM()) / Sun.SOLAR_CONSTANT_WM2;
        report.text(
                        "Kt is GHI and Kn is DNI, each over its value above the atmosphere. Records with a GHI above 50 W/m² are shown.")
                .charts(
                        beamIndex
                                .chart("Kn against Kt")
                                .line("Limits", new double[] {0, greatestKn, 1.35, 1.35}, new double[] {
                                    0, greatestKn, greatestKn, 0
                                })
                                .colour(Colour.RED),
                        diffuseFraction
                                .chart("Diffuse fraction against Kt")
                                .line("Limits under a high sun", new double[] {0, 0.6, 0.6, 1.35, 1.35}, new double[] {
                                    1.05, 1.05, 0.96, 0.96, 0
                                })
                                .colour(Colour.RED));
    }
}
