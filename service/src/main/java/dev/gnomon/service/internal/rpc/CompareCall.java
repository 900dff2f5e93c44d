package dev.gnomon.service.internal.rpc;

import dev.gnomon.comparison.Comparison;
import dev.gnomon.comparison.Influence;
import dev.gnomon.comparison.InfluenceStudy;
import dev.gnomon.comparison.Interval;
import dev.gnomon.comparison.Score;
import dev.gnomon.comparison.Statistic;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.instruments.Circumsolar;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Component;
import dev.gnomon.series.Records;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.v1.CompareConfig;
import dev.gnomon.v1.CompareRequest;
import dev.gnomon.v1.CompareResponse;
import dev.gnomon.v1.Estimate;
import dev.gnomon.v1.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** {@code StatisticsService.Compare}. */
final class CompareCall {
    private static final int MOST_COLUMNS = 32;
    private static final int BYTES_PER_RECORD = 200;
    private static final List<String> STUDIED =
            List.of(Columns.GHI_REF, Columns.DNI_REF, Columns.DHI_REF, Circumsolar.COLUMN);

    private CompareCall() {}

    static void compare(Call<CompareRequest, CompareResponse> call) {
        CompareConfig config = call.first().getConfig();
        List<String> named = Fields.read("config", config, CompareCall::namedColumns);
        // A fault in the settings is reported before the series is uploaded.
        Fields.read("config", config, given -> builder(given, Records.at(new long[0])));
        List<String> used =
                Stream.concat(named.stream(), STUDIED.stream()).distinct().toList();
        WholeSeries series = new WholeSeries(call, new SeriesReader(call, "records", used, named), BYTES_PER_RECORD);
        Streams.forEach(call, request -> series.add(request.getRecords()));
        Comparison comparison = builder(config, series.take()).build();
        List<Score> scores = new ArrayList<>();
        for (String test : config.getTestColumnsList()) {
            call.requireLive();
            scores.add(comparison.score(test));
        }
        Score baseline = config.getBaselineGhiColumn().isEmpty()
                ? null
                : Fields.at(
                        "config.baseline_ghi_column",
                        () -> comparison.baseline(config.getBaselineGhiColumn(), config.getTestColumnsList()));
        var reply = CompareResponse.newBuilder();
        for (Score score : Stream.concat(scores.stream(), Stream.ofNullable(baseline))
                .sorted(Score.BEST_FIRST)
                .toList()) {
            call.requireLive();
            var message = message(score);
            if (config.getStudyInfluences() && scores.contains(score)) {
                describe(comparison.influences(score.test(), config.getInfluenceColumnsList()), message);
            }
            reply.addScores(message);
        }
        call.send(reply.build());
    }

    private static List<String> namedColumns(CompareConfig config) {
        Fields.requireCount("test_columns", config.getTestColumnsList(), 1, MOST_COLUMNS);
        Fields.requireCount("influence_columns", config.getInfluenceColumnsList(), 0, MOST_COLUMNS);
        Fields.require("reference_column", !config.getReferenceColumn().isEmpty());
        Fields.require("site", config.hasSite() || !config.hasMinElevationDeg());
        List<String> names = new ArrayList<>(List.of(config.getReferenceColumn()));
        config.getTestColumnsList().forEach(name -> names.add(Fields.label("test_columns", name)));
        config.getInfluenceColumnsList().forEach(name -> names.add(Fields.label("influence_columns", name)));
        if (!config.getBaselineGhiColumn().isEmpty()) {
            names.add(config.getBaselineGhiColumn());
        }
        return names;
    }

    private static Comparison.Builder builder(CompareConfig config, Records records) {
        Comparison.Builder builder = Comparison.against(
                config.getReferenceColumn(), records, Fields.read("timing", config.getTiming(), Stations::timing));
        if (config.hasSite()) {
            builder.site(Fields.read("site", config.getSite(), Stations::site));
        }
        if (!config.getTimeZone().isEmpty()) {
            builder.zone(Fields.at("time_zone", () -> TimeWords.zone(config.getTimeZone())));
        }
        if (config.getComponentValue() != 0) {
            builder.component(Fields.requiredChoice("component", config.getComponent(), Component.class));
        }
        if (config.hasMinElevationDeg()) {
            Fields.at("min_elevation_deg", () -> builder.minElevationDeg(config.getMinElevationDeg()));
        }
        if (config.hasAverage()) {
            Fields.at("average", () -> builder.average(Fields.duration("average", config.getAverage())));
        }
        if (config.hasCalibrationPeriod()) {
            Fields.between("calibration_period", config.getCalibrationPeriod(), builder::calibrateOn);
        }
        Fields.between("period", config.getPeriod(), builder::period);
        builder.together(config.getCommonRecords() ? config.getTestColumnsList() : List.of());
        return Fields.at(
                "resamples",
                () -> builder.bootstrap(
                        config.hasResamples() ? config.getResamples() : Comparison.DEFAULT_RESAMPLES,
                        config.hasSeed() ? config.getSeed() : Comparison.DEFAULT_SEED));
    }

    private static dev.gnomon.v1.Score.Builder message(Score score) {
        var message = dev.gnomon.v1.Score.newBuilder()
                .setTest(score.test())
                .setN(score.n())
                .setDays(score.days())
                .setReferenceMean(score.referenceMean())
                .setInSample(score.isInSample());
        score.calibrationFactor().ifPresent(message::setCalibrationFactor);
        estimate(score, Statistic.MBD, message::setMbd);
        estimate(score, Statistic.MAD, message::setMad);
        estimate(score, Statistic.RMSD, message::setRmsd);
        estimate(score, Statistic.RBIAS, message::setRbiasPercent);
        estimate(score, Statistic.RMAD, message::setRmadPercent);
        estimate(score, Statistic.RRMSD, message::setRrmsdPercent);
        estimate(score, Statistic.R2, message::setR2);
        estimate(score, Statistic.MU99, message::setMu99);
        estimate(score, Statistic.SPEARMAN, message::setSpearman);
        return message;
    }

    private static void estimate(Score score, Statistic statistic, Consumer<Estimate> setter) {
        score.value(statistic).ifPresent(value -> {
            Estimate.Builder estimate = Estimate.newBuilder().setValue(value);
            score.confidence(statistic).ifPresent(interval -> estimate.setConfidence(range(interval)));
            setter.accept(estimate.build());
        });
    }

    private static void describe(InfluenceStudy study, dev.gnomon.v1.Score.Builder score) {
        score.setInfluencesRelative(study.isRelative());
        for (Influence influence : study.influences()) {
            var message = score.addInfluencesBuilder()
                    .setName(influence.name())
                    .setUnit(influence.unit())
                    .setSpearman(influence.spearman());
            influence
                    .bins()
                    .forEach(bin -> message.addBinsBuilder()
                            .setRange(range(bin.range()))
                            .setDeviations(Errors.message(bin.deviations())));
        }
    }

    private static Range range(Interval interval) {
        return Range.newBuilder()
                .setLow(interval.low())
                .setHigh(interval.high())
                .build();
    }
}
