package dev.gnomon.benchmarks.internal.runner;

import java.util.Collection;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * One benchmark in one JVM: the medians of its iterations.
 *
 * @param nanos the time of an operation
 * @param ratio that time over the reference workload's
 * @param bytes allocated by an operation
 */
record Score(double nanos, double ratio, double bytes) {
    static double median(Collection<Double> values) {
        return new Median().evaluate(values.stream().mapToDouble(value -> value).toArray());
    }
}
