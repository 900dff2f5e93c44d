package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.datasets.internal.station.RingModelFile;
import dev.gnomon.internal.Names;
import dev.gnomon.shadowband.RingCriterion;
import dev.gnomon.shadowband.RingFit;
import dev.gnomon.shadowband.RingModel;
import dev.gnomon.shadowband.RingRanking;
import dev.gnomon.shadowband.RingScore;
import dev.gnomon.statistics.ErrorStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One ring's fit, and the model that was chosen from it. */
record FittedRing(Band band, RingFit fit, RingModel model) {
    /** A third of the year's 47°. */
    private static final double NARROW_SEASON_DEG = 15;

    /** Sound instruments leave about 5 %. */
    private static final double DOUBTFUL_RMSD_PERCENT = 20;

    String modelName() {
        return Names.of(model.method());
    }

    ErrorStatistics errors(String name) {
        return fit.scores().stream()
                .filter(score -> score.name().equals(name))
                .findFirst()
                .orElseThrow()
                .errors();
    }

    int rank(RingScore score, RingCriterion criterion) {
        return RingRanking.of(List.of(fit), criterion).rank(score.name());
    }

    /** Returns which records were used, as a sentence. */
    String basis() {
        return Console.count(fit.validation().size()) + " records on " + Console.count(fit.days()) + " days, in "
                + fit.folds() + " folds; the reference is " + fit.referenceSource() + ".";
    }

    void summarise(Console console) {
        console.say(Rings.about(band, "Chose " + modelName() + " from " + basis()));
        if (!fit.dropped().isEmpty()) {
            console.say(fit.dropped().entrySet().stream()
                    .map(filter -> filter.getKey() + " " + Console.count(filter.getValue()))
                    .collect(Collectors.joining(", ", "  dropped: ", "")));
        }
        if (!fit.slippedDays().isEmpty()) {
            console.warn(Rings.about(band, DayList.sentence(fit.slippedDays()) + "; they are kept out of the fit"));
        }
        fit.failures()
                .forEach((method, reason) ->
                        console.warn(Rings.about(band, Names.of(method) + " is left out: " + reason)));
        double leftPercent = errors(Names.of(fit.best())).relativeRmsdPercent();
        if (leftPercent > DOUBTFUL_RMSD_PERCENT) {
            console.warn(
                    Rings.about(
                            band,
                            "even the best model leaves an RMSD of " + Math.round(leftPercent)
                                    + " %; check the reference instruments and the clock, or fit a sound period with --from and --to"));
        }
        if (model.method().isEmpirical() && fit.declinationSpanDeg() < NARROW_SEASON_DEG) {
            console.warn(Rings.about(
                    band,
                    "the records span only " + Math.round(fit.declinationSpanDeg())
                            + "° of the year's 47° of declination, so " + modelName()
                            + " may not hold in other seasons"));
        }
    }

    RingModelFile.Entry entry() {
        Map<String, Number> facts = new LinkedHashMap<>();
        facts.put("records", fit.validation().size());
        facts.put("days", fit.days());
        facts.put("mbd", hundredths(errors(modelName()).mbd()));
        facts.put("rmsd", hundredths(errors(modelName()).rmsd()));
        facts.put("raw_rmsd", hundredths(errors(RingScore.RAW).rmsd()));
        return new RingModelFile.Entry(band, model, facts);
    }

    private static double hundredths(double value) {
        return Math.rint(value * 100) / 100;
    }

    Json json() {
        Json failures = new Json();
        fit.failures().forEach((method, reason) -> failures.with(Names.of(method), reason));
        return Rings.addTo(new Json().with("name", band.name()), band.ring())
                .with("reference", fit.referenceSource())
                .with("records", fit.validation().size())
                .with("days", fit.days())
                .with("folds", fit.folds())
                .with("dropped", fit.dropped())
                .with("slipped_days", fit.slippedDays())
                .with("best", Names.of(fit.best()))
                .with("model", modelName())
                .with("coefficients", model.coefficients())
                .with("scores", fit.scores().stream().map(this::json).toList())
                .with("failures", failures);
    }

    private Json json(RingScore score) {
        ErrorStatistics errors = score.errors();
        Json ranks = new Json();
        for (RingCriterion criterion : RingCriterion.values()) {
            ranks.with(Names.of(criterion), rank(score, criterion));
        }
        return new Json()
                .with("model", score.name())
                .with("n", errors.n())
                .with("mbd", errors.mbd())
                .with("rbias", errors.relativeMbdPercent())
                .with("rmsd", errors.rmsd())
                .with("rrmsd", errors.relativeRmsdPercent())
                .with("r2", errors.r2().orElse(Double.NaN))
                .with("mu99", errors.mu99().orElse(Double.NaN))
                .with("rank", rank(score, RingCriterion.RMSD))
                .with("ranks", ranks);
    }
}
