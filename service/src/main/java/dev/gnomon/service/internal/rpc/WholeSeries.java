package dev.gnomon.service.internal.rpc;

import dev.gnomon.series.Records;
import dev.gnomon.service.internal.call.Call;
import java.util.ArrayList;
import java.util.List;

/** Gathers a series for a calculation that needs all of it at once, within the server's limit on memory. */
final class WholeSeries {
    private static final int BYTES_PER_BATCH = 1000;

    private final Call<?, ?> call;
    private final SeriesReader reader;
    private final int bytesPerRecord;
    private final List<Records> batches = new ArrayList<>();

    /** Starts a series for which the calculation will need {@code bytesPerRecord} beside the columns themselves. */
    WholeSeries(Call<?, ?> call, SeriesReader reader, int bytesPerRecord) {
        this.call = call;
        this.reader = reader;
        this.bytesPerRecord = bytesPerRecord;
    }

    void add(dev.gnomon.v1.Records message) {
        Records batch = reader.read(message);
        if (batch.size() > 0) {
            // The stamps, the flags and the columns, once in batches and once joined.
            long columnBytes = 2L * Long.BYTES * (2 + batch.names().size());
            call.holdMore(BYTES_PER_BATCH + (bytesPerRecord + columnBytes) * batch.size());
            batches.add(batch);
        }
    }

    boolean isEmpty() {
        return batches.isEmpty();
    }

    /** Joins the batches, and lets go of them. */
    Records take() {
        reader.requireSome();
        call.requireLive();
        Records all = Records.concat(batches);
        batches.clear();
        return all;
    }
}
