package dev.gnomon.service.internal;

import static dev.gnomon.service.internal.Sample.CONFIG;
import static dev.gnomon.service.internal.Sample.DAY;
import static dev.gnomon.service.internal.Sample.STREAM_CORRECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.atmosphere.Climate;
import dev.gnomon.atmosphere.WaterModel;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.v1.CorrectRequest;
import dev.gnomon.v1.CorrectionConfig;
import dev.gnomon.v1.CorrectionServiceGrpc;
import dev.gnomon.v1.Method;
import dev.gnomon.v1.StreamCorrectResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CorrectionServiceTest {
    @Test
    void oneLargeRequestGivesTheKernelsBitsInRepliesThatADefaultChannelTakes() {
        Records readings = Sample.days(45);
        try (Loopback on = new Loopback()) {
            var replies = on.call(STREAM_CORRECT, Sample.requests(CONFIG, List.of(Sample.message(readings))));

            assertThat(replies.stream()
                            .mapToInt(StreamCorrectResponse::getSerializedSize)
                            .sum())
                    .isGreaterThan(4 << 20);
            Sample.assertSame(join(replies), Corrector.correct(Sample.SETTINGS, readings));
            assertThat(replies.get(0).getRecords().getFlagNames(Long.numberOfTrailingZeros(Flag.NIGHT.bit())))
                    .isEqualTo("night");
            on.assertHealthyAndIdle();
        }
    }

    @Property(seed = "6", tries = 5)
    void theSizeOfTheBatchesChangesNothing(@ForAll @IntRange(min = 7, max = 3000) int rows) {
        Records readings = Sample.days(2);
        readings.column("ghi")[700] = Double.NaN;
        try (Loopback on = new Loopback()) {
            var replies = on.call(STREAM_CORRECT, Sample.requests(CONFIG, Sample.batches(readings, rows)));

            Sample.assertSame(join(replies), Corrector.correct(Sample.SETTINGS, readings));
        }
    }

    @Test
    void repliesComeWhileRequestsAreStillBeingSent() {
        try (Loopback on = new Loopback()) {
            var client = on.open(STREAM_CORRECT).reading().send(Sample.requests(80));

            Loopback.until("a reply has come", () -> !client.received.isEmpty());

            assertThat(join(client.finish().replies()).size()).isEqualTo(80 * DAY);
        }
    }

    @Test
    void everySettingOfTheStationReachesTheKernel() {
        var config = CONFIG.toBuilder();
        var station = config.getStationBuilder();
        station.getTimingBuilder().setLabel(dev.gnomon.v1.Label.LABEL_START);
        station.getAtmosphereBuilder()
                .addAlpha1(0.5)
                .addAlpha2(0.6)
                .addSingleScatteringAlbedo(0.9)
                .addAsymmetry(0.7)
                .addAod550(0.3)
                .setWaterModel(dev.gnomon.v1.WaterModel.WATER_MODEL_GARRISON_ADLER);
        IntStream.range(0, 12).forEach(month -> station.getAtmosphereBuilder().addAlbedo(month / 20.0));
        station.getDirectionalResponseBuilder().setName("li200r-maker");
        station.getSpectralResponseBuilder()
                .addAllWavelengthsNm(Sample.list(400, 1000))
                .addAllValues(Sample.list(1, 3));
        CorrectionSettings settings = Sample.SETTINGS
                .withTiming(new Timing(Duration.ofMinutes(1), Label.START))
                .withClimate(new Climate(
                        IntStream.range(0, 12)
                                .mapToObj(month ->
                                        new Climate.Normals(new Aerosol(0.5, 0.6, 0.9, 0.7), month / 20.0, 0.3))
                                .toList(),
                        WaterModel.GARRISON_ADLER))
                .withSensor(new Sensor(
                        SpectralResponse.of("ramp", new double[] {400, 1000}, new double[] {1, 3}),
                        DirectionalResponse.LI200R_MAKER));

        assertUnaryGives(config.build(), settings);
    }

    @Test
    void theMethodIsHonoured() {
        assertUnaryGives(
                CONFIG.toBuilder().setMethod(Method.METHOD_VIGKING).build(),
                Sample.SETTINGS.withMethod(dev.gnomon.correction.Method.VIGKING));
    }

    @Test
    void aUnaryCallWhoseReplyWouldBeTooLargeIsToldToStream() {
        try (Loopback on = new Loopback()) {
            Records most = Sample.days(26).slice(0, 37_000);

            assertThat(on.call(CorrectionServiceGrpc.getCorrectMethod(), unary(CONFIG, most)))
                    .hasSize(1);
            assertThat(on.failure(CorrectionServiceGrpc.getCorrectMethod(), unary(CONFIG, Sample.days(26))))
                    .contains("RESOURCE_EXHAUSTED", "37000", "StreamCorrect");
        }
    }

    private static void assertUnaryGives(CorrectionConfig config, CorrectionSettings settings) {
        try (Loopback on = new Loopback()) {
            var reply = on.call(CorrectionServiceGrpc.getCorrectMethod(), unary(config, Sample.WEEK))
                    .get(0);

            Sample.assertSame(Sample.join(List.of(reply.getRecords())), Corrector.correct(settings, Sample.WEEK));
        }
    }

    private static List<CorrectRequest> unary(CorrectionConfig config, Records readings) {
        return List.of(CorrectRequest.newBuilder()
                .setConfig(config)
                .setRecords(Sample.message(readings))
                .build());
    }

    static Records join(List<StreamCorrectResponse> replies) {
        return Sample.join(
                replies.stream().map(StreamCorrectResponse::getRecords).toList());
    }
}
