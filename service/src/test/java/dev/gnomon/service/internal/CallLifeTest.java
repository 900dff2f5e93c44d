package dev.gnomon.service.internal;

import static dev.gnomon.service.internal.Sample.DAY;
import static dev.gnomon.service.internal.Sample.STREAM_CORRECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.service.internal.call.Limits;
import dev.gnomon.v1.CorrectRequest;
import dev.gnomon.v1.CorrectionServiceGrpc;
import dev.gnomon.v1.StreamCorrectRequest;
import io.grpc.CallOptions;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Clients that stall, vanish or ask too much, and a server that is told to stop. */
class CallLifeTest {
    private static final Limits USUAL = Limits.DEFAULT;
    private static final List<StreamCorrectRequest> YEAR = Sample.requests(365);

    @Test
    void aClientThatNeverReadsIsHeldBackAndThenDropped() {
        try (Loopback on = new Loopback(idle(Duration.ofSeconds(1)))) {
            var client = on.open(STREAM_CORRECT).send(YEAR).finish();

            on.awaitLog("StreamCorrect", "code=RESOURCE_EXHAUSTED", "no reply was read for 1 s");

            long sent = YEAR.stream()
                    .mapToLong(StreamCorrectRequest::getSerializedSize)
                    .sum();
            long taken = Long.parseLong(on.log.get(0).replaceAll(".*bytes_in=(\\d+).*", "$1"));
            assertThat(taken).isLessThan(sent / 2);
            on.assertHealthyAndIdle();
            assertThat(client.reading().status().isOk()).isFalse();
        }
    }

    @Test
    void aClientThatNeverReadsItsOnlyReplyIsDropped() {
        var request = CorrectRequest.newBuilder().setConfig(Sample.CONFIG).setRecords(Sample.message(Sample.days(25)));
        try (Loopback on = new Loopback(idle(Duration.ofSeconds(1)))) {
            on.open(CorrectionServiceGrpc.getCorrectMethod())
                    .send(List.of(request.build()))
                    .finish();

            on.awaitLog("code=RESOURCE_EXHAUSTED", "no reply was read");
            on.assertHealthyAndIdle();
        }
    }

    @Test
    void aClientThatDisconnectsMidStream() {
        try (Loopback on = new Loopback()) {
            ManagedChannel doomed = on.connect(InsecureChannelCredentials.create());
            var client = new Client<>(doomed, STREAM_CORRECT).reading().send(YEAR.subList(0, 14));
            Loopback.until("a reply has come", () -> !client.received.isEmpty());
            assertThat(on.server.dispatcher().heldBytes()).isPositive();

            doomed.shutdownNow();

            on.assertHealthyAndIdle();
        }
    }

    @Test
    void cancellingStopsTheWorkWithinARequest() {
        CompletableFuture<Void> cancelled = new CompletableFuture<>();
        AtomicInteger tasks = new AtomicInteger();
        try (Loopback on = watched(workers -> task -> {
            tasks.incrementAndGet();
            cancelled.join();
            workers.execute(task);
        })) {
            var client = on.open(STREAM_CORRECT)
                    .reading()
                    .send(Sample.requests(Sample.CONFIG, List.of(Sample.message(Sample.days(100)))))
                    .finish();
            Loopback.until("the work has begun", () -> tasks.get() > 0);

            client.call.cancel("enough", null);
            on.awaitLog("code=CANCELLED");
            cancelled.complete(null);

            on.assertHealthyAndIdle();
            assertThat(tasks.get())
                    .as("tasks started, of several for each of 100 days")
                    .isLessThan(50);
        }
    }

    @Test
    void aDeadlineEndsTheCall() {
        try (Loopback on = new Loopback()) {
            on.assertHealthyAndIdle();
            CallOptions soon = CallOptions.DEFAULT.withDeadlineAfter(300, TimeUnit.MILLISECONDS);
            var client = new Client<>(on.channel, STREAM_CORRECT, soon, new Metadata())
                    .reading()
                    .send(YEAR.subList(0, 2));

            assertThat(client.status().getCode()).isEqualTo(Status.Code.DEADLINE_EXCEEDED);
            on.assertHealthyAndIdle();
        }
    }

    @Test
    void aClientThatFallsSilent() {
        try (Loopback on = new Loopback(idle(Duration.ofMillis(300)))) {
            assertThat(on.open(STREAM_CORRECT)
                            .reading()
                            .send(YEAR.subList(0, 1))
                            .outcome())
                    .contains("RESOURCE_EXHAUSTED", "no request came for 0.3 s");
            on.assertHealthyAndIdle();
        }
    }

