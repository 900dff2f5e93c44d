package dev.gnomon.benchmarks.internal.runner;

import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Times a fixed workload just before and after each iteration, in the same JVM. Whatever slows the machine slows both,
 * so their ratio holds steadier than the time. Stored baselines depend on this workload: never change it.
 */
public final class ReferenceProfiler implements InternalProfiler {
    static final String LABEL = "reference";

    private static final int PASSES = 3000;

    private final double[] values = new double[2048];
    private long state = 1;
    private double nanosBefore;

    @Override
    public String getDescription() {
        return "The time of a fixed reference workload";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        nanosBefore = nanosPerStep();
    }

    @Override
    public Collection<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        return List.of(new ScalarResult(LABEL, (nanosBefore + nanosPerStep()) / 2, "ns", AggregationPolicy.AVG));
    }

    private double nanosPerStep() {
        long start = System.nanoTime();
        for (int pass = 0; pass < PASSES; pass++) {
            pass();
        }
        return (System.nanoTime() - start) / (double) (PASSES * values.length);
    }

    /** Integer, floating-point and memory work, as the suites have. */
    private void pass() {
        long random = state;
        for (int i = 0; i < values.length; i++) {
            random = random * 6364136223846793005L + 1;
            double x = values[(int) (random >>> 53)];
            values[i] = 0.3 + x * (0.2 + x * (0.1 - x * 0.05)) + (random & 0xff) * 1e-3;
        }
        state = random;
    }
}
