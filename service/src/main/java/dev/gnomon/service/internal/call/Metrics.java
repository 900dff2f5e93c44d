package dev.gnomon.service.internal.call;

import io.grpc.Status;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.exporter.httpserver.HTTPServer;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;

/** The figures that Prometheus reads. */
public final class Metrics {
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final AtomicInteger openStreams = new AtomicInteger();
    private final Counter calls = Counter.builder()
            .name("gnomon_calls_total")
            .help("Calls that have ended.")
            .labelNames("method", "code")
            .withoutExemplars()
            .register(registry);
    private final Counter records = Counter.builder()
            .name("gnomon_records_total")
            .help("Records, skies and spectra that ended calls sent.")
            .labelNames("method")
            .withoutExemplars()
            .register(registry);
    private final Histogram durations = Histogram.builder()
            .name("gnomon_call_duration_seconds")
            .help("How long calls took.")
            .labelNames("method")
            .classicOnly()
            .classicUpperBounds(0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300)
            .withoutExemplars()
            .register(registry);

    /** Starts the figures of a server. */
    public Metrics(Dispatcher dispatcher) {
        Runtime runtime = Runtime.getRuntime();
        gauge("gnomon_active_calls", "Calls that are running.", dispatcher::activeCalls);
        gauge("gnomon_open_streams", "Streams of any service that the transport holds.", openStreams::get);
        gauge("gnomon_held_bytes", "Memory reserved by running calls.", () -> (double) dispatcher.heldBytes());
        gauge("gnomon_heap_bytes", "Java heap in use.", () -> (double) (runtime.totalMemory() - runtime.freeMemory()));
    }

    /** Serves the figures at {@code /metrics}. */
    public HTTPServer serve(InetSocketAddress address) throws IOException {
        return HTTPServer.builder()
                .inetAddress(address.getAddress())
                .port(address.getPort())
                .registry(registry)
                .buildAndStart();
    }

    /** Returns how many streams the transport holds. */
    public int openStreams() {
        return openStreams.get();
    }

    void started() {
        openStreams.incrementAndGet();
    }

    void finished(String method, Status.Code code, double seconds) {
        openStreams.decrementAndGet();
        calls.labelValues(method, code.name()).inc();
        durations.labelValues(method).observe(seconds);
    }

    void count(String method, long more) {
        records.labelValues(method).inc(more);
    }

    private void gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(callback -> callback.call(value.getAsDouble()))
                .register(registry);
    }
}
