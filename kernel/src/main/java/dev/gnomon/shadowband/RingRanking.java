package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.internal.Names;
import dev.gnomon.statistics.RankSums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The raw reading and the six models in order of one statistic: on one plane, or by rank sums over several. */
public final class RingRanking {
    /** What is ranked: {@code raw}, then each method. */
    public static final List<String> NAMES = names();

    private final RankSums sums;

    private RingRanking(List<RingFit> fits, RingCriterion criterion) {
        List<double[]> planes = new ArrayList<>();
        for (RingFit fit : fits) {
            double[] losses = new double[NAMES.size()];
            Arrays.fill(losses, Double.NaN);
            fit.scores().forEach(score -> losses[NAMES.indexOf(score.name())] = criterion.loss(score.errors()));
            planes.add(losses);
        }
        sums = RankSums.of(planes);
    }

    /** Ranks over the planes or sites of these fits. A model that could not be fitted comes last on its plane. */
    public static RingRanking of(List<RingFit> fits, RingCriterion criterion) {
        if (fits.isEmpty()) {
            throw new InputException("there is nothing to rank; give at least one fit");
        }
        return new RingRanking(fits, criterion);
    }

    /** Returns the place of one of {@link #NAMES}, from 1. Equal rank sums share the better place. */
    public int rank(String name) {
        return sums.place(indexOf(name));
    }

    /** Returns the sum over the planes of its ranks, in which ties take their mean. */
    public double rankSum(String name) {
        return sums.sum(indexOf(name));
    }

    /**
     * Returns the chance of rank sums this far apart if all were equally good: Friedman's test, corrected for ties, by
     * the χ² approximation. It is empty for a single plane.
     */
    public OptionalDouble friedmanP() {
        return sums.friedmanP();
    }

    private static int indexOf(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("\"" + name + "\" is not ranked; give one of " + String.join(", ", NAMES));
        }
        return NAMES.indexOf(name);
    }

    private static List<String> names() {
        List<String> names = new ArrayList<>(List.of(RingScore.RAW));
        Arrays.stream(RingMethod.values()).map(Names::of).forEach(names::add);
        return List.copyOf(names);
    }
}
