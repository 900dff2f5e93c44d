package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.internal.Names;
import dev.gnomon.statistics.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** The raw reading and the six models in order of one statistic: on one plane, or by rank sums over several. */
public final class RingRanking {
    /** What is ranked: {@code raw}, then each method. */
    public static final List<String> NAMES = names();

    private final int planes;
    private final double[] rankSums = new double[NAMES.size()];
    private double squaredDeviations;

    private RingRanking(List<RingFit> fits, RingCriterion criterion) {
        planes = fits.size();
        for (RingFit fit : fits) {
            double[] losses = new double[NAMES.size()];
            Arrays.fill(losses, Double.MAX_VALUE);
            fit.scores().forEach(score -> losses[NAMES.indexOf(score.name())] = criterion.loss(score.errors()));
            double[] ranks = Ranks.of(losses);
            for (int i = 0; i < ranks.length; i++) {
                rankSums[i] += ranks[i];
                squaredDeviations += Math.pow(ranks[i] - meanRank(), 2);
            }
        }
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
        double own = rankSum(name);
        return 1 + (int) Arrays.stream(rankSums).filter(sum -> sum < own).count();
    }

    /** Returns the sum over the planes of its ranks, in which ties take their mean. */
    public double rankSum(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("\"" + name + "\" is not ranked; give one of " + String.join(", ", NAMES));
        }
        return rankSums[NAMES.indexOf(name)];
    }

    /**
     * Returns the chance of rank sums this far apart if all were equally good: Friedman's test, corrected for ties, by
     * the χ² approximation. It is empty for a single plane.
     */
    public OptionalDouble friedmanP() {
        if (planes < 2 || squaredDeviations == 0) {
            return OptionalDouble.empty();
        }
        int freedom = NAMES.size() - 1;
        double spread = Arrays.stream(rankSums)
                .map(sum -> Math.pow(sum - planes * meanRank(), 2))
                .sum();
        return OptionalDouble.of(
                1 - new ChiSquaredDistribution(freedom).cumulativeProbability(freedom * spread / squaredDeviations));
    }

    private static double meanRank() {
        return (NAMES.size() + 1) / 2.0;
    }

    private static List<String> names() {
        List<String> names = new ArrayList<>(List.of(RingScore.RAW));
        Arrays.stream(RingMethod.values()).map(Names::of).forEach(names::add);
        return List.copyOf(names);
    }
}
