package dev.gnomon.service.internal.rpc;

import dev.gnomon.calibration.Calibrator;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.Method;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.service.internal.call.Failures;
import dev.gnomon.service.internal.call.Limits;
import dev.gnomon.v1.CorrectRequest;
import dev.gnomon.v1.CorrectResponse;
import dev.gnomon.v1.CorrectionConfig;
import dev.gnomon.v1.StreamCorrectRequest;
import dev.gnomon.v1.StreamCorrectResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The methods of {@code CorrectionService}, and the state of one call to them. */
final class CorrectionCalls {
    /** A record's readings, its sun, and what the stages find out about it. */
    private static final int BYTES_PER_HELD_RECORD = 240;

    private static final int MOST_CALIBRATIONS = 1000;

    private final Call<?, ?> call;
    private final CorrectionSettings settings;
    private final List<String> columns = new ArrayList<>(List.of(Columns.GHI, Columns.DNI, Columns.DHI));
    private final SeriesReader reader;

    private CorrectionCalls(Call<?, ?> call, CorrectionConfig config) {
        this.call = call;
        this.settings = Fields.read("config", config, CorrectionCalls::settings).withKernel(call.kernel());
        this.reader = new SeriesReader(call, "records", Calibrator.INPUTS, requiredColumns(settings));
        if (config.getDiagnostics()) {
            columns.addAll(Corrector.DIAGNOSTICS);
        }
    }

    static void correct(Call<CorrectRequest, CorrectResponse> call) {
        CorrectionCalls job = new CorrectionCalls(call, call.first().getConfig());
        Records readings = job.reader.read(call.first().getRecords());
        job.reader.requireSome();
        int most = Limits.REPLY_BYTES / SeriesReplies.rowBytes(job.columns) / 1000 * 1000;
        if (readings.size() > most) {
            throw Failures.exhausted("records has " + readings.size() + " stamps, and the limit for one reply is "
                    + most + "; call StreamCorrect");
        }
        call.hold((long) BYTES_PER_HELD_RECORD * readings.size());
        List<Records> days = new ArrayList<>();
        Corrector corrector = job.corrector(days::add);
        corrector.accept(readings);
        corrector.finish();
        call.send(CorrectResponse.newBuilder()
                .setRecords(SeriesReplies.encode(days, job.columns))
                .build());
    }

    static void streamCorrect(Call<StreamCorrectRequest, StreamCorrectResponse> call) {
        CorrectionCalls job = new CorrectionCalls(call, call.first().getConfig());
        SeriesReplies replies = new SeriesReplies(
                job.columns,
                records -> call.send(
                        StreamCorrectResponse.newBuilder().setRecords(records).build()));
        Corrector corrector = job.corrector(replies::add);
        // Means of minutes cannot crowd a day, however dense the stamps are.
        int bytesPerRecord = Corrector.averagesToMinutes(job.settings.timing()) ? 0 : BYTES_PER_HELD_RECORD;
        new Relay(job.reader, replies, bytesPerRecord)
                .run(call, StreamCorrectRequest::getRecords, corrector::accept, corrector::finish);
    }

    private Corrector corrector(Consumer<Records> sink) {
        return Fields.at("config", () -> new Corrector(settings, call.executor(), sink));
    }

    private static List<String> requiredColumns(CorrectionSettings settings) {
        if (settings.rollingCalibration()) {
            return List.of(Columns.GHI, Columns.GHI_REF);
        }
        boolean scalesDni = settings.method() == Method.MEAN_RATIO
                && settings.calibrations().stream()
                        .anyMatch(one -> one.factors().containsKey(Columns.DNI));
        return List.of(scalesDni ? Columns.DNI : Columns.GHI);
    }

    private static CorrectionSettings settings(CorrectionConfig config) {
        CorrectionSettings settings = Fields.read("station", config.getStation(), Stations::settings)
                .withCalibrations(Fields.readEach(
                        "calibrations", config.getCalibrationsList(), 0, MOST_CALIBRATIONS, Calibrations::read))
                .withLogbook(Fields.read("logbook", config.getLogbook(), Logbooks::read))
                .withRollingCalibration(config.getRollingCalibration());
        return settings.withMethod(Fields.choice("method", config.getMethod(), settings.method()));
    }
}
