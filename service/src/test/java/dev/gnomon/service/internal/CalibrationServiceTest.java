package dev.gnomon.service.internal;

import static dev.gnomon.service.internal.Sample.DAY;
import static dev.gnomon.service.internal.Sample.SETTINGS;
import static dev.gnomon.service.internal.Sample.STATION;
import static dev.gnomon.service.internal.Sample.STREAM_CORRECT;
import static dev.gnomon.service.internal.Sample.WEEK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.Timestamp;
import dev.gnomon.calibration.CalibrationResult;
import dev.gnomon.calibration.CalibrationSettings;
import dev.gnomon.calibration.Calibrator;
import dev.gnomon.calibration.DurationStudy;
import dev.gnomon.calibration.Filter;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.correction.Method;
import dev.gnomon.quality.Logbook;
import dev.gnomon.quality.QualityControl;
import dev.gnomon.quality.QualityResult;
import dev.gnomon.series.Records;
import dev.gnomon.v1.CalibrateRequest;
import dev.gnomon.v1.CalibrationConfig;
import dev.gnomon.v1.CalibrationServiceGrpc;
import dev.gnomon.v1.CheckQualityRequest;
import dev.gnomon.v1.CheckQualityResponse;
import dev.gnomon.v1.DurationConfig;
import dev.gnomon.v1.Period;
import dev.gnomon.v1.QualityConfig;
import dev.gnomon.v1.StudyDurationRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CalibrationServiceTest {
    private static final CalibrationConfig CONFIG =
            CalibrationConfig.newBuilder().setStation(STATION).build();
    private static final Instant NOON = Instant.parse("2021-05-30T12:00:00Z");

    @AutoClose
    private final Loopback on = new Loopback();

    @Test
    void qualityIsTheKernelsThoughBatchesCutTheDays() {
        Records records = Sample.days(4);
        Arrays.fill(records.column("ghi"), 680, 720, 555);
        var config = QualityConfig.newBuilder().setStation(STATION);
        config.getLogbookBuilder()
                .addExclusions(Period.newBuilder().setStartTime(at(NOON)).setEndTime(at(NOON.plusSeconds(600))));
        List<CheckQualityRequest> requests = new ArrayList<>(
                List.of(CheckQualityRequest.newBuilder().setConfig(config).build()));
        Sample.batches(records, 700)
                .forEach(batch -> requests.add(
                        CheckQualityRequest.newBuilder().setRecords(batch).build()));
        QualityResult expected = QualityControl.of(SETTINGS.site(), SETTINGS.timing())
                .withLogbook(Logbook.EMPTY.withExclusion(NOON, NOON.plusSeconds(540)))
                .check(records);

        Records outcomes = Sample.join(on.call(CalibrationServiceGrpc.getCheckQualityMethod(), requests).stream()
                .map(CheckQualityResponse::getRecords)
                .toList());

        assertThat(outcomes.flags()).isEqualTo(expected.failed());
        assertThat(outcomes.column("stuck")[699])
                .as("a stuck value that spans two batches")
                .isOne();
        assertThat(Arrays.stream(outcomes.column("excluded")).sum()).isEqualTo(10);
        assertThat(outcomes.column("dhi_above_ghi")[0]).as("at night").isNaN();
    }

    @Test
    void aCalibrationAgainstASeparateReferenceIsTheKernels() {
        Records sensor = Sample.only(WEEK, "ghi", "dhi", "temp_sensor", "temp_air", "relative_humidity", "pressure");
        Records reference = Sample.only(WEEK, "ghi_ref", "dni_ref", "dhi_ref");
        var config = CONFIG.toBuilder()
                .setSerial("PY 1")
                .setReferenceUncertaintyPercent(1.5)
                .setOneGain(true);
        config.getPeriodBuilder().setStartTime(at(NOON));
        CalibrationResult expected = Calibrator.calibrate(
                CalibrationSettings.of(SETTINGS)
                        .withReference(reference, SETTINGS.timing())
                        .withOneGain(true)
                        .withPeriod(NOON, NOON.plusSeconds(1_000_000))
                        .withReferenceUncertaintyPercent(1.5),
                sensor);

        var reply = on.call(
                        CalibrationServiceGrpc.getCalibrateMethod(),
                        List.of(
                                CalibrateRequest.newBuilder()
                                        .setConfig(config)
                                        .setRecords(Sample.message(sensor))
                                        .build(),
                                CalibrateRequest.newBuilder()
                                        .setReferenceRecords(Sample.message(reference))
                                        .build()))
                .get(0);

        assertThat(reply.getCalibration().getFactorsMap())
                .isEqualTo(expected.calibration().factors());
        assertThat(reply.getCalibration().getFactorsOrThrow("ghi")).isCloseTo(1.03, within(0.005));
        assertThat(reply.getCalibration().getSerial()).isEqualTo("PY 1");
        assertThat(reply.getKept()).isEqualTo((long) expected.counts().get(Filter.NONE));
        assertThat(reply.getAfter().getDni().getRmsd())
                .isEqualTo(expected.after().get("dni").rmsd());
        assertThat(reply.getHeldOutMap()).containsOnlyKeys(expected.heldOut().keySet());
        assertThat(reply.getUncertainty().getTotalPercent())
                .isEqualTo(expected.uncertainty().totalPercent());
        on.assertHealthyAndIdle();
    }

    @Test
    void aCorrectionAppliesEveryPartOfACalibration() {
        var config = Sample.CONFIG.toBuilder();
        var given = config.addCalibrationsBuilder()
                .setMethod(dev.gnomon.v1.Method.METHOD_PHYSICAL)
                .putFactors("dhi", 1.1);
        given.getValidityBuilder().setStartTime(at(NOON));
        given.getDirectionalBuilder()
                .addAllZenithsDeg(Sample.list(0, 80))
                .addAllBeamGains(Sample.list(1.01, 1.05))
                .setDiffuseGain(1.02)
                .setTiltDeg(1)
                .setTiltAzimuthDeg(90);
        Calibration calibration = Calibration.of(Method.PHYSICAL)
                .withFactor("dhi", 1.1)
                .withValidity(NOON, null)
                .withDirectional(DirectionalFit.of(new double[] {0, 80}, new double[] {1.01, 1.05}, 1.02)
                        .withTilt(1, 90));

        Sample.assertSame(
                CorrectionServiceTest.join(
                        on.call(STREAM_CORRECT, Sample.requests(config.build(), Sample.batches(WEEK, DAY)))),
                Corrector.correct(SETTINGS.withCalibrations(List.of(calibration)), WEEK));

        given.setCurves("0badc0de");
        assertThat(on.failure(STREAM_CORRECT, Sample.requests(config.build(), List.of())))
                .contains("INVALID_ARGUMENT config", "other sensor curves");
    }

    @Test
    void aDurationStudyIsTheKernelsAndWithNoRecordsIsThePapers() {
        var request = StudyDurationRequest.newBuilder()
                .setConfig(DurationConfig.newBuilder().setCalibration(CONFIG).addDurationsDays(3));
        var method = CalibrationServiceGrpc.getStudyDurationMethod();

        var advice = on.call(method, List.of(request.build())).get(0);
        var study = on.call(
                        method, List.of(request.setRecords(Sample.message(WEEK)).build()))
                .get(0);

        assertThat(advice.getPublished()).isTrue();
        assertThat(advice.getLeastDaysByMonthMap()).containsEntry(2, 14).containsEntry(5, 60);
        assertThat(study.getPublished()).isFalse();
        assertThat(study.getLeastDaysByMonthMap()).containsEntry(5, 3).doesNotContainKey(1);
        assertThat(study.getSpreads(0).getReachPercent())
                .isEqualTo(DurationStudy.of(CalibrationSettings.of(SETTINGS), WEEK)
                        .spread("dni", 3)
                        .orElseThrow()
                        .reachPercent());
    }

    @Test
    void dataThatCannotBeCalibratedIsABadRequest() {
        var request = CalibrateRequest.newBuilder()
                .setConfig(CONFIG)
                .setRecords(Sample.message(Sample.only(WEEK, "ghi", "dhi")));

        assertThat(on.failure(CalibrationServiceGrpc.getCalibrateMethod(), List.of(request.build())))
                .contains("INVALID_ARGUMENT", "reference");
        on.assertHealthyAndIdle();
    }

    private static Timestamp at(Instant instant) {
        return Timestamp.newBuilder().setSeconds(instant.getEpochSecond()).build();
    }
}
