package dev.gnomon.benchmarks.internal;

import dev.gnomon.sun.SunTrack;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The sun's zenith angle and air mass over a day, per record. */
public class SunBenchmark extends Suite {
    private final long[] stamps = LongStream.range(0, SimulatedStation.DAY)
            .map(minute -> 1_616_000_000_000L + 60_000 * minute)
            .toArray();

    @Benchmark
    @OperationsPerInvocation(SimulatedStation.DAY)
    public SunTrack track() {
        return SunTrack.of(SimulatedStation.SITE, stamps, -30_000);
    }
}
