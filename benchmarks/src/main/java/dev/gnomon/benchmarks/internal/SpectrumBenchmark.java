package dev.gnomon.benchmarks.internal;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.internal.Curves;
import dev.gnomon.internal.simd.SkyBlock;
import dev.gnomon.internal.simd.SpectralKernel;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.internal.Optics;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A spectrum with its integrals, per record. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class SpectrumBenchmark extends Suite {
    @Param({"VECTOR", "SCALAR"})
    public Kernel kernel;

    @Param({"122", "2002"})
    public int bands;

    private final SkyBlock skies = new SkyBlock();
    private SpectralKernel worker;

    /** Returns the built-in table on a grid of any size. Each band is split evenly, which keeps the mix of absorbers. */
    static OpticalTable table(int bands) {
        OpticalTable builtIn = OpticalTable.BIRD_RIORDAN;
        double[] index = IntStream.range(0, 122).asDoubleStream().toArray();
        double[] position = IntStream.range(0, bands)
                .mapToDouble(i -> i * 121.0 / (bands - 1))
                .toArray();
        UnaryOperator<double[]> nearest = column ->
                Arrays.stream(position).map(at -> column[(int) Math.round(at)]).toArray();
        return OpticalTable.of(
                bands + " bands",
                Arrays.stream(position)
                        .map(at -> Curves.held(index, builtIn.wavelengthsNm(), at))
                        .toArray(),
                nearest.apply(builtIn.extraterrestrialWm2Nm()),
                nearest.apply(builtIn.water()),
                nearest.apply(builtIn.ozone()),
                nearest.apply(builtIn.mixedGases()));
    }

    @Setup
    public void setUp() {
        worker = new Optics(table(bands), SpectralResponse.LI200).newKernel(kernel);
        Random random = new Random(1);
        skies.size = SkyBlock.CAPACITY;
        for (int i = 0; i < skies.size; i++) {
            Sky sky = new Sky(
                    random.nextDouble(85),
                    1000,
                    random.nextDouble(0.3, 4),
                    0.3,
                    random.nextDouble(0.02, 0.6),
                    Aerosol.REFERENCE,
                    0.2);
            Optics.put(sky, random.nextDouble(10, 40), skies, i);
            skies.measuredDniWm2[i] = random.nextDouble(500);
            skies.measuredGhiWm2[i] = (skies.measuredDniWm2[i] + 200) * skies.cosZenith[i];
        }
    }

    @Benchmark
    @OperationsPerInvocation(SkyBlock.CAPACITY)
    public SkyBlock clearSky() {
        worker.clearSky(skies);
        return skies;
    }

    @Benchmark
    @OperationsPerInvocation(SkyBlock.CAPACITY)
    public SkyBlock allSky() {
        worker.prepare(skies);
        worker.allSky(skies, 0, skies.size);
        return skies;
    }
}
