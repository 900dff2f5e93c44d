package dev.gnomon.service.internal.call;

import com.google.protobuf.Any;
import com.google.rpc.BadRequest;
import dev.gnomon.InputException;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;

/** Decides what a client is told of a failure. */
public final class Failures {
    /** A status travels three times in trailers, which clients cap at 8 KiB, and may quote the client's own text. */
    private static final int MOST_CHARACTERS = 400;

    private Failures() {}

    /** Returns the failure for a call that passed a limit. */
    public static StatusRuntimeException exhausted(String description) {
        return Status.RESOURCE_EXHAUSTED.withDescription(description).asRuntimeException();
    }

    /** Returns the status and trailers for a failure. Of an unforeseen one they say nothing. */
    static StatusRuntimeException explain(Throwable failure) {
        if (failure instanceof StatusRuntimeException known) {
            return known;
        }
        if (failure instanceof FieldException fault) {
            return badField(shorten(fault.field()), shorten(fault.problem()));
        }
        if (failure instanceof InputException) {
            return Status.INVALID_ARGUMENT
                    .withDescription(shorten(String.valueOf(failure.getMessage())))
                    .asRuntimeException();
        }
        if (failure instanceof OutOfMemoryError) {
            return exhausted("the server is out of memory; send less, or start it with a larger -Xmx in JAVA_OPTS");
        }
        return Status.INTERNAL
                .withDescription("this is a fault in Gnomon itself; the server's log has more")
                .asRuntimeException();
    }

    private static StatusRuntimeException badField(String field, String problem) {
        BadRequest details = BadRequest.newBuilder()
                .addFieldViolations(
                        BadRequest.FieldViolation.newBuilder().setField(field).setDescription(problem))
                .build();
        return StatusProto.toStatusRuntimeException(com.google.rpc.Status.newBuilder()
                .setCode(Status.Code.INVALID_ARGUMENT.value())
                .setMessage(field + ": " + problem)
                .addDetails(Any.pack(details))
                .build());
    }

    /** Keeps both ends of a long text, since the fix comes last. */
    static String shorten(String text) {
        return text.length() <= MOST_CHARACTERS
                ? text
                : text.substring(0, MOST_CHARACTERS / 2) + "..." + text.substring(text.length() - MOST_CHARACTERS / 2);
    }
}
