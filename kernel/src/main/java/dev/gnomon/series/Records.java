package dev.gnomon.series;

import dev.gnomon.internal.Check;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A block of records as columns: stamps, flags and named values, with NaN for a missing value.
 *
 * <p>The arrays are shared, not copied. Do not change one after handing the block on.
 */
public final class Records {
    private final long[] epochMillis;
    private final long[] flags;
    private final Map<String, double[]> columns;

    private Records(long[] epochMillis, long[] flags, Map<String, double[]> columns) {
        this.epochMillis = epochMillis;
        this.flags = flags;
        this.columns = columns;
    }

    /** Starts a block with these stamps, no flags and no columns. */
    public static Records at(long[] epochMillis) {
        return at(epochMillis, new long[epochMillis.length]);
    }

    /** Starts a block with these stamps and {@link Flag} bits. */
    public static Records at(long[] epochMillis, long[] flags) {
        Check.length("flags", flags.length, epochMillis.length);
        return new Records(epochMillis, flags, Map.of());
    }

    /** Joins blocks end to end. A column that only some have is missing in the others. */
    public static Records concat(List<Records> blocks) {
        if (blocks.size() == 1) {
            return blocks.get(0);
        }
        int size = 0;
        Set<String> names = new LinkedHashSet<>();
        for (Records block : blocks) {
            size = Math.addExact(size, block.size());
            names.addAll(block.names());
        }
        Records joined = new Records(new long[size], new long[size], new LinkedHashMap<>());
        for (String name : names) {
            joined.columns.put(name, new double[size]);
        }
        int at = 0;
        for (Records block : blocks) {
            System.arraycopy(block.epochMillis, 0, joined.epochMillis, at, block.size());
            System.arraycopy(block.flags, 0, joined.flags, at, block.size());
            for (String name : names) {
                System.arraycopy(block.column(name), 0, joined.column(name), at, block.size());
            }
            at += block.size();
        }
        return joined;
    }

    /** Returns this block with a column added or replaced. {@link Columns} has the standard names. */
    public Records with(String name, double[] values) {
        Check.length(name, values.length, size());
        Map<String, double[]> extended = new LinkedHashMap<>(columns);
        extended.put(name, values);
        return new Records(epochMillis, flags, extended);
    }

    /** Returns the number of records. */
    public int size() {
        return epochMillis.length;
    }

    /** Returns the stamps, in milliseconds since 1970-01-01T00:00Z. */
    public long[] epochMillis() {
        return epochMillis;
    }

    /** Returns each record's {@link Flag} bits. */
    public long[] flags() {
        return flags;
    }

    /** Returns the names of the columns, in the order in which they were added. */
    public Set<String> names() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    /** Tells whether the block has a column. */
    public boolean has(String name) {
        return columns.containsKey(name);
    }

    /** Returns a column's values, all NaN if the block has no such column. */
    public double[] column(String name) {
        double[] values = columns.get(name);
        if (values == null) {
            values = new double[size()];
            Arrays.fill(values, Double.NaN);
        }
        return values;
    }

    /** Returns the records from {@code from} up to but not including {@code to}. */
    public Records slice(int from, int to) {
        if (from == 0 && to == size()) {
            return this;
        }
        Map<String, double[]> sliced = new LinkedHashMap<>();
        for (Map.Entry<String, double[]> column : columns.entrySet()) {
            sliced.put(column.getKey(), Arrays.copyOfRange(column.getValue(), from, to));
        }
        return new Records(Arrays.copyOfRange(epochMillis, from, to), Arrays.copyOfRange(flags, from, to), sliced);
    }

    /** Returns the records at the given rows, in that order. */
    public Records select(int[] rows) {
        Records chosen = new Records(new long[rows.length], new long[rows.length], new LinkedHashMap<>());
        for (int i = 0; i < rows.length; i++) {
            chosen.epochMillis[i] = epochMillis[rows[i]];
            chosen.flags[i] = flags[rows[i]];
        }
        for (Map.Entry<String, double[]> column : columns.entrySet()) {
            double[] source = column.getValue();
            double[] values = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                values[i] = source[rows[i]];
            }
            chosen.columns.put(column.getKey(), values);
        }
        return chosen;
    }

    /** In a block whose stamps rise, returns the first row at or after an instant, or {@link #size()}. */
    public int firstAtOrAfter(long instantEpochMillis) {
        int found = Arrays.binarySearch(epochMillis, instantEpochMillis);
        return found >= 0 ? found : -found - 1;
    }
}
