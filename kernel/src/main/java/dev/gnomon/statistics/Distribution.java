package dev.gnomon.statistics;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.util.Arrays;

/** The finite values of a sample, sorted once, for percentiles and box plots. */
public final class Distribution {
    private final double[] sorted;

    private Distribution(double[] sorted) {
        this.sorted = sorted;
    }

    /** Sorts a copy of the finite values. It is an error if there are none. */
    public static Distribution of(double[] values) {
        double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
        if (finite.length == 0) {
            throw new InputException("there are no values to take percentiles of; give at least one");
        }
        Arrays.sort(finite);
        return new Distribution(finite);
    }

    /** Returns the number of values, at least 1. */
    public int n() {
        return sorted.length;
    }

    /** Returns a percentile from 0 to 100, linear between neighbouring values (Hyndman and Fan's type 7). */
    public double percentile(double percent) {
        double place = Check.range("the percentile", percent, 0, 100, "") / 100 * (sorted.length - 1);
        int below = (int) place;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (sorted[above] - sorted[below]) * (place - below);
    }

    /** Returns the median. */
    public double median() {
        return percentile(50);
    }

    /** Returns what a box plot shows. Unlike this object, it does not hold the values. */
    public Box box() {
        return new Box(this, Arrays.stream(sorted).average().orElseThrow());
    }
}
