package dev.gnomon.statistics;

import dev.gnomon.internal.Check;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Ranks, and the correlation between them. */
public final class Ranks {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private Ranks() {}

    /** Ranks values from 1, the least first. Ties share their mean rank; a value that is not finite gets NaN. */
    public static double[] of(double[] values) {
        return among(values, rowsWithBoth(values, values));
    }

    /** Returns Spearman's ρ over the rows in which both are finite; nothing if either is constant there. */
    public static OptionalDouble spearman(double[] x, double[] y) {
        Check.length("the second series", y.length, x.length);
        int[] rows = rowsWithBoth(x, y);
        double[] rankX = among(x, rows);
        double[] rankY = among(y, rows);
        double middle = (rows.length + 1) / 2.0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int row : rows) {
            double dx = rankX[row] - middle;
            double dy = rankY[row] - middle;
            xx += dx * dx;
            yy += dy * dy;
            xy += dx * dy;
        }
        return xx * yy == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy))));
    }

    private static int[] rowsWithBoth(double[] x, double[] y) {
        int[] rows = new int[x.length];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i]) && Double.isFinite(y[i])) {
                rows[count++] = i;
            }
        }
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }

    private static double[] among(double[] values, int[] rows) {
        int[] order = sorted(values, rows);
        double[] ranks = new double[values.length];
        Arrays.fill(ranks, Double.NaN);
        int from = 0;
        while (from < order.length) {
            int to = from + 1;
            while (to < order.length && values[order[to]] == values[order[from]]) {
                to++;
            }
            for (int i = from; i < to; i++) {
                ranks[order[i]] = (from + 1.0 + to) / 2;
            }
            from = to;
        }
        return ranks;
    }

    /** Returns the rows in order of value. It is a radix sort, because the JDK cannot sort indices without boxing. */
    private static int[] sorted(double[] values, int[] rows) {
        int[] order = rows.clone();
        long[] keys = new long[rows.length];
        Arrays.setAll(keys, i -> unsignedKey(values[rows[i]]));
        int[] nextOrder = new int[rows.length];
        long[] nextKeys = new long[rows.length];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            int[] places = firstPlaces(keys, shift);
            for (int i = 0; i < keys.length; i++) {
                int place = places[digit(keys[i], shift)]++;
                nextKeys[place] = keys[i];
                nextOrder[place] = order[i];
            }
            System.arraycopy(nextKeys, 0, keys, 0, keys.length);
            System.arraycopy(nextOrder, 0, order, 0, order.length);
        }
        return order;
    }

    private static int[] firstPlaces(long[] keys, int shift) {
        int[] places = new int[DIGITS + 1];
        for (long key : keys) {
            places[digit(key, shift) + 1]++;
        }
        for (int digit = 0; digit < DIGITS; digit++) {
            places[digit + 1] += places[digit];
        }
        return places;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & (DIGITS - 1);
    }

    /** Returns bits that, read as an unsigned number, rise with the value. */
    private static long unsignedKey(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ ((bits >> 63) | Long.MIN_VALUE);
    }
}
