package dev.gnomon.benchmarks.internal;

import dev.gnomon.comparison.Comparison;
import dev.gnomon.comparison.Score;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.statistics.ErrorStatistics;
import dev.gnomon.statistics.Ranks;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Statistics of a year of minutes, per record. */
public class StatisticsBenchmark extends Suite {
    private static final int RECORDS = 525_600;

    private final Random random = new Random(1);
    private final double[] reference = random.doubles(RECORDS, 0, 1000).toArray();
    private final double[] test = Arrays.stream(reference)
            .map(value -> value + 10 * random.nextGaussian())
            .toArray();
    private final Records records = Records.at(
                    LongStream.range(0, RECORDS).map(minute -> minute * 60_000).toArray())
            .with("test", test)
            .with("reference", reference);

    @Benchmark
    @OperationsPerInvocation(RECORDS)
    public ErrorStatistics errors() {
        return ErrorStatistics.of(test, reference);
    }

    @Benchmark
    @OperationsPerInvocation(RECORDS)
    public OptionalDouble spearman() {
        return Ranks.spearman(test, reference);
    }

    /** Pairing, every statistic and a thousand resamples of the days. */
    @Benchmark
    @OperationsPerInvocation(RECORDS)
    public Score comparison() {
        return Comparison.against("reference", records, Timing.MINUTE_END)
                .build()
                .score("test");
    }
}
