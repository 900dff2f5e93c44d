package dev.gnomon.service.internal.call;

import dev.gnomon.spectrum.Kernel;
import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Admits calls up to the limits, runs each on a thread of its own, and ends it with a status. */
public final class Dispatcher {
    /** The name of every call's thread. */
    public static final String THREAD_NAME = "gnomon-call";

    private final Limits limits;
    private final Executor workers;
    private final Kernel kernel;
    private final Semaphore places;
    private final AtomicLong heldBytes = new AtomicLong();

    /** Makes a dispatcher whose calls share {@code workers}. */
    public Dispatcher(Limits limits, Executor workers, Kernel kernel) {
        this.limits = limits;
        this.workers = workers;
        this.kernel = kernel;
        this.places = new Semaphore(limits.calls());
    }

    /** Adapts a blocking handler, for a method of any kind. */
    public <Q, R> ServerCallHandler<Q, R> handler(Consumer<Call<Q, R>> body) {
        return (transport, headers) -> start(transport, body);
    }

    /** Returns how many calls are running. */
    public int activeCalls() {
        return limits.calls() - places.availablePermits();
    }

    /** Returns how much memory the running calls have reserved. */
    public long heldBytes() {
        return heldBytes.get();
    }

    private <Q, R> ServerCall.Listener<Q> start(ServerCall<Q, R> transport, Consumer<Call<Q, R>> body) {
        if (!takePlace()) {
            transport.close(
                    Status.RESOURCE_EXHAUSTED.withDescription(
                            limits.calls() + " calls are running, the limit; try again later"),
                    new Metadata());
            return new ServerCall.Listener<>() {};
        }
        Exchange<Q, R> exchange = new Exchange<>(transport, limits.idle());
        Thread thread = new Thread(Context.current().wrap(() -> serve(exchange, body)), THREAD_NAME);
        thread.setDaemon(true);
        thread.start();
        return exchange;
    }

    /** A client can see a call end just before its thread gives the place back, so a new call waits a moment. */
    private boolean takePlace() {
        try {
            return places.tryAcquire(100, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private <Q, R> void serve(Exchange<Q, R> exchange, Consumer<Call<Q, R>> body) {
        try {
            if (!exchange.close(run(exchange, body))) {
                CallLog.current().reset(Status.RESOURCE_EXHAUSTED.withDescription(exchange.stallWords()));
            }
        } finally {
            places.release();
        }
    }

    private <Q, R> StatusRuntimeException run(Exchange<Q, R> exchange, Consumer<Call<Q, R>> body) {
        Call<Q, R> call = new Call<>(exchange, this);
        try {
            body.accept(call);
            return Status.OK.asRuntimeException();
        } catch (RuntimeException | Error failure) {
            StatusRuntimeException told = Failures.explain(failure);
            if (told.getStatus().getCode() == Status.Code.INTERNAL && !exchange.hasEnded()) {
                CallLog.current().overrule(Status.INTERNAL.withDescription(place(failure)));
            }
            return told;
        } finally {
            call.release();
            CallLog.current().count(call.records());
        }
    }

    private static String place(Throwable failure) {
        StackTraceElement[] stack = failure.getStackTrace();
        return failure + (stack.length == 0 ? "" : " at " + stack[0]);
    }

    void reserve(long moreBytes) {
        if (heldBytes.addAndGet(moreBytes) > limits.heldBytes() && moreBytes > 0) {
            heldBytes.addAndGet(-moreBytes);
            throw Failures.exhausted(
                    "the running calls need more than " + (limits.heldBytes() >> 20)
                            + " MiB, the limit on memory; try again later, or start the server with a larger -Xmx in JAVA_OPTS");
        }
    }

    Limits limits() {
        return limits;
    }

    Executor workers() {
        return workers;
    }

    Kernel kernel() {
        return kernel;
    }
}
