package dev.gnomon.datasets.internal.read;

import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Puts a block in time order and settles its repeated stamps. */
public final class TimeOrder {
    static final String SORTED =
            "the rows are not in time order (newest first, or the clock stepped back), and were sorted";

    private TimeOrder() {}

    /** Sorts by stamp, keeping the order of equal stamps. */
    public static Records sorted(Records block) {
        long[] stamps = block.epochMillis();
        if (rises(stamps, 0)) {
            return block;
        }
        return block.select(IntStream.range(0, stamps.length)
                .boxed()
                .sorted(Comparator.comparingLong(row -> stamps[row]))
                .mapToInt(row -> row)
                .toArray());
    }

    /** Of each stamp in a sorted block, keeps the first row that is not bad. Rows that agree with it fill its gaps. */
    public static Records withoutRepeats(Records block, ReadLog log) {
        long[] stamps = block.epochMillis();
        if (rises(stamps, 1)) {
            return block;
        }
        Records kept = block.select(IntStream.range(0, stamps.length)
                .filter(row -> row == 0 || stamps[row] != stamps[row - 1])
                .toArray());
        int at = 0;
        for (int row = 1; row < stamps.length; row++) {
            long stamp = stamps[row];
            if (stamp != stamps[row - 1]) {
                at++;
                continue;
            }
            boolean agrees = agree(kept, at, block, row);
            log.add(
                    agrees ? ReadLog.Trouble.EQUAL_DUPLICATE : ReadLog.Trouble.CONFLICT,
                    () -> Instant.ofEpochMilli(stamp).toString());
            if (agrees) {
                fill(kept, at, block, row);
            }
        }
        return kept;
    }

    private static void fill(Records kept, int at, Records block, int row) {
        if (Flag.BAD_ROW.in(kept.flags()[at])) {
            kept.flags()[at] = block.flags()[row];
        }
        for (String name : block.names()) {
            if (Double.isNaN(kept.column(name)[at])) {
                kept.column(name)[at] = block.column(name)[row];
            }
        }
    }

    private static boolean rises(long[] stamps, long leastStep) {
        for (int row = 1; row < stamps.length; row++) {
            if (stamps[row] - stamps[row - 1] < leastStep) {
                return false;
            }
        }
        return true;
    }

    private static boolean agree(Records kept, int at, Records block, int row) {
        for (String name : block.names()) {
            if (Math.abs(kept.column(name)[at] - block.column(name)[row]) > 0) {
                return false;
            }
        }
        return true;
    }
}
