package dev.gnomon.service.internal.rpc;

import dev.gnomon.calibration.DurationAdvice;
import dev.gnomon.calibration.DurationStudy;
import dev.gnomon.calibration.Spread;
import dev.gnomon.internal.Check;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.v1.DurationConfig;
import dev.gnomon.v1.DurationSpread;
import dev.gnomon.v1.StudyDurationRequest;
import dev.gnomon.v1.StudyDurationResponse;
import java.time.Month;
import java.util.List;

/** {@code CalibrationService.StudyDuration}. */
final class DurationCall {
    private static final int MOST_DURATIONS = 64;
    private static final double DEFAULT_LIMIT_PERCENT = 2.25;

    private final StudyDurationResponse.Builder reply = StudyDurationResponse.newBuilder();
    private final List<Integer> durationsDays;
    private final double limitPercent;

    private DurationCall(DurationConfig config) {
        Fields.requireCount("durations_days", config.getDurationsDaysList(), 0, MOST_DURATIONS);
        config.getDurationsDaysList().forEach(days -> Check.range("duration", days, 1, 3660, "days"));
        durationsDays = config.getDurationsDaysCount() == 0 ? DurationStudy.USUAL_DAYS : config.getDurationsDaysList();
        limitPercent = Check.range(
                "limit", config.hasLimitPercent() ? config.getLimitPercent() : DEFAULT_LIMIT_PERCENT, 0.01, 25, "%");
    }

    static void studyDuration(Call<StudyDurationRequest, StudyDurationResponse> call) {
        DurationCall job = Fields.read("config", call.first().getConfig(), DurationCall::new);
        CalibrationInput input = Fields.read(
                "config.calibration",
                call.first().getConfig().getCalibration(),
                config -> new CalibrationInput(call, config));
        Streams.forEach(
                call,
                request ->
                        input.add(request.getRecords(), request.getReferenceRecords(), request.getAtmosphereRecords()));
        if (input.isEmpty()) {
            job.describe(DurationAdvice.of(input.settings().correction().method()));
        } else {
            job.describe(DurationStudy.of(input.settings(), input.readings(), call.executor()));
        }
        call.send(job.reply.build());
    }

    private void describe(DurationAdvice advice) {
        reply.setPublished(true).addWarnings(advice.exceptions());
        for (Month month : Month.values()) {
            advice.leastDays(month, limitPercent).ifPresent(days -> reply.putLeastDaysByMonth(month.getValue(), days));
        }
    }

    private void describe(DurationStudy study) {
        reply.setCalibration(Calibrations.message(study.calibration())).addAllWarnings(study.warnings());
        for (Month month : Month.values()) {
            study.leastDays(study.channels().get(0), durationsDays, month, limitPercent)
                    .ifPresent(days -> reply.putLeastDaysByMonth(month.getValue(), days));
        }
        for (String channel : study.channels()) {
            for (int days : durationsDays) {
                study.spread(channel, days).ifPresent(spread -> add(channel, days, 0, spread));
                for (Month month : Month.values()) {
                    study.spread(channel, days, month)
                            .ifPresent(spread -> add(channel, days, month.getValue(), spread));
                }
            }
        }
    }

    private void add(String channel, int days, int month, Spread spread) {
        reply.addSpreads(DurationSpread.newBuilder()
                .setChannel(channel)
                .setDurationDays(days)
                .setStartMonth(month)
                .setDeviationsPercent(Errors.message(spread.box()))
                .setLowerWhiskerPercent(spread.lowerWhisker())
                .setUpperWhiskerPercent(spread.upperWhisker())
                .setReachPercent(spread.reachPercent()));
    }
}
