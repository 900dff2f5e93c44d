package dev.gnomon.series.internal;

import dev.gnomon.series.Flag;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts rows, and the rows that carry each flag. */
public final class FlagCounts {
    private final long[] byBit = new long[Long.SIZE];
    private long rows;

    /** Counts a block's flags. */
    public void add(long[] flags) {
        rows += flags.length;
        for (long set : flags) {
            for (long rest = set; rest != 0; rest &= rest - 1) {
                byBit[Long.numberOfTrailingZeros(rest)]++;
            }
        }
    }

    /** Returns how many rows were counted. */
    public long rows() {
        return rows;
    }

    /** Returns how many rows carry a flag. */
    public long count(Flag flag) {
        return byBit[Long.numberOfTrailingZeros(flag.bit())];
    }

    /** Returns the count of every flag by its word, zeros included. */
    public Map<String, Long> byWord() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Flag flag : Flag.values()) {
            counts.put(flag.word(), count(flag));
        }
        return counts;
    }
}
