package dev.gnomon.service.internal;

import static dev.gnomon.service.internal.Sample.SETTINGS;
import static dev.gnomon.service.internal.Sample.STATION;
import static dev.gnomon.service.internal.Sample.WEEK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.series.Records;
import dev.gnomon.shadowband.Profile;
import dev.gnomon.shadowband.RingCorrector;
import dev.gnomon.shadowband.RingFit;
import dev.gnomon.shadowband.RingFitOptions;
import dev.gnomon.shadowband.RingGeometry;
import dev.gnomon.shadowband.RingSetup;
import dev.gnomon.shadowband.ShadeRing;
import dev.gnomon.v1.ComputeGeometricFactorsRequest;
import dev.gnomon.v1.CorrectDiffuseConfig;
import dev.gnomon.v1.CorrectDiffuseRequest;
import dev.gnomon.v1.CorrectDiffuseResponse;
import dev.gnomon.v1.FitModelsConfig;
import dev.gnomon.v1.FitModelsRequest;
import dev.gnomon.v1.Ring;
import dev.gnomon.v1.RingCases;
import dev.gnomon.v1.ShadowbandServiceGrpc;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ShadowbandServiceTest {
    private static final Ring RING = Ring.newBuilder()
            .setWidthOverRadius(0.185)
            .setProfile(dev.gnomon.v1.Profile.PROFILE_U)
            .build();
    private static final RingSetup SETUP =
            RingSetup.of(SETTINGS.site(), SETTINGS.timing(), new ShadeRing(0.185, Profile.U, 0, 180));
    private static final Records SHADED =
            Sample.only(WEEK, "ghi_ref", "dni_ref", "dhi_ref").with("dhi_band", WEEK.column("dhi"));

    @AutoClose
    private final Loopback on = new Loopback();

    @Test
    void factorsKeepTheirOrderAcrossReplies() {
        RingCases.Builder cases = RingCases.newBuilder()
                .addLatitudeDeg(-34)
                .addWidthOverRadius(0.2)
                .addProfile(dev.gnomon.v1.Profile.PROFILE_I)
                .addTiltDeg(90)
                .addAzimuthDeg(45)
                .addAlbedo(0.3)
                .addDiffuseFraction(0.6);
        IntStream.range(0, 70_000).forEach(i -> cases.addDeclinationDeg(i / 3500.0));
        var method = ShadowbandServiceGrpc.getComputeGeometricFactorsMethod();

        var replies = on.call(
                method,
                List.of(ComputeGeometricFactorsRequest.newBuilder()
                        .setCases(cases)
                        .build()));

        assertThat(replies).hasSize(2);
        assertThat(replies.stream()
                        .flatMap(reply -> reply.getFactorsList().stream())
                        .skip(66_500)
                        .findFirst())
                .contains(new RingGeometry(new ShadeRing(0.2, Profile.I, 90, 45), -34).factor(19, 0.3, 0.6));
        cases.setDeclinationDeg(7, 50);
        assertThat(on.failure(
                        method,
                        List.of(ComputeGeometricFactorsRequest.newBuilder()
                                .setCases(cases)
                                .build())))
                .contains("INVALID_ARGUMENT cases.declination_deg", "index 7");
    }

    @Test
    void aFittedModelGoesBackInAndSuitsOnlyItsPlane() {
        var fitting = FitModelsConfig.newBuilder()
                .setStation(STATION)
                .addRings(RING)
                .addRings(RING)
                .setFolds(3)
                .setSeed(5);
        RingFit expected =
                RingFit.of(SETUP, SHADED, RingFitOptions.DEFAULT.withFolds(3).withSeed(5));
        var fitted = on.call(
                        ShadowbandServiceGrpc.getFitModelsMethod(),
                        List.of(
                                FitModelsRequest.newBuilder()
                                        .setConfig(fitting)
                                        .setRecords(Sample.message(SHADED.slice(0, 5000)))
                                        .build(),
                                FitModelsRequest.newBuilder()
                                        .setRingIndex(1)
                                        .setRecords(Sample.message(SHADED))
                                        .build()))
                .get(0);
        var config = CorrectDiffuseConfig.newBuilder()
                .setStation(STATION)
                .setRing(RING)
                .setModel(fitted.getFits(1).getBest())
                .setDiagnostics(true);

        var replies = on.call(ShadowbandServiceGrpc.getCorrectDiffuseMethod(), correction(config));

        assertThat(fitted.getFits(1).getScoresList().stream()
                        .map(score -> score.getErrors().getRmsd()))
                .isEqualTo(expected.scores().stream()
                        .map(score -> score.errors().rmsd())
                        .toList());
        assertThat(fitted.hasFriedmanP()).isTrue();
        Sample.assertSame(
                Sample.join(
                        replies.stream().map(CorrectDiffuseResponse::getRecords).toList()),
                RingCorrector.correct(SETUP, expected.model(expected.best()), SHADED));
        config.getRingBuilder().setTiltDeg(90).setAzimuthDeg(180);
        assertThat(on.failure(ShadowbandServiceGrpc.getCorrectDiffuseMethod(), correction(config)))
                .contains("INVALID_ARGUMENT config.model", "another plane");
        on.assertHealthyAndIdle();
    }

    private static List<CorrectDiffuseRequest> correction(CorrectDiffuseConfig.Builder config) {
        return List.of(CorrectDiffuseRequest.newBuilder()
                .setConfig(config)
                .setRecords(Sample.message(SHADED))
                .build());
    }
}
