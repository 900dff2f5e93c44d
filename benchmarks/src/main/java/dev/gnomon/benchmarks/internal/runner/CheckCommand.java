package dev.gnomon.benchmarks.internal.runner;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;

/** The short form for CI, which judges no speed. */
@Command(name = "check", description = "Check that every benchmark runs, and that the vector kernel allocates nothing.")
final class CheckCommand implements Callable<Integer> {
    /** One boxed vector for each band would be 600 bytes a record; JMH's own bookkeeping is far under one. */
    private static final double MOST_BYTES = 1;

    @Override
    public Integer call() {
        Map<String, Score> all = Jmh.run(Jmh.select(".")
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(10)));
        System.out.println(all.size() + " benchmarks run");
        boolean allocates = false;
        for (Map.Entry<String, Score> kernel : Jmh.run(Jmh.select("SpectrumBenchmark")
                        .param("kernel", "VECTOR")
                        .param("bands", "122")
                        .warmupIterations(6))
                .entrySet()) {
            double bytes = kernel.getValue().bytes();
            System.out.printf(Locale.ROOT, "%s allocates %.3f bytes a record%n", kernel.getKey(), bytes);
            allocates |= !(bytes < MOST_BYTES);
        }
        return allocates ? 1 : 0;
    }
}
