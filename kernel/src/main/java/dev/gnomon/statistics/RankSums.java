package dev.gnomon.statistics;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** Several candidates ranked at each of several sites, and the ranks added up. */
public final class RankSums {
    private final int sites;
    private final double[] sums;
    private final double meanRank;
    private final double squaredDeviations;

    private RankSums(List<double[]> losses) {
        sites = losses.size();
        sums = new double[losses.get(0).length];
        meanRank = (sums.length + 1) / 2.0;
        double squares = 0;
        for (double[] site : losses) {
            Check.length("a site", site.length, sums.length);
            double[] ranks = Ranks.of(Arrays.stream(site)
                    .map(loss -> Double.isFinite(loss) ? loss : Double.MAX_VALUE)
                    .toArray());
            for (int i = 0; i < ranks.length; i++) {
                sums[i] += ranks[i];
                squares += Math.pow(ranks[i] - meanRank, 2);
            }
        }
        squaredDeviations = squares;
    }

    /** Takes each site's loss for every candidate. The least ranks first, a missing one last, and ties share. */
    public static RankSums of(List<double[]> lossesBySite) {
        if (lossesBySite.isEmpty()) {
            throw new InputException("there is nothing to rank; give at least one site");
        }
        return new RankSums(lossesBySite);
    }

    /** Returns a candidate's sum of ranks. */
    public double sum(int candidate) {
        return sums[candidate];
    }

    /** Returns a candidate's place, from 1. Equal sums share the better place. */
    public int place(int candidate) {
        return 1
                + (int) Arrays.stream(sums).filter(sum -> sum < sums[candidate]).count();
    }

    /**
     * Returns the chance of sums this far apart if all were equally good: Friedman's test, corrected for ties, by the χ²
     * approximation. There is none for a single site, or if all tie.
     */
    public OptionalDouble friedmanP() {
        if (sites < 2 || squaredDeviations == 0) {
            return OptionalDouble.empty();
        }
        int freedom = sums.length - 1;
        double spread = Arrays.stream(sums)
                .map(sum -> Math.pow(sum - sites * meanRank, 2))
                .sum();
        return OptionalDouble.of(
                1 - new ChiSquaredDistribution(freedom).cumulativeProbability(freedom * spread / squaredDeviations));
    }
}
