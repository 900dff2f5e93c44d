package dev.gnomon.service.internal.rpc;

import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Columns;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.service.internal.call.FieldException;
import dev.gnomon.shadowband.RingCriterion;
import dev.gnomon.shadowband.RingFit;
import dev.gnomon.shadowband.RingFitOptions;
import dev.gnomon.shadowband.RingRanking;
import dev.gnomon.shadowband.RingScore;
import dev.gnomon.shadowband.RingSetup;
import dev.gnomon.v1.FitModelsConfig;
import dev.gnomon.v1.FitModelsRequest;
import dev.gnomon.v1.FitModelsResponse;
import java.util.ArrayList;
import java.util.List;

/** {@code ShadowbandService.FitModels}. */
final class RingFitCall {
    private static final int MOST_RINGS = 64;
    private static final int BYTES_PER_RECORD = 400;

    private RingFitCall() {}

    static void fitModels(Call<FitModelsRequest, FitModelsResponse> call) {
        FitModelsConfig config = call.first().getConfig();
        List<RingSetup> setups = Fields.read("config", config, RingFitCall::setups);
        RingFitOptions options = Fields.read("config", config, RingFitCall::options);
        RingCriterion criterion = Fields.choice("config.criterion", config.getCriterion(), RingCriterion.RMSD);
        List<WholeSeries> series = setups.stream()
                .map(setup -> new WholeSeries(
                        call,
                        new SeriesReader(call, "records", RingSetup.INPUTS, List.of(Columns.DHI_BAND)),
                        BYTES_PER_RECORD))
                .toList();
        Streams.forEach(call, request -> {
            Fields.at("ring_index", () -> Check.range("it", request.getRingIndex(), 0, series.size() - 1, ""));
            series.get(request.getRingIndex()).add(request.getRecords());
        });
        List<RingFit> fits = new ArrayList<>();
        for (int i = 0; i < setups.size(); i++) {
            int ring = i;
            if (series.get(ring).isEmpty()) {
                throw new FieldException(
                        "records", "none came with ring_index " + ring + "; send a series for each ring");
            }
            fits.add(Fields.at(
                    "config.rings[" + ring + "]",
                    () -> RingFit.of(setups.get(ring), series.get(ring).take(), options)));
        }
        call.send(reply(fits, RingRanking.of(fits, criterion)));
    }

    private static List<RingSetup> setups(FitModelsConfig config) {
        Fields.requireCount("rings", config.getRingsList(), 1, MOST_RINGS);
        List<RingSetup> setups = new ArrayList<>();
        for (int i = 0; i < config.getRingsCount(); i++) {
            setups.add(Rings.setup(config.getStation(), "rings[" + i + "]", config.getRings(i)));
        }
        return setups;
    }

    private static RingFitOptions options(FitModelsConfig config) {
        RingFitOptions usual = RingFitOptions.DEFAULT;
        return usual.withFolds(config.hasFolds() ? config.getFolds() : usual.folds())
                .withSeed(config.hasSeed() ? config.getSeed() : usual.seed())
                .withFoldsByDay(!config.getFoldsByRecord())
                .withRequireBeam(config.getRequireBeam())
                .withDropOutliers(config.getDropOutliers());
    }

    private static FitModelsResponse reply(List<RingFit> fits, RingRanking ranking) {
        var reply = FitModelsResponse.newBuilder();
        fits.forEach(fit -> reply.addFits(message(fit)));
        for (String name : RingRanking.NAMES) {
            reply.addRanksBuilder().setName(name).setRank(ranking.rank(name)).setRankSum(ranking.rankSum(name));
        }
        ranking.friedmanP().ifPresent(reply::setFriedmanP);
        return reply.build();
    }

    private static dev.gnomon.v1.RingFit message(RingFit fit) {
        var message = dev.gnomon.v1.RingFit.newBuilder()
                .setBest(Rings.message(fit.model(fit.best())))
                .setReferenceSource(fit.referenceSource());
        for (RingScore score : fit.scores()) {
            var row = message.addScoresBuilder().setName(score.name()).setErrors(Errors.message(score.errors()));
            score.method().ifPresent(method -> row.setModel(Rings.message(fit.model(method))));
        }
        fit.failures().forEach((method, reason) -> message.putFailures(Names.of(method), reason));
        fit.dropped().forEach(message::putDropped);
        fit.slippedDays().forEach(day -> message.addSlippedDays(day.toString()));
        return message.build();
    }
}
