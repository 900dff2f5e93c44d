package dev.gnomon.internal;

import dev.gnomon.InputException;
import java.math.BigDecimal;
import java.time.Instant;

/** Validation for the public edge. Each message gives the value and what is allowed. */
public final class Check {
    private Check() {}

    /** Returns the value if it lies from {@code min} to {@code max}; NaN never does. */
    public static double range(String name, double value, double min, double max, String unit) {
        if (!(value >= min && value <= max)) {
            throw new InputException(name + " is " + plain(value) + "; give a value from " + plain(min) + " to "
                    + plain(max) + (unit.isEmpty() ? "" : " " + unit));
        }
        return value;
    }

    /** Requires two or more finite values, each above the one before. */
    public static void ascending(String name, double[] values) {
        if (values.length < 2) {
            throw new InputException(name + " has " + values.length + " values; give at least 2");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || (i > 0 && values[i] <= values[i - 1])) {
                throw new InputException(
                        name + " repeats or goes backward at " + plain(values[i]) + "; give each once, rising");
            }
        }
    }

    /** Requires each stamp to be later than the one before. */
    public static void timeOrder(long[] epochMillis) {
        for (int row = 1; row < epochMillis.length; row++) {
            if (epochMillis[row] <= epochMillis[row - 1]) {
                throw new InputException("the stamp " + Instant.ofEpochMilli(epochMillis[row]) + " follows "
                        + Instant.ofEpochMilli(epochMillis[row - 1]) + "; give records in time order, each stamp once");
            }
        }
    }

    /** Requires a column to be as long as its companions. */
    public static void length(String name, int length, int expected) {
        if (length != expected) {
            throw new InputException(name + " has " + length + " values; give " + expected + ", one for each row");
        }
    }

    /** Formats a number as a person would type it, in any locale. */
    public static String plain(double value) {
        if (!Double.isFinite(value) || Math.abs(value) > 1e15) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
