package dev.gnomon.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** One call, driven by hand: it reads no reply until it is told to. */
final class Client<Q, R> {
    final ClientCall<Q, R> call;
    final List<R> received = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Status> end = new CompletableFuture<>();
    volatile Metadata trailers;

    Client(Channel channel, MethodDescriptor<Q, R> method) {
        this(channel, method, CallOptions.DEFAULT, new Metadata());
    }

    Client(Channel channel, MethodDescriptor<Q, R> method, CallOptions options, Metadata headers) {
        call = channel.newCall(method, options);
        call.start(
                new ClientCall.Listener<>() {
                    @Override
                    public void onMessage(R reply) {
                        received.add(reply);
                    }

                    @Override
                    public void onClose(Status status, Metadata sent) {
                        trailers = sent;
                        end.complete(status);
                    }
                },
                headers);
    }

    @CanIgnoreReturnValue
    Client<Q, R> reading() {
        call.request(Integer.MAX_VALUE);
        return this;
    }

    @CanIgnoreReturnValue
    Client<Q, R> send(List<Q> requests) {
        requests.forEach(call::sendMessage);
        return this;
    }

    @CanIgnoreReturnValue
    Client<Q, R> finish() {
        call.halfClose();
        return this;
    }

    Status status() {
        return end.orTimeout(40, TimeUnit.SECONDS).join();
    }

    String outcome() {
        return status().getCode() + " " + status().getDescription();
    }

    List<R> replies() {
        assertThat(status().isOk()).as(this::outcome).isTrue();
        return received;
    }
}
