package dev.gnomon.benchmarks.internal.runner;

import dev.gnomon.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs suites, each benchmark in a JVM of its own. */
final class Jmh {
    private Jmh() {}

    /** Starts the options for the benchmarks whose names hold a match of the pattern. */
    static ChainedOptionsBuilder select(String pattern) {
        return new OptionsBuilder()
                .include(pattern)
                .addProfiler(ReferenceProfiler.class)
                .addProfiler(GCProfiler.class)
                .jvmArgs("-Xmx1g")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    /** Returns the scores by name, such as {@code Spectrum.clearSky bands=122 kernel=VECTOR}. */
    static Map<String, Score> run(ChainedOptionsBuilder options) {
        Map<String, Score> scores = new LinkedHashMap<>();
        try {
            for (RunResult run : new Runner(options.build()).run()) {
                Collection<IterationResult> all = run.getAggregatedResult().getIterationResults();
                scores.put(
                        name(run.getParams()),
                        new Score(
                                median(all, one -> one.getPrimaryResult().getScore()),
                                least(all, one -> one.getPrimaryResult().getScore())
                                        / least(all, one -> secondary(one, ReferenceProfiler.LABEL)),
                                median(all, one -> secondary(one, "gc.alloc.rate.norm"))));
            }
        } catch (RunnerException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new InputException(
                    "a benchmark failed, or none has such a name: " + cause + " " + List.of(cause.getSuppressed()), e);
        }
        return scores;
    }

    private static String name(BenchmarkParams params) {
        StringBuilder name = new StringBuilder(params.getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark\\.", "$1."));
        params.getParamsKeys()
                .forEach(key -> name.append(' ').append(key).append('=').append(params.getParam(key)));
        return name.toString();
    }

    private static double secondary(IterationResult iteration, String label) {
        Result<?> result = iteration.getSecondaryResults().get(label);
        return result == null ? Double.NaN : result.getScore();
    }

    private static double least(Collection<IterationResult> iterations, ToDoubleFunction<IterationResult> value) {
        return iterations.stream().mapToDouble(value).min().orElseThrow();
    }

    private static double median(Collection<IterationResult> iterations, ToDoubleFunction<IterationResult> value) {
        List<Double> values = new ArrayList<>();
        iterations.forEach(iteration -> values.add(value.applyAsDouble(iteration)));
        return Score.median(values);
    }
}
