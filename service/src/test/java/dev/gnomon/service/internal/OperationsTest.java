package dev.gnomon.service.internal;

import static dev.gnomon.service.internal.Sample.STREAM_CORRECT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gnomon.InputException;
import io.grpc.InsecureChannelCredentials;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an operator sees: reflection, health, the log and the metrics. */
class OperationsTest {
    private static final InetSocketAddress ANY_PORT = Access.resolve("127.0.0.1", 0);

    /** The two versions differ only in their names. */
    @ParameterizedTest
    @ValueSource(strings = {"v1", "v1alpha"})
    void reflectionDescribesTheServices(String version) {
        var method = ServerReflectionGrpc.getServerReflectionInfoMethod().toBuilder()
                .setFullMethodName("grpc.reflection." + version + ".ServerReflection/ServerReflectionInfo")
                .build();
        try (Loopback on = new Loopback()) {
            var replies = on.call(
                    method,
                    List.of(
                            ServerReflectionRequest.newBuilder()
                                    .setListServices("")
                                    .build(),
                            ServerReflectionRequest.newBuilder()
                                    .setFileContainingSymbol("gnomon.v1.CorrectionService")
                                    .build()));

            assertThat(replies.get(0).getListServicesResponse().getServiceList())
                    .extracting("name")
                    .contains("gnomon.v1.CorrectionService", "gnomon.v1.SpectrumService", "grpc.health.v1.Health");
            assertThat(replies.get(1)
                            .getFileDescriptorResponse()
                            .getFileDescriptorProto(0)
                            .toStringUtf8())
                    .contains("StreamCorrectRequest");
        }
    }

    @Test
    void aHealthWatchHearsOfTheStopAndDoesNotDelayIt() throws InterruptedException {
        try (Loopback on = new Loopback()) {
            var watch = on.open(HealthGrpc.getWatchMethod())
                    .reading()
                    .send(List.of(HealthCheckRequest.newBuilder()
                            .setService("gnomon.v1.CorrectionService")
                            .build()))
                    .finish();
            Loopback.until("it has a state", () -> !watch.received.isEmpty());

            on.server.stop(Duration.ofHours(1));

            assertThat(watch.status().isOk()).isFalse();
            assertThat(watch.received)
                    .extracting("status")
                    .containsExactly(ServingStatus.SERVING, ServingStatus.NOT_SERVING);
        }
    }

    @Test
    void eachCallGetsOneLogLineAndIsCounted() throws IOException {
        try (Loopback on =
                new Loopback(new Access(ANY_PORT, ANY_PORT, null, null, false), InsecureChannelCredentials.create())) {
            var madeUp =
                    STREAM_CORRECT.toBuilder().setFullMethodName("made.Up/Name").build();
            assertThat(on.call(STREAM_CORRECT, Sample.requests(2))).isNotEmpty();
            assertThat(on.failure(madeUp, List.of())).startsWith("UNIMPLEMENTED");
            Loopback.until("both are logged", () -> on.log.size() == 2);

            assertThat(on.log)
                    .anyMatch(
                            line -> line.matches(
                                    "time=\\S+Z peer=127.0.0.1:\\d+"
                                            + " method=gnomon.v1.CorrectionService/StreamCorrect code=OK seconds=[\\d.]+ bytes_in=\\d+ bytes_out=\\d+"));
            assertThat(read(on.server.metricsUrl().orElseThrow()))
                    .contains(
                            "gnomon_calls_total{code=\"OK\",method=\"gnomon.v1.CorrectionService/StreamCorrect\"} 1",
                            "gnomon_calls_total{code=\"UNIMPLEMENTED\",method=\"unknown\"} 1",
                            "gnomon_records_total{method=\"gnomon.v1.CorrectionService/StreamCorrect\"} 2880",
                            "gnomon_call_duration_seconds_bucket",
                            "gnomon_active_calls 0")
                    .doesNotContain("made.Up");
        }
    }

    @Test
    void aPortInUseIsExplained() {
        try (Loopback on = new Loopback()) {
            var taken = Access.resolve(
                    "127.0.0.1", Integer.parseInt(on.server.target().replace("127.0.0.1:", "")));
            for (Access access : List.of(
                    new Access(taken, null, null, null, false), new Access(ANY_PORT, taken, null, null, false))) {
                assertThatThrownBy(() -> new Loopback(access, InsecureChannelCredentials.create()).close())
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("cannot listen on " + on.server.target());
            }
        }
    }

    private static String read(String url) throws IOException {
        try (InputStream page =
                URI.create(url).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(page.readAllBytes(), UTF_8);
        }
    }
}
