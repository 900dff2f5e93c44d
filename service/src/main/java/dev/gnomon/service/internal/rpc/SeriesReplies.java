package dev.gnomon.service.internal.rpc;

import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.service.internal.call.Limits;
import dev.gnomon.v1.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Gathers the kernel's results, which come in blocks of any size, into replies of at most about a megabyte. */
final class SeriesReplies {
    private static final int CHUNK_BYTES = Limits.REPLY_BYTES / 4;
    private static final List<String> FLAG_NAMES =
            Arrays.stream(Flag.values()).map(Flag::word).toList();

    private final List<String> columns;
    private final Consumer<dev.gnomon.v1.Records> sink;
    private final int chunkRows;
    private final List<Records> pending = new ArrayList<>();
    private int pendingRows;
    private long rows;

    SeriesReplies(List<String> columns, Consumer<dev.gnomon.v1.Records> sink) {
        this.columns = columns;
        this.sink = sink;
        this.chunkRows = CHUNK_BYTES / rowBytes(columns);
    }

    /** Returns the most that a record takes on the wire: a stamp, a varint of flags, and its values. */
    static int rowBytes(List<String> columns) {
        return Long.BYTES + 10 + Double.BYTES * columns.size();
    }

    void add(Records block) {
        rows += block.size();
        for (int from = 0; from < block.size(); ) {
            int to = Math.min(block.size(), from + chunkRows - pendingRows);
            pending.add(block.slice(from, to));
            pendingRows += to - from;
            from = to;
            if (pendingRows == chunkRows) {
                flush();
            }
        }
    }

    void flush() {
        if (pendingRows > 0) {
            dev.gnomon.v1.Records message = encode(pending, columns);
            pending.clear();
            pendingRows = 0;
            sink.accept(message);
        }
    }

    /** Returns how many records have been added. */
    long rows() {
        return rows;
    }

    static dev.gnomon.v1.Records encode(List<Records> blocks, List<String> columns) {
        var message = dev.gnomon.v1.Records.newBuilder().addAllFlagNames(FLAG_NAMES);
        for (Records block : blocks) {
            for (int row = 0; row < block.size(); row++) {
                message.addEpochMillis(block.epochMillis()[row]).addFlags(block.flags()[row]);
            }
        }
        for (String name : columns) {
            Column.Builder column = Column.newBuilder();
            for (Records block : blocks) {
                for (double value : block.column(name)) {
                    column.addValues(value);
                }
            }
            message.putColumns(name, column.build());
        }
        return message.build();
    }
}
