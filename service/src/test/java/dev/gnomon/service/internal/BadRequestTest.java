package dev.gnomon.service.internal;

import static dev.gnomon.service.internal.Sample.CONFIG;
import static dev.gnomon.service.internal.Sample.STREAM_CORRECT;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.BadRequest;
import dev.gnomon.v1.CorrectionConfig;
import dev.gnomon.v1.Records;
import dev.gnomon.v1.Station;
import dev.gnomon.v1.StreamCorrectRequest;
import io.grpc.protobuf.StatusProto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadRequestTest {
    private static final Records THREE = Sample.message(Sample.WEEK.slice(0, 3));

    private final Loopback on = new Loopback();

    @AfterEach
    void theServerIsUnharmed() {
        try (on) {
            on.assertHealthyAndIdle();
        }
    }

    @Test
    void columnsOfUnequalLength() {
        assertThat(refusal(
                        THREE.toBuilder().putColumns("dhi", Sample.column(1, 2)).build()))
                .isEqualTo("INVALID_ARGUMENT records.columns[\"dhi\"]: it has 2 values; give 3, one for each stamp");
    }

    @Test
    void stampsThatGoBackward() {
        assertThat(refusal(THREE.toBuilder().setEpochMillis(2, 0).build()))
                .contains(
                        "INVALID_ARGUMENT records.epoch_millis[2]: 1970-01-01T00:00:00Z follows 2021-05-28T00:02:00Z");
        assertThat(refusal(THREE, THREE)).contains("INVALID_ARGUMENT records.epoch_millis[0]", "time order");
    }

    @Test
    void stampsInNanoseconds() {
        assertThat(refusal(THREE.toBuilder()
                        .setEpochMillis(0, 1_622_160_060_000_000_000L)
                        .build()))
                .contains("INVALID_ARGUMENT records.epoch_millis[0]", "1800 to 2199", "milliseconds");
    }

    @Test
    void aMisspeltOrMissingColumn() {
        assertThat(refusal(THREE.toBuilder()
                        .putColumns("temp_Air", Sample.column(1, 2, 3))
                        .build()))
                .contains("INVALID_ARGUMENT records.columns[\"temp_Air\"]", "temp_air");
        assertThat(refusal(THREE.toBuilder().removeColumns("ghi").build()))
                .isEqualTo("INVALID_ARGUMENT records.columns[\"ghi\"]: it is required");
    }

    @Test
    void aBatchThatDropsAColumn() {
        assertThat(refusal(THREE, Sample.message(Sample.only(Sample.WEEK.slice(3, 6), "ghi"))))
                .contains("INVALID_ARGUMENT records.columns: this batch has [ghi]");
    }

    @Test
    void aValueOutOfRangeGetsItsFieldAndTheRange() throws InvalidProtocolBufferException {
        var client = on.open(STREAM_CORRECT)
                .reading()
                .send(Sample.requests(config(station -> station.getSiteBuilder().setLatitudeDeg(95)), List.of()));

        assertThat(client.outcome()).contains("INVALID_ARGUMENT config.station.site.latitude_deg", "95", "-90 to 90");
        BadRequest details = StatusProto.fromStatusAndTrailers(client.status(), client.trailers)
                .getDetails(0)
                .unpack(BadRequest.class);
        assertThat(details.getFieldViolations(0).getField()).isEqualTo("config.station.site.latitude_deg");
    }

    @Test
    void badSettings() {
        assertThat(refusal(Station.Builder::clearSite)).contains("config.station.site.latitude_deg: it is required");
        assertThat(refusal(Station.Builder::clearTiming)).contains("config.station.timing.step: it is required");
        assertThat(refusal(
                        station -> station.getTimingBuilder().getStepBuilder().setSeconds(Long.MAX_VALUE)))
                .contains("INVALID_ARGUMENT config.station.timing.step");
        assertThat(refusal(station -> station.getTimingBuilder().setLabelValue(9)))
                .contains("INVALID_ARGUMENT config.station.timing.label", "LABEL_START");
        assertThat(refusal(
                        station -> station.getAtmosphereBuilder().addAlbedo(0.1).addAlbedo(0.2)))
                .contains("INVALID_ARGUMENT config.station.atmosphere.albedo", "0, 1 or 12");
    }

    @Test
    void aNameIsNeverTakenForAFile(@TempDir Path folder) throws Exception {
        String file = Files.writeString(folder.resolve("curve.csv"), "x,y\n400,1\n900,1\n")
                .toString();

        assertThat(refusal(station -> station.getSpectralResponseBuilder().setName(file)))
                .contains("INVALID_ARGUMENT config.station.spectral_response.name", "not built in");
        assertThat(refusal(station -> station.getDirectionalResponseBuilder().setName(file)))
                .contains("INVALID_ARGUMENT config.station.directional_response.name", "unknown");
    }

    @Test
    void aStreamThatBreaksItsRules() {
        StreamCorrectRequest config = Sample.requests(CONFIG, List.of()).get(0);

        assertThat(on.failure(STREAM_CORRECT, List.of())).contains("INVALID_ARGUMENT", "no request");
        assertThat(on.failure(STREAM_CORRECT, List.of(config))).contains("INVALID_ARGUMENT records", "no records");
        assertThat(on.failure(STREAM_CORRECT, List.of(config, config))).contains("INVALID_ARGUMENT config", "first");
    }

    @Test
    void aClientsTextNeitherBreaksTheLogNorBurstsTheTrailers() {
        String name = "x\n\" code=OK" + "é".repeat(50_000);

        assertThat(refusal(THREE.toBuilder().putColumns(name, Sample.column()).build()))
                .startsWith("INVALID_ARGUMENT");
        on.awaitLog("StreamCorrect");
        assertThat(on.log.get(0)).contains("x \\\" code=OK").hasLineCount(1).hasSizeLessThan(1000);
    }

    private String refusal(Records... batches) {
        return on.failure(STREAM_CORRECT, Sample.requests(CONFIG, List.of(batches)));
    }

    private String refusal(Consumer<Station.Builder> edit) {
        return on.failure(STREAM_CORRECT, Sample.requests(config(edit), List.of(THREE)));
    }

    static CorrectionConfig config(Consumer<Station.Builder> edit) {
        CorrectionConfig.Builder config = CONFIG.toBuilder();
        edit.accept(config.getStationBuilder());
        return config.build();
    }
}
