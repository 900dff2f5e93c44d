package dev.gnomon.cli.internal.compare;

import dev.gnomon.cli.internal.Json;
import dev.gnomon.comparison.Influence;
import dev.gnomon.comparison.InfluenceStudy;
import dev.gnomon.comparison.Score;
import dev.gnomon.comparison.Statistic;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Records;
import dev.gnomon.statistics.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the ranking.
 *
 * @param baselineGhi the column that DIRINT was given, if this is the baseline
 * @param pairs kept only for a report
 */
record Entry(
        String site,
        Score score,
        @Nullable String baselineGhi,
        @Nullable InfluenceStudy study,
        @Nullable Records pairs) {

    boolean isBaseline() {
        return baselineGhi != null;
    }

    /** Returns a figure, or NaN, which tables show as a dash. */
    double value(Statistic statistic) {
        return score.value(statistic).orElse(Double.NaN);
    }

    Json toJson() {
        Json json = new Json().with("site", site).with("test", score.test()).with("n", score.n());
        Json intervals = new Json();
        for (Statistic statistic : Statistic.values()) {
            json.with(Names.of(statistic), score.value(statistic));
            score.confidence(statistic)
                    .ifPresent(range -> intervals.with(Names.of(statistic), List.of(range.low(), range.high())));
        }
        return json.with("reference_mean", score.referenceMean())
                .with("days", score.days())
                .with("confidence_95", intervals)
                .with("calibration_factor", score.calibrationFactor())
                .with("baseline_ghi", baselineGhi);
    }

    Json toJsonWithInfluences() {
        if (study == null) {
            return toJson();
        }
        return toJson().with("deviations", study.isRelative() ? "relative" : "absolute")
                .with(
                        "influences",
                        study.influences().stream().map(Entry::toJson).toList());
    }

    private static Json toJson(Influence influence) {
        return new Json()
                .with("name", influence.name())
                .with("spearman", influence.spearman())
                .with("n", influence.n())
                .with("bins", influence.bins().stream().map(Entry::toJson).toList());
    }

    private static Json toJson(Influence.Bin bin) {
        Box box = bin.deviations();
        return new Json()
                .with("from", bin.range().low())
                .with("to", bin.range().high())
                .with("n", box.n())
                .with("mean", box.mean())
                .with("p5", box.p5())
                .with("p25", box.p25())
                .with("p50", box.median())
                .with("p75", box.p75())
                .with("p95", box.p95());
    }
}
