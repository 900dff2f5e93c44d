package dev.gnomon.service.internal.rpc;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.service.internal.call.FieldException;
import java.util.function.Consumer;

/** The rule that every stream of requests follows: its {@code config} comes in the first, and only there. */
final class Streams {
    private Streams() {}

    /** Gives each request, the first included. */
    static <Q extends Message> void forEach(Call<Q, ?> call, Consumer<Q> action) {
        FieldDescriptor config = call.first().getDescriptorForType().findFieldByName("config");
        action.accept(call.first());
        call.forEachLater(request -> {
            if (config != null && request.hasField(config)) {
                throw new FieldException("config", "only the first request may have it; leave it out of the others");
            }
            action.accept(request);
        });
    }
}
