package dev.gnomon.benchmarks.internal;

import dev.gnomon.calibration.CalibrationResult;
import dev.gnomon.calibration.CalibrationSettings;
import dev.gnomon.calibration.Calibrator;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.quality.QualityControl;
import dev.gnomon.quality.QualityResult;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.simulation.internal.Simulator;
import dev.gnomon.sun.Site;
import java.time.Instant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Warmup;

/** A simulated year of minutes on one thread, per record. The goal of a year in 10 s is 19,000 ns. */
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class CalibrationBenchmark extends Suite {
    private static final int MINUTES = 525_600;

    private final CorrectionSettings station = CorrectionSettings.of(new Site(37.091, -2.358, 500), Timing.MINUTE_END);
    private final Records year = new Simulator(station, 1, Simulator.USUAL_CLOUDINESS, 1.03)
            .simulate(Instant.parse("2021-01-01T00:01:00Z"), MINUTES);

    /** All that {@code calibrate} computes, the held-out comparison included. */
    @Benchmark
    @OperationsPerInvocation(MINUTES)
    public CalibrationResult physical() {
        return Calibrator.calibrate(CalibrationSettings.of(station), year, Runnable::run);
    }

    /** The same with the directional fit. */
    @Benchmark
    @OperationsPerInvocation(MINUTES)
    public CalibrationResult directional() {
        return Calibrator.calibrate(CalibrationSettings.of(station).withDirectional(true), year, Runnable::run);
    }

    /** Every quality test, with the sun's position. */
    @Benchmark
    @OperationsPerInvocation(MINUTES)
    public QualityResult quality() {
        return QualityControl.of(station.site(), station.timing()).checkReference(year);
    }
}
