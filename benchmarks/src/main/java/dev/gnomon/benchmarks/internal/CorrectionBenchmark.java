package dev.gnomon.benchmarks.internal;

import dev.gnomon.correction.Corrector;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The correction of a year in memory, per record, under the collector that the launcher picks. */
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC", jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 12, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class CorrectionBenchmark extends Suite {
    private static final int RECORDS = 365 * SimulatedStation.DAY;

    @Param({"1", "2"})
    public int threads;

    private Workers workers;
    private Records readings;

    @Setup
    public void setUp() {
        workers = new Workers(threads);
        Records simulated = SimulatedStation.minutes(RECORDS, SimulatedStation.CLOUDINESS);
        readings = Records.at(simulated.epochMillis());
        for (String name : simulated.names()) {
            readings = name.endsWith("_ref") ? readings : readings.with(name, simulated.column(name));
        }
    }

    @TearDown
    public void tearDown() {
        workers.close();
    }

    @Benchmark
    @OperationsPerInvocation(RECORDS)
    public void year(Blackhole results) {
        Corrector corrector = new Corrector(SimulatedStation.SETTINGS, workers, results::consume);
        corrector.accept(readings);
        corrector.finish();
    }
}
