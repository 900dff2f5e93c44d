package dev.gnomon.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.internal.Workers;
import dev.gnomon.service.internal.call.Dispatcher;
import dev.gnomon.service.internal.call.Limits;
import dev.gnomon.spectrum.Kernel;
import io.grpc.ChannelCredentials;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** A real server on a free loopback port, and a channel to it with the default limits. */
final class Loopback implements AutoCloseable {
    final List<String> log = new CopyOnWriteArrayList<>();
    final GnomonServer server;
    final ManagedChannel channel;
    private final Workers workers = new Workers(2);
    private final List<ManagedChannel> channels = new ArrayList<>();

    Loopback() {
        this(Limits.DEFAULT);
    }

    Loopback(Limits limits) {
        this(Access.loopback(), limits, InsecureChannelCredentials.create(), executor -> executor);
    }

    Loopback(Access access, ChannelCredentials credentials) {
        this(access, Limits.DEFAULT, credentials, executor -> executor);
    }

    Loopback(Access access, Limits limits, ChannelCredentials credentials, UnaryOperator<Executor> watcher) {
        server = new GnomonServer(access, limits, watcher.apply(workers), Kernel.fastest(), log::add);
        channel = connect(credentials);
    }

    ManagedChannel connect(ChannelCredentials credentials) {
        ManagedChannel opened = Grpc.newChannelBuilder(server.target(), credentials)
                .disableServiceConfigLookUp()
                .build();
        channels.add(opened);
        return opened;
    }

    <Q, R> Client<Q, R> open(MethodDescriptor<Q, R> method) {
        return new Client<>(channel, method);
    }

    /** Makes a whole call, and returns its replies. */
    <Q, R> List<R> call(MethodDescriptor<Q, R> method, List<Q> requests) {
        return open(method).reading().send(requests).finish().replies();
    }

    /** Makes a whole call that fails, and returns its code and description. */
    <Q, R> String failure(MethodDescriptor<Q, R> method, List<Q> requests) {
        return open(method).reading().send(requests).finish().outcome();
    }

    void awaitLog(String... phrases) {
        until(
                "a log line with " + List.of(phrases),
                () -> log.stream().anyMatch(line -> List.of(phrases).stream().allMatch(line::contains)));
    }

    void assertHealthyAndIdle() {
        until(
                "no call's thread is left",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals(Dispatcher.THREAD_NAME)));
        assertThat(server.dispatcher().activeCalls()).isZero();
        assertThat(server.dispatcher().heldBytes()).isZero();
        assertThat(HealthGrpc.newBlockingStub(channel)
                        .check(HealthCheckRequest.getDefaultInstance())
                        .getStatus())
                .isEqualTo(ServingStatus.SERVING);
        // The transport frees what is queued on a stream when it closes it.
        until("every stream is closed", () -> server.openStreams() == 0);
    }

    static void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofSeconds(40).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as("waiting until " + what).isPositive();
            LockSupport.parkNanos(5_000_000);
        }
    }

    @Override
    public void close() {
        channels.forEach(ManagedChannel::shutdownNow);
        server.close();
        workers.close();
    }
}
