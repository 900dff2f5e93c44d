package dev.gnomon.spark.internal.input;

import dev.gnomon.datasets.internal.write.TextBuffer;
import dev.gnomon.spark.internal.work.Pull;
import dev.gnomon.spark.internal.work.Shuffle.Slot;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Gathers the rows of a part of a table by station, as runs of delimited text in their own order. */
final class StationRuns implements Pull.Producer<Tuple2<Slot, StationRuns.Run>> {
    private static final int RUN_BYTES = 256 << 10;
    private static final int MOST_HELD_BYTES = 16 << 20;

    /** A stretch of a table's file that starts at a position in it. */
    record Origin(String file, long position, byte[] header) {}

    /** Lines of one station from one file, or why that file cannot be read. */
    record Run(
            String file,
            byte[] header,
            byte[] lines,
            @Nullable String fault) implements Serializable {}

    /** A cursor over rows. */
    interface Rows {
        /** Moves to the next row, if there is one. */
        boolean advance();

        /** Returns the same object for as long as the stretch is the same. */
        Origin origin();

        /** Returns the row's station, empty if it has none. */
        String station();

        /** Writes the row with its line feed. */
        void writeTo(TextBuffer text);
    }

    private final Rows rows;
    private final Map<String, TextBuffer> held = new HashMap<>();
    private Origin origin = new Origin("", 0, new byte[0]);
    private long heldBytes;
    private int runs;

    private StationRuns(Rows rows) {
        this.rows = rows;
    }

    static Iterator<Tuple2<Slot, Run>> of(Rows rows) {
        return new Pull<>(new StationRuns(rows));
    }

    /** Returns what marks a station as broken. */
    static Tuple2<Slot, Run> fault(String station, String message) {
        return new Tuple2<>(Slot.of(station, 0, 0), new Run("", new byte[0], new byte[0], message));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean step(Consumer<Tuple2<Slot, Run>> sink) {
        boolean more = rows.advance();
        if (!more || rows.origin() != origin || heldBytes > MOST_HELD_BYTES) {
            held.forEach((station, text) -> sink.accept(run(station, text)));
            held.clear();
            heldBytes = 0;
        }
        if (more) {
            origin = rows.origin();
            add(rows.station(), sink);
        }
        return more;
    }

    private void add(String station, Consumer<Tuple2<Slot, Run>> sink) {
        TextBuffer text = held.computeIfAbsent(station, unused -> new TextBuffer(1024));
        heldBytes -= text.length();
        rows.writeTo(text);
        if (text.length() < RUN_BYTES) {
            heldBytes += text.length();
        } else {
            sink.accept(run(station, text));
            held.remove(station);
        }
    }

    private Tuple2<Slot, Run> run(String station, TextBuffer text) {
        return new Tuple2<>(
                Slot.of(station, origin.position(), runs++),
                new Run(origin.file(), origin.header(), Arrays.copyOf(text.bytes(), text.length()), null));
    }
}
