package dev.gnomon.service.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.gnomon.InputException;
import dev.gnomon.service.internal.call.Addresses;
import dev.gnomon.service.internal.call.CallLog;
import dev.gnomon.service.internal.call.Dispatcher;
import dev.gnomon.service.internal.call.Limits;
import dev.gnomon.service.internal.call.Metrics;
import dev.gnomon.service.internal.rpc.Services;
import dev.gnomon.spectrum.Kernel;
import io.grpc.BindableService;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServerStreamTracer;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.util.internal.logging.InternalLoggerFactory;
import io.grpc.netty.shaded.io.netty.util.internal.logging.JdkLoggerFactory;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import io.prometheus.metrics.exporter.httpserver.HTTPServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A running server. */
public final class GnomonServer implements AutoCloseable {
    /** Held here because the logging framework forgets the level of a logger that nothing holds. */
    private static final Logger GRPC_LOGGER = Logger.getLogger("io.grpc");

    /** How much of a call's requests may wait unread. Left alone, gRPC would grow it to 8 MiB. */
    private static final int WINDOW_BYTES = 2 << 20;

    /** Room on a connection for health checks, and for calls that are about to be told of the limit. */
    private static final int SPARE_STREAMS = 100;

    private final HealthStatusManager health = new HealthStatusManager();
    private final Dispatcher dispatcher;
    private final Metrics metrics;
    private final Access access;
    private final Server server;
    private final @Nullable HTTPServer metricsServer;

    /**
     * Starts a server.
     *
     * @param workers the threads that compute, which all calls share
     * @param log gets one line for each call
     */
    public GnomonServer(Access access, Limits limits, Executor workers, Kernel kernel, Consumer<String> log) {
        // gRPC would print a stack trace for each oversized or garbled request, which the call's line already reports.
        GRPC_LOGGER.setLevel(Boolean.getBoolean("gnomon.debug") ? Level.INFO : Level.OFF);
        // Netty would otherwise pick up SLF4J from another library, and complain that nothing binds it.
        InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
        this.access = access;
        dispatcher = new Dispatcher(limits, workers, kernel);
        metrics = new Metrics(dispatcher);
        NettyServerBuilder builder = transport(access, limits).addStreamTracerFactory(new ServerStreamTracer.Factory() {
            @Override
            public ServerStreamTracer newServerStreamTracer(String method, Metadata headers) {
                return new CallLog(method, log, metrics);
            }
        });
        server = withServices(builder).build();
        try {
            server.start();
        } catch (IOException e) {
            throw cannotListen(access.address(), "--port", e);
        }
        metricsServer = access.metricsAddress() == null ? null : serveMetrics(access.metricsAddress());
    }

    private static NettyServerBuilder transport(Access access, Limits limits) {
        NettyServerBuilder builder = NettyServerBuilder.forAddress(access.address(), Credentials.read(access.tls()))
                .maxInboundMessageSize(limits.messageBytes())
                .flowControlWindow(WINDOW_BYTES)
                .maxConcurrentCallsPerConnection(limits.calls() + SPARE_STREAMS)
                .maxConnectionIdle(limits.idle().toMillis(), MILLISECONDS)
                .keepAliveTime(60, SECONDS)
                .permitKeepAliveTime(10, SECONDS)
                .permitKeepAliveWithoutCalls(true);
        return access.tokenFile() == null ? builder : builder.intercept(new TokenCheck(access.tokenFile()));
    }

    private NettyServerBuilder withServices(NettyServerBuilder builder) {
        for (ServerServiceDefinition service : Services.all(dispatcher)) {
            builder.addService(service);
            health.setStatus(service.getServiceDescriptor().getName(), ServingStatus.SERVING);
        }
        return builder.addService(health.getHealthService())
                .addService(ProtoReflectionServiceV1.newInstance())
                .addService(reflectionV1alpha());
    }

    @SuppressWarnings("deprecation") // Many tools still know no other version.
    private static BindableService reflectionV1alpha() {
        return io.grpc.protobuf.services.ProtoReflectionService.newInstance();
    }

    private HTTPServer serveMetrics(InetSocketAddress address) {
        try {
            return metrics.serve(address);
        } catch (IOException e) {
            server.shutdownNow();
            throw cannotListen(address, "--metrics-port", e);
        }
    }

    private static InputException cannotListen(InetSocketAddress address, String flag, IOException failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        return new InputException(
                "cannot listen on " + Addresses.text(address) + " (" + cause.getMessage() + "); give another " + flag
                        + ", or 0 for any free one",
                failure);
    }

    /** Returns the {@code host:port} that clients call. */
    public String target() {
        return Addresses.text(new InetSocketAddress(access.address().getAddress(), server.getPort()));
    }

    /** Returns where the metrics are served, if they are. */
    public Optional<String> metricsUrl() {
        if (metricsServer == null || access.metricsAddress() == null) {
            return Optional.empty();
        }
        InetSocketAddress bound = new InetSocketAddress(access.metricsAddress().getAddress(), metricsServer.getPort());
        return Optional.of("http://" + Addresses.text(bound) + "/metrics");
    }

    /** Waits until the server has stopped. */
    public void awaitStop() throws InterruptedException {
        server.awaitTermination();
    }

    /** Takes no new calls, lets the running ones finish for at most {@code grace}, and cancels the rest. */
    public void stop(Duration grace) throws InterruptedException {
        health.enterTerminalState();
        server.shutdown();
        long deadline = System.nanoTime() + grace.toNanos();
        try {
            // Not until every stream has ended: a health watch never does.
            while (dispatcher.activeCalls() > 0 && deadline - System.nanoTime() > 0) {
                MILLISECONDS.sleep(20);
            }
            // For the last statuses to leave.
            server.awaitTermination(500, MILLISECONDS);
        } finally {
            close();
        }
        server.awaitTermination(5, SECONDS);
    }

    /** Cancels every call and stops listening. */
    @Override
    public void close() {
        server.shutdownNow();
        if (metricsServer != null) {
            metricsServer.close();
        }
    }

    int openStreams() {
        return metrics.openStreams();
    }

    Dispatcher dispatcher() {
        return dispatcher;
    }
}
