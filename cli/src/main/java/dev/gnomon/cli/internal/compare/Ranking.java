package dev.gnomon.cli.internal.compare;

import static dev.gnomon.cli.internal.report.Figures.fixed;
import static dev.gnomon.cli.internal.report.Figures.signed;
import static dev.gnomon.comparison.Statistic.MAD;
import static dev.gnomon.comparison.Statistic.MBD;
import static dev.gnomon.comparison.Statistic.MU99;
import static dev.gnomon.comparison.Statistic.R2;
import static dev.gnomon.comparison.Statistic.RBIAS;
import static dev.gnomon.comparison.Statistic.RMAD;
import static dev.gnomon.comparison.Statistic.RMSD;
import static dev.gnomon.comparison.Statistic.RRMSD;
import static dev.gnomon.comparison.Statistic.SPEARMAN;

import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.comparison.Influence;
import dev.gnomon.comparison.InfluenceStudy;
import dev.gnomon.comparison.Score;
import dev.gnomon.comparison.Statistic;
import dev.gnomon.series.Component;
import dev.gnomon.statistics.RankSums;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every instrument at every site, as tables and as JSON.
 *
 * @param entries in the order in which they were asked for
 * @param basisBySite which records were scored, in words
 */
record Ranking(
        List<Entry> entries, String reference, @Nullable Component component, Map<String, String> basisBySite) {
    /** A bin with fewer pairs has no median worth quoting. */
    static final int LEAST_IN_BIN = 10;

    List<Entry> bestFirst() {
        return entries.stream()
                .sorted(Comparator.comparing(Entry::score, Score.BEST_FIRST))
                .toList();
    }

    String unit() {
        return component == null ? "reference's unit" : Axis.W_PER_M2;
    }

    String label(Entry entry) {
        String name = entry.isBaseline()
                ? entry.score().test() + " from " + entry.baselineGhi()
                : entry.score().test();
        return basisBySite.size() > 1 ? name + " at " + entry.site() : name;
    }

    String basis() {
        return basisBySite.values().stream().distinct().collect(Collectors.joining("; "));
    }

    List<ReportTable> tables() {
        List<ReportTable> tables = new ArrayList<>(List.of(scores()));
        if (entries.stream().anyMatch(entry -> entry.score().confidence(RRMSD).isPresent())) {
            tables.add(intervals());
        }
        if (entries.stream().anyMatch(entry -> entry.score().calibrationFactor().isPresent())) {
            tables.add(factors());
        }
        overSites().ifPresent(sums -> tables.add(rankSums(sums)));
        return tables;
    }

    private ReportTable scores() {
        ReportTable table = new ReportTable(
                "Against " + reference + ": " + basis() + ". MBD, MAD, RMSD and mu99 are in "
                        + (component == null ? "its unit." : unit() + "."),
                "Rank",
                "Instrument",
                "n",
                "rRMSD %",
                "rMAD %",
                "rbias %",
                "RMSD",
                "MAD",
                "MBD",
                "mu99",
                "R²",
                "Spearman");
        int rank = 0;
        for (Entry entry : bestFirst()) {
            table.row(
                    String.valueOf(++rank),
                    label(entry),
                    fixed(entry.score().n(), 0),
                    fixed(entry.value(RRMSD), 2),
                    fixed(entry.value(RMAD), 2),
                    signed(entry.value(RBIAS), 2),
                    fixed(entry.value(RMSD), 2),
                    fixed(entry.value(MAD), 2),
                    signed(entry.value(MBD), 2),
                    signed(entry.value(MU99), 2),
                    fixed(entry.value(R2), 4),
                    fixed(entry.value(SPEARMAN), 4));
        }
        return table;
    }

    private ReportTable intervals() {
        ReportTable table = new ReportTable(
                "95 % confidence intervals, from resampling days",
                "Instrument", "Days", "rRMSD %", "rMAD %", "rbias %");
        bestFirst()
                .forEach(entry -> table.row(
                        label(entry),
                        fixed(entry.score().days(), 0),
                        interval(entry, RRMSD),
                        interval(entry, RMAD),
                        interval(entry, RBIAS)));
        return table;
    }

    static String interval(Entry entry, Statistic statistic) {
        return entry.score()
                .confidence(statistic)
                .map(range -> fixed(range.low(), 2) + " to " + fixed(range.high(), 2))
                .orElse("–");
    }

    private ReportTable factors() {
        ReportTable table = new ReportTable("Mean-ratio calibration, applied before scoring", "Instrument", "Factor");
        bestFirst()
                .forEach(entry -> entry.score()
                        .calibrationFactor()
                        .ifPresent(factor -> table.row(label(entry), fixed(factor, 5))));
        return table;
    }

    /** Returns the instruments that every site has. */
    private List<String> everywhere() {
        return entries.stream()
                .map(entry -> entry.score().test())
                .distinct()
                .filter(test -> entriesOf(test).size() == basisBySite.size())
                .toList();
    }

    private List<Entry> entriesOf(String test) {
        return entries.stream()
                .filter(entry -> entry.score().test().equals(test))
                .toList();
    }

    private Optional<RankSums> overSites() {
        List<String> tests = everywhere();
        if (basisBySite.size() < 2 || tests.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(RankSums.of(IntStream.range(0, basisBySite.size())
                .mapToObj(site -> tests.stream()
                        .mapToDouble(test -> entriesOf(test).get(site).value(RRMSD))
                        .toArray())
                .toList()));
    }

    private ReportTable rankSums(RankSums sums) {
        List<String> tests = everywhere();
        ReportTable table = new ReportTable(
                "Over the sites, by rRMSD; Friedman's p is "
                        + fixed(sums.friedmanP().orElse(Double.NaN), 3),
                "Rank",
                "Instrument",
                "Sum of ranks");
        IntStream.range(0, tests.size())
                .boxed()
                .sorted(Comparator.comparingDouble(sums::sum))
                .forEach(i -> table.row(String.valueOf(sums.place(i)), tests.get(i), fixed(sums.sum(i), 1)));
        return table;
    }

    String deviationUnit(InfluenceStudy study) {
        return study.isRelative() ? "%" : unit();
    }

    ReportTable influences(Entry entry, InfluenceStudy study) {
        ReportTable table = new ReportTable(
                "Influences on " + label(entry) + ", with its median deviation by bin (" + deviationUnit(study) + ")",
                "Influence",
                "Spearman",
                "n",
                "Lowest median",
                "Highest median");
        for (Influence influence : study.influences()) {
            DoubleSummaryStatistics medians = influence.bins().stream()
                    .filter(bin -> bin.deviations().n() >= LEAST_IN_BIN)
                    .mapToDouble(bin -> bin.deviations().median())
                    .summaryStatistics();
            table.row(
                    influence.name(),
                    signed(influence.spearman(), 3),
                    fixed(influence.n(), 0),
                    signed(medians.getMin(), 2),
                    signed(medians.getMax(), 2));
        }
        return table;
    }

    String toText(boolean withInfluences) {
        List<ReportTable> tables = tables();
        for (Entry entry : bestFirst()) {
            if (withInfluences && entry.study() != null) {
                tables.add(influences(entry, entry.study()));
            }
        }
        return tables.stream().map(ReportTable::text).collect(Collectors.joining("\n"));
    }

    /** The figures of the first instrument that was named stand at the top level. */
    Json toJson(Json settings, boolean withInfluences, List<String> warnings) {
        List<String> tests = everywhere();
        Json json = entries.get(0)
                .toJson()
                .with(
                        "ranking",
                        bestFirst().stream()
                                .map(entry -> withInfluences ? entry.toJsonWithInfluences() : entry.toJson())
                                .toList());
        overSites().ifPresent(sums -> {
            Json byTest = new Json();
            IntStream.range(0, tests.size()).forEach(i -> byTest.with(tests.get(i), sums.sum(i)));
            json.with("rank_sums", byTest).with("friedman_p", sums.friedmanP());
        });
        return json.with("settings", settings).with("warnings", warnings);
    }
}
