package dev.gnomon.cli.internal.compare;

import static dev.gnomon.cli.internal.report.Figures.fixed;
import static dev.gnomon.cli.internal.report.Figures.signed;
import static dev.gnomon.comparison.Statistic.RBIAS;
import static dev.gnomon.comparison.Statistic.RMAD;
import static dev.gnomon.comparison.Statistic.RRMSD;

import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Colour;
import dev.gnomon.cli.internal.report.Grid;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.comparison.Influence;
import dev.gnomon.comparison.InfluenceStudy;
import dev.gnomon.comparison.Statistic;
import dev.gnomon.internal.Check;
import dev.gnomon.series.Records;
import dev.gnomon.statistics.Box;
import dev.gnomon.statistics.Distribution;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The page of a comparison. */
final class ComparisonReport {
    private static final int INFLUENCES_DRAWN = 4;
    private static final Map<String, String> TITLES = Map.of(
            "reference",
            "Reference",
            "month",
            "Month",
            "elevation",
            "Sun's elevation",
            "azimuth",
            "Sun's azimuth",
            "linke_turbidity",
            "Linke turbidity",
            "clear_sky_index",
            "Hourly clear-sky index",
            "circumsolar",
            "Circumsolar irradiance",
            "circumsolar_horizontal",
            "Circumsolar on the horizontal",
            "circumsolar_share_of_dni",
            "Circumsolar over DNI",
            "circumsolar_share_of_dhi",
            "Circumsolar over DHI");

    private ComparisonReport() {}

    static Report of(Ranking ranking) {
        List<Entry> ranked = ranking.bestFirst();
        List<Entry> instruments =
                ranked.stream().filter(entry -> !entry.isBaseline()).toList();
        Entry best = instruments.get(0);
        Report report = new Report(
                        "Comparison", String.join("; ", ranking.basisBySite().keySet()))
                .answer(answer(ranking, best, instruments.size()))
                .figure("rRMSD", fixed(best.value(RRMSD), 2) + " %", confidence(best, RRMSD))
                .figure("rMAD", fixed(best.value(RMAD), 2) + " %", confidence(best, RMAD))
                .figure("rbias", signed(best.value(RBIAS), 2) + " %", confidence(best, RBIAS))
                .figure("Pairs", fixed(best.score().n(), 0), ranking.basis())
                .section("Metrics")
                .text("Deviations are the instrument minus the reference. rRMSD, rMAD and rbias are their root mean"
                        + " square, mean magnitude and mean, in percent of the reference's mean; mu99 is the far end of"
                        + " the mean's 99 % interval."
                        + (ranked.size() > instruments.size()
                                ? " DIRINT is the baseline: what a model makes of the GHI with no further sensor."
                                : ""));
        ranking.tables().forEach(report::table);
        if (ranked.size() > 1) {
            report.charts(metrics(ranking, ranked));
        }
        instruments.forEach(entry -> describe(report, ranking, entry));
        return report;
    }

    private static String answer(Ranking ranking, Entry best, int instruments) {
        String opening = instruments == 1
                ? ranking.label(best) + " deviates from " + ranking.reference()
                : ranking.label(best) + " ranks first of " + instruments + ". It deviates from " + ranking.reference();
        String baseline = ranking.entries().stream()
                .filter(entry -> entry.isBaseline() && entry.site().equals(best.site()))
                .map(entry -> " It " + (best.value(RRMSD) < entry.value(RRMSD) ? "beats" : "does not beat")
                        + " the DIRINT baseline of " + fixed(entry.value(RRMSD), 2) + " %.")
                .findFirst()
                .orElse("");
        return opening + " by " + fixed(best.value(RRMSD), 2) + " % (rRMSD), with a bias of "
                + signed(best.value(RBIAS), 2) + " %." + baseline;
    }

    private static String confidence(Entry entry, Statistic statistic) {
        return entry.score().confidence(statistic).isPresent()
                ? "95 % interval " + Ranking.interval(entry, statistic)
                : "";
    }

