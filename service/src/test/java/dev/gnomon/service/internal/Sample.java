package dev.gnomon.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Duration;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.simulation.internal.Simulator;
import dev.gnomon.sun.Site;
import dev.gnomon.v1.Column;
import dev.gnomon.v1.CorrectionConfig;
import dev.gnomon.v1.CorrectionServiceGrpc;
import dev.gnomon.v1.Station;
import dev.gnomon.v1.StreamCorrectRequest;
import dev.gnomon.v1.StreamCorrectResponse;
import io.grpc.MethodDescriptor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A simulated station, as the kernel takes it and as messages. */
final class Sample {
    static final MethodDescriptor<StreamCorrectRequest, StreamCorrectResponse> STREAM_CORRECT =
            CorrectionServiceGrpc.getStreamCorrectMethod();

    static final int DAY = 1440;
    static final CorrectionSettings SETTINGS = CorrectionSettings.of(new Site(37.091, -2.358, 500), Timing.MINUTE_END);
    static final Station STATION = Station.newBuilder()
            .setSite(dev.gnomon.v1.Site.newBuilder()
                    .setLatitudeDeg(37.091)
                    .setLongitudeDeg(-2.358)
                    .setAltitudeM(500))
            .setTiming(dev.gnomon.v1.Timing.newBuilder()
                    .setStep(Duration.newBuilder().setSeconds(60)))
            .build();
    static final CorrectionConfig CONFIG = CorrectionConfig.newBuilder()
            .setStation(STATION)
            .setDiagnostics(true)
            .build();

    /** A week, repeated to any length by {@link #days}. */
    static final Records WEEK =
            new Simulator(SETTINGS, 3, 0.3, 1.03).simulate(Instant.parse("2021-05-28T00:01:00Z"), 7 * DAY);

    private Sample() {}

    static Records days(int count) {
        Records repeated = WEEK.select(
                IntStream.range(0, count * DAY).map(row -> row % WEEK.size()).toArray());
        Arrays.setAll(repeated.epochMillis(), row -> WEEK.epochMillis()[0] + row * 60_000L);
        return repeated;
    }

    static Records only(Records records, String... names) {
        Records chosen = Records.at(records.epochMillis());
        for (String name : names) {
            chosen = chosen.with(name, records.column(name));
        }
        return chosen;
    }

    static dev.gnomon.v1.Records message(Records records) {
        var message = dev.gnomon.v1.Records.newBuilder();
        Arrays.stream(records.epochMillis()).forEach(message::addEpochMillis);
        records.names().forEach(name -> message.putColumns(name, column(records.column(name))));
        return message.build();
    }

    static Column column(double... values) {
        return Column.newBuilder().addAllValues(list(values)).build();
    }

    static List<Double> list(double... values) {
        return Arrays.stream(values).boxed().toList();
    }

    static List<dev.gnomon.v1.Records> batches(Records records, int rows) {
        List<dev.gnomon.v1.Records> batches = new ArrayList<>();
        for (int from = 0; from < records.size(); from += rows) {
            batches.add(message(records.slice(from, Math.min(records.size(), from + rows))));
        }
        return batches;
    }

    static List<StreamCorrectRequest> requests(CorrectionConfig config, List<dev.gnomon.v1.Records> batches) {
        List<StreamCorrectRequest> requests = new ArrayList<>();
        requests.add(StreamCorrectRequest.newBuilder().setConfig(config).build());
        batches.forEach(batch ->
                requests.add(StreamCorrectRequest.newBuilder().setRecords(batch).build()));
        return requests;
    }

    static List<StreamCorrectRequest> requests(int days) {
        return requests(CONFIG, batches(days(days), 7 * DAY));
    }

    static Records join(List<dev.gnomon.v1.Records> replies) {
        return Records.concat(replies.stream().map(Sample::records).toList());
    }

    private static Records records(dev.gnomon.v1.Records message) {
        Records records = Records.at(
                message.getEpochMillisList().stream().mapToLong(stamp -> stamp).toArray(),
                message.getFlagsList().stream().mapToLong(bits -> bits).toArray());
        for (var column : message.getColumnsMap().entrySet()) {
            records = records.with(
                    column.getKey(),
                    column.getValue().getValuesList().stream()
                            .mapToDouble(v -> v)
                            .toArray());
        }
        return records;
    }

    /** Asserts the same stamps, flags and columns, bit for bit. */
    static void assertSame(Records actual, Records expected) {
        assertThat(actual.names()).containsExactlyInAnyOrderElementsOf(expected.names());
        assertThat(Arrays.mismatch(actual.epochMillis(), expected.epochMillis()))
                .as("stamps")
                .isEqualTo(-1);
        assertThat(Arrays.mismatch(actual.flags(), expected.flags()))
                .as("flags")
                .isEqualTo(-1);
        for (String name : expected.names()) {
            assertThat(Arrays.mismatch(actual.column(name), expected.column(name)))
                    .as(name)
                    .isEqualTo(-1);
        }
    }
}
