package dev.gnomon.comparison;

import dev.gnomon.InputException;
import dev.gnomon.series.Component;
import dev.gnomon.statistics.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an instrument's deviations depend on (Blum et al. 2026, section 5.3). For DNI and GHI they are relative, where the
 * reference is above 100 W/m². For DHI they are absolute, where it is above 10. For anything else they are absolute.
 */
public final class InfluenceStudy {
    private static final double LEAST_FOR_RELATIVE_WM2 = 100;
    private static final double LEAST_DHI_WM2 = 10;

    private final boolean relative;
    private final int n;
    private final List<Influence> influences = new ArrayList<>();

    InfluenceStudy(@Nullable Component component, Pairs pairs, List<Candidate> candidates) {
        relative = component == Component.DNI || component == Component.GHI;
        double least = relative ? LEAST_FOR_RELATIVE_WM2 : component == null ? Double.NEGATIVE_INFINITY : LEAST_DHI_WM2;
        double[] test = pairs.test();
        double[] reference = pairs.reference();
        int[] rows = IntStream.range(0, test.length)
                .filter(i -> reference[i] > least)
                .toArray();
        if (rows.length == 0) {
            throw new InputException("the reference is never above " + Math.round(least)
                    + " W/m², which the influence study needs; give brighter days");
        }
        n = rows.length;
        double[] deviations = IntStream.of(rows)
                .mapToDouble(i -> relative ? 100 * (test[i] / reference[i] - 1) : test[i] - reference[i])
                .toArray();
        for (Candidate candidate : candidates) {
            double[] values = new double[n];
            Arrays.setAll(values, i -> candidate.values()[rows[i]]);
            Ranks.spearman(values, deviations)
                    .ifPresent(rho ->
                            influences.add(new Influence(candidate.name(), candidate.unit(), rho, values, deviations)));
        }
        influences.sort(Comparator.comparingDouble(influence -> -Math.abs(influence.spearman())));
    }

    /** Tells whether deviations are in percent of the reference, and not in its unit. */
    public boolean isRelative() {
        return relative;
    }

    /** Returns the number of pairs studied. */
    public int n() {
        return n;
    }

    /** Returns the influences, the strongest first. What is unknown or constant is left out. */
    public List<Influence> influences() {
        return List.copyOf(influences);
    }
}
