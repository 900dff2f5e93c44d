package dev.gnomon.service.internal.call;

import io.grpc.Context;
import io.grpc.Grpc;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows one call, and writes its log line and its metrics when it ends, however it ends. */
public final class CallLog extends ServerStreamTracer {
    private static final Context.Key<CallLog> KEY = Context.key("gnomon-call-log");

    private final String method;
    private final Consumer<String> log;
    private final Metrics metrics;
    private final long startNanos = System.nanoTime();
    private final AtomicLong bytesIn = new AtomicLong();
    private final AtomicLong bytesOut = new AtomicLong();
    private volatile String peer = "-";
    private volatile boolean known;
    private volatile @Nullable Status truth;
    private volatile Context.@Nullable CancellableContext scope;

    /** Starts to follow a call. */
    public CallLog(String method, Consumer<String> log, Metrics metrics) {
        this.method = method;
        this.log = log;
        this.metrics = metrics;
        metrics.started();
    }

    static CallLog current() {
        return Objects.requireNonNull(KEY.get());
    }

    /** Logs this status in place of the one that the client gets. */
    void overrule(Status status) {
        truth = status;
    }

    /**
     * Ends a call whose client does not read. A status would queue behind the unread replies and keep them in memory.
     * Only a reset of the stream frees them, and gRPC sends one when the call's context times out.
     */
    void reset(Status reason) {
        overrule(reason);
        Objects.requireNonNull(scope).cancel(new TimeoutException());
    }

    void count(long records) {
        metrics.count(method, records);
    }

    @Override
    public Context filterContext(Context context) {
        Context.CancellableContext own = context.withValue(KEY, this).withCancellation();
        scope = own;
        return own;
    }

    @Override
    public void serverCallStarted(ServerCallInfo<?, ?> call) {
        known = true;
        if (call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR) instanceof InetSocketAddress address) {
            peer = Addresses.text(address);
        }
    }

    @Override
    public void inboundWireSize(long bytes) {
        bytesIn.addAndGet(bytes);
    }

    @Override
    public void outboundWireSize(long bytes) {
        bytesOut.addAndGet(bytes);
    }

    @Override
    public void streamClosed(Status sent) {
        Status status = Objects.requireNonNullElse(truth, sent);
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        // Any client can make up names, and each would be a new time series.
        metrics.finished(known ? method : "unknown", status.getCode(), seconds);
        String description = status.getDescription();
        log.accept(String.format(
                Locale.ROOT,
                "time=%s peer=%s method=%s code=%s seconds=%.3f bytes_in=%d bytes_out=%d%s",
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                peer,
                known ? method : quote(method),
                status.getCode(),
                seconds,
                bytesIn.get(),
                bytesOut.get(),
                description == null ? "" : " message=" + quote(description)));
    }

    /** A client's text must stay within its field and its line. */
    private static String quote(String text) {
        String oneLine = Failures.shorten(text).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        return '"' + oneLine.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
