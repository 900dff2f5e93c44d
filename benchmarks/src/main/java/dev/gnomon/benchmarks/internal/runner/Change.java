package dev.gnomon.benchmarks.internal.runner;

import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** How many times slower a benchmark has become, with a 95 % confidence interval. */
record Change(double estimate, double low, double high) {
    /** A smaller slowdown is let pass however sure it is: a new build of the JVM can cause as much. */
    static final double TOLERATED = 1.15;

    /** Student's t on the logarithms, with one variance for both runs since the same machine makes the noise. */
    static Change between(List<Double> before, List<Double> after) {
        DescriptiveStatistics old = logarithms(before);
        DescriptiveStatistics now = logarithms(after);
        int freedom = before.size() + after.size() - 2;
        double variance = (old.getVariance() * (before.size() - 1) + now.getVariance() * (after.size() - 1)) / freedom;
        double margin = new TDistribution(freedom).inverseCumulativeProbability(0.975)
                * Math.sqrt(variance * (1.0 / before.size() + 1.0 / after.size()));
        double difference = now.getMean() - old.getMean();
        return new Change(Math.exp(difference), Math.exp(difference - margin), Math.exp(difference + margin));
    }

    boolean isSlowdown() {
        return estimate > TOLERATED && low > 1;
    }

    /** Tells whether more runs are worth their time before a verdict. */
    boolean isSuspect() {
        return estimate > 1.1;
    }

    private static DescriptiveStatistics logarithms(List<Double> ratios) {
        return new DescriptiveStatistics(ratios.stream().mapToDouble(Math::log).toArray());
    }
}
