package dev.gnomon.service.internal.call;

import dev.gnomon.internal.Check;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns gRPC's callbacks into blocking reads and writes. It asks for one request at a time and sends a reply only when
 * the last has left, so a slow side holds the other back and nothing piles up between them.
 */
final class Exchange<Q, R> extends ServerCall.Listener<Q> {
    private final ServerCall<Q, R> transport;
    private final Duration idle;
    private @Nullable Q waiting;
    private boolean halfClosed;
    private volatile boolean ended;
    private boolean headersSent;
    private boolean stalled;

    Exchange(ServerCall<Q, R> transport, Duration idle) {
        this.transport = transport;
        this.idle = idle;
        transport.request(1);
    }

    /** Returns the next request, or null after the last. */
    @Nullable
    Q receive() {
        if (!await(() -> waiting != null || halfClosed)) {
            throw Failures.exhausted("no request came for " + idleWords() + ", the limit on idle time");
        }
        requireLive();
        Q request = take();
        if (request != null) {
            transport.request(1);
        }
        return request;
    }

    void send(R reply) {
        if (headersSent && !await(transport::isReady)) {
            stalled = true;
            throw Failures.exhausted(stallWords());
        }
        requireLive();
        if (!headersSent) {
            transport.sendHeaders(new Metadata());
            headersSent = true;
        }
        transport.sendMessage(reply);
    }

    /** Sends the status, and tells whether the client took it, and every reply before it, in time. */
    boolean close(StatusRuntimeException end) {
        if (stalled) {
            return false;
        }
        if (!ended) {
            transport.close(end.getStatus(), Objects.requireNonNullElseGet(end.getTrailers(), Metadata::new));
        }
        return await(() -> ended);
    }

    String stallWords() {
        return "no reply was read for " + idleWords() + ", the limit on idle time; read while you send";
    }

    boolean hasEnded() {
        return ended;
    }

    void requireLive() {
        if (ended) {
            throw Status.CANCELLED.asRuntimeException();
        }
    }

    private synchronized @Nullable Q take() {
        Q request = waiting;
        waiting = null;
        return request;
    }

    private synchronized boolean await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + idle.toNanos();
        while (!ended && !condition.getAsBoolean()) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return false;
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                ended = true;
            }
        }
        return true;
    }

    private String idleWords() {
        return Check.plain(idle.toMillis() / 1e3) + " s";
    }

    @Override
    public synchronized void onMessage(Q request) {
        waiting = request;
        notifyAll();
    }

    @Override
    public synchronized void onHalfClose() {
        halfClosed = true;
        notifyAll();
    }

    @Override
    public synchronized void onReady() {
        notifyAll();
    }

    @Override
    public synchronized void onCancel() {
        ended = true;
        waiting = null;
        notifyAll();
    }

    @Override
    public void onComplete() {
        onCancel();
    }
}
