package dev.gnomon.benchmarks.internal;

import dev.gnomon.integration.Integrals;
import dev.gnomon.integration.Integrator;
import dev.gnomon.spectrum.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The five integrals of a user's spectrum, through the public call, per spectrum. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class IntegrationBenchmark extends Suite {
    /** As many as the standard has. On 2,002 points they take 288 kB, which fits in the second-level cache. */
    private static final int SPECTRA = 18;

    @Param({"VECTOR", "SCALAR"})
    public Kernel kernel;

    @Param({"122", "2002", "8192"})
    public int points;

    private final double[][] spectra = new double[SPECTRA][];
    private Integrator integrator;

    @Setup
    public void setUp() {
        double[] grid = IntStream.range(0, points)
                .mapToDouble(i -> 280 + 3720.0 * i / (points - 1))
                .toArray();
        integrator = Integrator.on(grid).kernel(kernel).build();
        Random random = new Random(1);
        Arrays.setAll(spectra, s -> random.doubles(points).toArray());
    }

    @Benchmark
    @OperationsPerInvocation(SPECTRA)
    public List<Integrals> integrate() {
        return integrator.integrate(spectra);
    }
}