    @Test
    void theLimitsOnSize() {
        assertExhausted(new Limits(100_000, USUAL.records(), 64, USUAL.idle(), USUAL.heldBytes()), "100000");
        assertExhausted(
                new Limits(USUAL.messageBytes(), 10 * DAY, 64, USUAL.idle(), USUAL.heldBytes()), "14400 records");
        assertExhausted(new Limits(USUAL.messageBytes(), USUAL.records(), 64, USUAL.idle(), 6 << 20), "6 MiB");
    }

    @Test
    void theLimitOnAGrid() {
        var config = BadRequestTest.config(station -> IntStream.rangeClosed(0, Limits.GRID_POINTS)
                .forEach(i -> station.getSpectralResponseBuilder()
                        .addWavelengthsNm(300 + i)
                        .addValues(1)));
        try (Loopback on = new Loopback()) {
            assertThat(on.failure(STREAM_CORRECT, Sample.requests(config, List.of())))
                    .contains("RESOURCE_EXHAUSTED", "wavelengths_nm", "10000");
        }
    }

    @Test
    void theLimitOnCallsAtOnce() {
        try (Loopback on =
                new Loopback(new Limits(USUAL.messageBytes(), USUAL.records(), 1, USUAL.idle(), USUAL.heldBytes()))) {
            var first = on.open(STREAM_CORRECT).reading().send(YEAR.subList(0, 2));
            Loopback.until("it is running", () -> on.server.dispatcher().activeCalls() == 1);

            assertThat(on.failure(STREAM_CORRECT, YEAR.subList(0, 2))).contains("RESOURCE_EXHAUSTED", "try again");
            assertThat(first.finish().replies()).isNotEmpty();
            assertThat(on.call(STREAM_CORRECT, YEAR.subList(0, 2))).isNotEmpty();
        }
    }

    @Test
    void anUnforeseenFaultIsLoggedAndNotSent() {
        try (Loopback on = watched(workers -> task -> {
            throw new IllegalStateException("a secret");
        })) {
            assertThat(on.failure(STREAM_CORRECT, YEAR.subList(0, 2)))
                    .startsWith("INTERNAL")
                    .doesNotContain("secret", "Exception", "dev.gnomon");
            on.awaitLog("code=INTERNAL", "a secret");
            on.assertHealthyAndIdle();
        }
    }

    @Test
    void stoppingRefusesNewCallsAndLetsRunningOnesFinish() throws Exception {
        try (Loopback on = new Loopback()) {
            var running = on.open(STREAM_CORRECT).reading().send(YEAR.subList(0, 2));
            Loopback.until("it is running", () -> on.server.dispatcher().activeCalls() == 1);
            FutureTask<Boolean> stop = new FutureTask<>(() -> {
                on.server.stop(Duration.ofMinutes(1));
                return true;
            });
            new Thread(stop).start();

            Loopback.until(
                    "calls are refused",
                    () -> on.failure(STREAM_CORRECT, List.of()).startsWith("UNAVAILABLE"));

            var replies = running.send(YEAR.subList(2, 3)).finish().replies();
            assertThat(CorrectionServiceTest.join(replies).size()).isEqualTo(14 * DAY);
            assertThat(stop.get(30, TimeUnit.SECONDS)).isTrue();
        }
    }

    @Test
    void stoppingCancelsWhatOutlastsTheGrace() throws InterruptedException {
        try (Loopback on = new Loopback()) {
            var running = on.open(STREAM_CORRECT).reading().send(YEAR.subList(0, 1));
            Loopback.until("it is running", () -> on.server.dispatcher().activeCalls() == 1);

            on.server.stop(Duration.ZERO);

            assertThat(running.status().isOk()).isFalse();
            Loopback.until("it has ended", () -> on.server.dispatcher().activeCalls() == 0);
        }
    }

    private static void assertExhausted(Limits limits, String phrase) {
        try (Loopback on = new Loopback(limits)) {
            assertThat(on.failure(STREAM_CORRECT, YEAR.subList(0, 5))).contains("RESOURCE_EXHAUSTED", phrase);
            on.assertHealthyAndIdle();
        }
    }

    private static Limits idle(Duration idle) {
        return new Limits(USUAL.messageBytes(), USUAL.records(), USUAL.calls(), idle, USUAL.heldBytes());
    }

    private static Loopback watched(UnaryOperator<Executor> watcher) {
        return new Loopback(Access.loopback(), USUAL, InsecureChannelCredentials.create(), watcher);
    }
}
