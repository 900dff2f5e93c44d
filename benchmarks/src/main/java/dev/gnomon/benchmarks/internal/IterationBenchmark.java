package dev.gnomon.benchmarks.internal;

import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.series.Records;
import dev.gnomon.spectrum.Kernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The whole correction of cloudless days, where every lit record is iterated; per record, nights included. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class IterationBenchmark extends Suite {
    private static final int RECORDS = 4 * SimulatedStation.DAY;

    @Param({"VECTOR", "SCALAR"})
    public Kernel kernel;

    @Param({"122", "2002"})
    public int bands;

    private CorrectionSettings settings;
    private Records readings;

    @Setup
    public void setUp() {
        settings = SimulatedStation.SETTINGS.withKernel(kernel).withTable(SpectrumBenchmark.table(bands));
        readings = SimulatedStation.minutes(RECORDS, 0);
    }

    @Benchmark
    @OperationsPerInvocation(RECORDS)
    public void sunnyDays(Blackhole results) {
        Corrector corrector = new Corrector(settings, Runnable::run, results::consume);
        corrector.accept(readings);
        corrector.finish();
    }
}
