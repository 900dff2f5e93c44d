package dev.gnomon.datasets.internal.read;

import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Puts a block in time order and settles its repeated stamps. */
public final class TimeOrder {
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

    /** Of each stamp in a sorted block, keeps the first row that is not bad. */
    public static Records withoutRepeats(Records block, ReadLog log) {
        long[] stamps = block.epochMillis();
        if (rises(stamps, 1)) {
            return block;
        }
        int[] kept = new int[stamps.length];
        int count = 0;
        for (int row = 0; row < stamps.length; row++) {
            long stamp = stamps[row];
            if (count == 0 || stamp != stamps[kept[count - 1]]) {
                kept[count++] = row;
                continue;
            }
            int first = kept[count - 1];
            log.add(
                    equal(block, first, row) ? ReadLog.Trouble.EQUAL_DUPLICATE : ReadLog.Trouble.CONFLICT,
                    () -> Instant.ofEpochMilli(stamp).toString());
            if (Flag.BAD_ROW.in(block.flags()[first])) {
                kept[count - 1] = row;
            }
        }
        return block.select(Arrays.copyOf(kept, count));
    }

    private static boolean rises(long[] stamps, long leastStep) {
        for (int row = 1; row < stamps.length; row++) {
            if (stamps[row] - stamps[row - 1] < leastStep) {
                return false;
            }
        }
        return true;
    }

    private static boolean equal(Records block, int first, int second) {
        for (String name : block.names()) {
            double[] values = block.column(name);
            if (values[first] != values[second] && !(Double.isNaN(values[first]) && Double.isNaN(values[second]))) {
                return false;
            }
        }
        return true;
    }
}
