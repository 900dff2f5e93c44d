package dev.gnomon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Error measures written out plainly, with none of the code under test. */
public final class Scores {
    private Scores() {}

    /** Returns the RMSD of the chosen rows as a percentage of the reference's mean; NaN if one has no value. */
    public static double relativeRmsdPercent(double[] test, double[] reference, IntPredicate chosen) {
        int[] rows = IntStream.range(0, test.length).filter(chosen).toArray();
        assertThat(rows).as("rows scored").isNotEmpty();
        double square = IntStream.of(rows)
                .mapToDouble(i -> Math.pow(test[i] - reference[i], 2))
                .average()
                .orElseThrow();
        return 100
                * Math.sqrt(square)
                / IntStream.of(rows).mapToDouble(i -> reference[i]).average().orElseThrow();
    }

    /** Prints a figure that the docs quote, and returns it. */
    public static double measured(String what, double value) {
        System.out.printf(Locale.ROOT, "measured: %s = %.4g%n", what, value);
        return value;
    }
}
