package dev.gnomon.benchmarks.internal.runner;

import java.util.Collection;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * One benchmark in one JVM.
 *
 * @param nanos the median time of an operation
 * @param ratio its best time over the reference workload's best, since noise only ever adds time
 * @param bytes allocated by an operation
 */
record Score(double nanos, double ratio, double bytes) {
    static double median(Collection<Double> values) {
        return new Median().evaluate(values.stream().mapToDouble(value -> value).toArray());
    }
}
