package dev.gnomon.service.internal.call;

import com.google.protobuf.MessageLite;
import dev.gnomon.InputException;
import dev.gnomon.spectrum.Kernel;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One call, as its handler sees it. The handler has a thread to itself and may block. Once the client cancels, or its
 * deadline passes, every method here throws, which unwinds the handler and drops all that it holds.
 *
 * @param <Q> the request
 * @param <R> the reply
 */
public final class Call<Q, R> {
    /** A request in hand, the kernel's copy of it, and the next one, which is already on its way. */
    private static final int COPIES_OF_A_REQUEST = 3;

    private final Exchange<Q, R> exchange;
    private final Dispatcher dispatcher;
    private @Nullable Q first;
    private long records;
    private long heldBytes;
    private long requestBytes;

    Call(Exchange<Q, R> exchange, Dispatcher dispatcher) {
        this.exchange = exchange;
        this.dispatcher = dispatcher;
    }

    /** Returns the first request. */
    public Q first() {
        if (first == null) {
            first = receive();
        }
        if (first == null) {
            throw new InputException("the call has no request; send at least one");
        }
        return first;
    }

    /** Drops the first request, and gives each of the others as it arrives, until the client has sent its last. */
    public void forEachLater(Consumer<Q> action) {
        first = null;
        for (Q request = receive(); request != null; request = receive()) {
            action.accept(request);
        }
    }

    /** Sends a reply, once the client has room for it. */
    public void send(R reply) {
        exchange.send(reply);
    }

    /** Counts records, skies or spectra against the limit for one call. */
    public void count(long more) {
        records += more;
        long limit = dispatcher.limits().records();
        if (records > limit) {
            throw Failures.exhausted("the call has more than " + limit + " records, the limit; split it");
        }
    }

    /** States how much memory the call needs from now on, and fails if the server cannot spare it. */
    public void hold(long bytes) {
        dispatcher.reserve(bytes - heldBytes);
        heldBytes = bytes;
    }

    /** Adds to the memory that the call needs. */
    public void holdMore(long bytes) {
        hold(heldBytes + bytes);
    }

    /** Returns the threads that compute. They take no more work from a call that is cancelled. */
    public Executor executor() {
        return task -> {
            requireLive();
            dispatcher.workers().execute(task);
        };
    }

    /** Throws if the call is cancelled. */
    public void requireLive() {
        exchange.requireLive();
    }

    /** Returns the kernel that this server runs. */
    public Kernel kernel() {
        return dispatcher.kernel();
    }

    private @Nullable Q receive() {
        Q request = exchange.receive();
        long bytes =
                request instanceof MessageLite message ? (long) COPIES_OF_A_REQUEST * message.getSerializedSize() : 0;
        dispatcher.reserve(bytes - requestBytes);
        requestBytes = bytes;
        return request;
    }

    void release() {
        dispatcher.reserve(-heldBytes - requestBytes);
    }

    long records() {
        return records;
    }
}