    private static Chart metrics(Ranking ranking, List<Entry> ranked) {
        return Chart.of(
                        "Deviations by instrument",
                        Axis.categories(
                                "Instrument",
                                ranked.stream().map(ranking::label).toList()),
                        Axis.of("Share of the reference's mean", "%"))
                .bars(
                        "rRMSD",
                        ranked.stream().mapToDouble(entry -> entry.value(RRMSD)).toArray())
                .bars(
                        "rMAD",
                        ranked.stream().mapToDouble(entry -> entry.value(RMAD)).toArray())
                .bars(
                        "rbias",
                        ranked.stream().mapToDouble(entry -> entry.value(RBIAS)).toArray())
                .caption("Nearer zero is better.");
    }

    private static void describe(Report report, Ranking ranking, Entry entry) {
        report.section(ranking.label(entry));
        if (entry.pairs() != null) {
            report.charts(densities(ranking, entry, entry.pairs()), 2);
        }
        InfluenceStudy study = entry.study();
        if (study != null && !study.influences().isEmpty()) {
            report.table(ranking.influences(entry, study))
                    .text("A Spearman coefficient near ±1 means a steady dependence, and the medians tell its size."
                            + " The strongest follow: each box has the median and the quartiles of ten pairs or more,"
                            + " with whiskers to 5 and 95 %.");
            report.charts(
                    study.influences().stream()
                            .filter(influence -> !drawnBins(influence).isEmpty())
                            .limit(INFLUENCES_DRAWN)
                            .map(influence -> boxes(ranking, study, influence))
                            .toList(),
                    2);
        }
    }

    private static List<Chart> densities(Ranking ranking, Entry entry, Records pairs) {
        double[] test = pairs.column("test");
        double[] reference = pairs.column("reference");
        double[] deviations = new double[test.length];
        Arrays.setAll(deviations, i -> test[i] - reference[i]);
        Distribution spread =
                Distribution.of(Arrays.stream(deviations).map(Math::abs).toArray());
        double reach = Math.max(1.2 * spread.percentile(99.5), 1e-6);
        Axis x = Axis.of(ranking.reference(), ranking.unit());
        return List.of(
                Grid.density(x, Axis.of(entry.score().test(), ranking.unit()), reference, test)
                        .chart("Against the reference")
                        .diagonal(),
                Grid.density(x, Axis.of("Deviation", ranking.unit()).range(-reach, reach), reference, deviations)
                        .chart("Deviation")
                        .limit("", 0)
                        .colour(Colour.GREY));
    }

    private static List<Influence.Bin> drawnBins(Influence influence) {
        return influence.bins().stream()
                .filter(bin -> bin.deviations().n() >= Ranking.LEAST_IN_BIN)
                .toList();
    }

    private static Chart boxes(Ranking ranking, InfluenceStudy study, Influence influence) {
        List<Influence.Bin> bins = drawnBins(influence);
        String title = TITLES.getOrDefault(influence.name(), influence.name());
        String unit = influence.unit().isEmpty() ? "" : " (" + influence.unit() + ")";
        boolean months =
                influence.name().equals("month") && influence.bins().stream().allMatch(ComparisonReport::isMonth);
        List<String> names = bins.stream()
                .map(bin -> months ? monthName(bin) : label(bin, influence.bins()))
                .toList();
        return Chart.of(
                        title + ", Spearman " + signed(influence.spearman(), 2),
                        Axis.categories(title + unit, names),
                        Axis.of("Deviation", ranking.deviationUnit(study)))
                .boxesOf(
                        "",
                        bins.stream().map(bin -> fiveNumbers(bin.deviations())).toList())
                .limit("", 0)
                .colour(Colour.GREY);
    }

    private static boolean isMonth(Influence.Bin bin) {
        return bin.range().low() >= 1 && bin.range().low() <= 12;
    }

    private static String monthName(Influence.Bin bin) {
        return Month.of((int) bin.range().low()).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    /** The end bins reach out to the farthest values, which are not round numbers. */
    private static String label(Influence.Bin bin, List<Influence.Bin> all) {
        String low = Check.plain(bin.range().low());
        String high = Check.plain(bin.range().high());
        if (bin.equals(all.get(all.size() - 1))) {
            return "≥ " + low;
        }
        return bin.equals(all.get(0)) ? "< " + high : low + (bin.range().low() < 0 ? " to " : "–") + high;
    }

    private static double[] fiveNumbers(Box box) {
        return new double[] {box.p5(), box.p25(), box.median(), box.p75(), box.p95()};
    }
}
