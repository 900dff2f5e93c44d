package dev.gnomon.datasets.internal.read;

import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Merges runs that are each in time order, opening one only when the series reaches its first stamp. */
final class Merge implements Blocks {
    /** With more files than this overlapping, sorting takes less memory. */
    private static final int MOST_OPEN_FILES = 32;

    private static final Records EMPTY = Records.at(new long[0]);

    /** Among equal stamps, the run of the lower rank comes first. */
    record Run(int rank, long firstEpochMillis, Supplier<Blocks> opener) {}

    private final Deque<Run> waiting;
    private final int mostOpen;
    private final ReadLog log;
    private final List<Cursor> open = new ArrayList<>();

    /** The row with the latest stamp, which the next block may repeat. */
    private Records held = EMPTY;

    Merge(List<Run> runs, int mostOpen, ReadLog log) {
        this.waiting = new ArrayDeque<>(runs.stream()
                .sorted(Comparator.comparingLong(Run::firstEpochMillis))
                .toList());
        this.mostOpen = mostOpen;
        this.log = log;
    }

    static Blocks of(List<DataFile> files, Workers workers, ReadLog log) {
        List<Run> runs = new ArrayList<>();
        for (DataFile file : files) {
            runs.add(new Run(
                    runs.size(), file.firstEpochMillis(), () -> file.opener().open(workers, log)));
        }
        return new Merge(runs, MOST_OPEN_FILES, log);
    }

    @Override
    public @Nullable Records next() {
        long horizon = openRuns();
        if (open.isEmpty()) {
            Records last = held;
            held = EMPTY;
            return last.size() == 0 ? null : last;
        }
        List<Records> parts = new ArrayList<>();
        if (held.size() > 0) {
            parts.add(held);
        }
        for (Cursor cursor : open) {
            Records part = cursor.takeThrough(horizon);
            if (part.size() > 0) {
                if (held.size() > 0 && part.epochMillis()[0] < held.epochMillis()[0]) {
                    throw new Restart(null);
                }
                parts.add(part);
            }
        }
        Records all = TimeOrder.sorted(Records.concat(parts));
        int cut = all.size();
        while (cut > 0 && all.epochMillis()[cut - 1] == horizon) {
            cut--;
        }
        held = TimeOrder.withoutRepeats(all.slice(cut, all.size()), log);
        return TimeOrder.withoutRepeats(all.slice(0, cut), log);
    }

    /** Returns the instant up to which every run's records are at hand. */
    private long openRuns() {
        while (true) {
            open.removeIf(cursor -> !cursor.fill());
            long horizon = Long.MAX_VALUE;
            for (Cursor cursor : open) {
                horizon = Math.min(horizon, cursor.lastEpochMillis());
            }
            if (waiting.isEmpty() || waiting.getFirst().firstEpochMillis() > horizon) {
                return horizon;
            }
            if (open.size() == mostOpen) {
                throw new Restart(null);
            }
            Run run = waiting.removeFirst();
            open.add(new Cursor(run.rank(), run.opener().get()));
            open.sort(Comparator.comparingInt(cursor -> cursor.rank));
        }
    }

    @Override
    public void close() {
        open.forEach(cursor -> cursor.blocks.close());
    }

    private final class Cursor {
        final int rank;
        final Blocks blocks;
        private Records rest = EMPTY;

        Cursor(int rank, Blocks blocks) {
            this.rank = rank;
            this.blocks = blocks;
        }

        /** Makes sure that records are at hand, or closes the run and returns false. */
        boolean fill() {
            while (rest.size() == 0) {
                Records block = blocks.next();
                if (block == null) {
                    blocks.close();
                    return false;
                }
                rest = TimeOrder.sorted(block);
                if (!Arrays.equals(rest.epochMillis(), block.epochMillis())) {
                    log.note(TimeOrder.SORTED);
                }
            }
            return true;
        }

        long lastEpochMillis() {
            return rest.epochMillis()[rest.size() - 1];
        }

        Records takeThrough(long epochMillis) {
            int cut = rest.size();
            while (cut > 0 && rest.epochMillis()[cut - 1] > epochMillis) {
                cut--;
            }
            Records taken = rest.slice(0, cut);
            rest = cut == rest.size() ? EMPTY : rest.slice(cut, rest.size());
            return taken;
        }
    }
}
