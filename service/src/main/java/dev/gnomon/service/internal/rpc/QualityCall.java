package dev.gnomon.service.internal.rpc;

import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.quality.QualityControl;
import dev.gnomon.quality.QualityResult;
import dev.gnomon.quality.QualityTest;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.v1.CheckQualityRequest;
import dev.gnomon.v1.CheckQualityResponse;
import dev.gnomon.v1.QualityConfig;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** {@code CalibrationService.CheckQuality}, which holds back the last day, since the next batch may continue it. */
final class QualityCall {
    private static final int BYTES_PER_HELD_RECORD = 400;
    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of(Columns.ZENITH),
                    Arrays.stream(QualityTest.values()).map(test -> test.flag().word()))
            .toList();

    private final QualityControl control;
    private final boolean reference;
    private final SeriesReplies replies;
    private Records held = Records.at(new long[0]);

    private QualityCall(QualityConfig config, SeriesReplies replies) {
        CorrectionSettings station = Fields.read("station", config.getStation(), Stations::settings);
        this.control = QualityControl.of(station.site(), station.timing())
                .withLogbook(Fields.read("logbook", config.getLogbook(), Logbooks::read));
        this.reference = config.getReference();
        this.replies = replies;
    }

    static void checkQuality(Call<CheckQualityRequest, CheckQualityResponse> call) {
        SeriesReplies replies = new SeriesReplies(
                COLUMNS,
                records -> call.send(
                        CheckQualityResponse.newBuilder().setRecords(records).build()));
        QualityCall job = Fields.read("config", call.first().getConfig(), config -> new QualityCall(config, replies));
        new Relay(new SeriesReader(call, "records", QualityControl.INPUTS, List.of()), replies, BYTES_PER_HELD_RECORD)
                .run(call, CheckQualityRequest::getRecords, job::accept, () -> job.check(job.held));
    }

    private void accept(Records batch) {
        Records joined = Records.concat(List.of(held, batch));
        int whole = control.wholeDays(joined);
        check(joined.slice(0, whole));
        held = joined.slice(whole, joined.size());
    }

    private void check(Records days) {
        if (days.size() == 0) {
            return;
        }
        QualityResult result = reference ? control.checkReference(days) : control.check(days);
        Records outcomes = Records.at(days.epochMillis(), result.failed())
                .with(Columns.ZENITH, result.records().column(Columns.ZENITH));
        for (QualityTest test : QualityTest.values()) {
            double[] values = new double[days.size()];
            Arrays.setAll(values, row -> switch (result.outcome(test, row)) {
                case PASSED -> 0;
                case FAILED -> 1;
                case NOT_APPLICABLE -> Double.NaN;
            });
            outcomes = outcomes.with(test.flag().word(), values);
        }
        replies.add(outcomes);
    }
}
