package dev.gnomon.service.internal.rpc;

import com.google.protobuf.Message;
import dev.gnomon.series.Records;
import dev.gnomon.service.internal.call.Call;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs a call that turns one series into another.
 *
 * @param bytesPerRecord the memory to reserve for each record that has gone in and not yet come out
 */
record Relay(SeriesReader reader, SeriesReplies replies, int bytesPerRecord) {
    private static final int SLICE_ROWS = 16_384;

    /** Feeds a calculation whose results go to {@link #replies}, and sends whatever is ready after each request. */
    <Q extends Message> void run(
            Call<Q, ?> call, Function<Q, dev.gnomon.v1.Records> batchOf, Consumer<Records> accept, Runnable finish) {
        Streams.forEach(call, request -> {
            long before = reader.rows();
            Records batch = reader.read(batchOf.apply(request));
            for (int from = 0; from < batch.size(); from += SLICE_ROWS) {
                int to = Math.min(batch.size(), from + SLICE_ROWS);
                call.requireLive();
                call.hold(bytesPerRecord * (before + to - replies.rows()));
                accept.accept(batch.slice(from, to));
            }
            replies.flush();
        });
        reader.requireSome();
        finish.run();
        replies.flush();
    }
}
