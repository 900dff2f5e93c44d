package dev.gnomon.spectrum;

import static dev.gnomon.testing.Scores.measured;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.internal.Curves;
import dev.gnomon.internal.simd.SkyBlock;
import dev.gnomon.internal.simd.SpectralKernel;
import dev.gnomon.internal.simd.VectorSupport;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.internal.Optics;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTwinsTest {
    private static final double TOLERANCE = 2e-5;
    private static final Optics STANDARD = new Optics(OpticalTable.BIRD_RIORDAN, SpectralResponse.LI200);

    /** CI names the kernel that each of its runs must get: scalar, vector, or vector with its lanes. */
    @Test
    void theExpectedKernelRuns() {
        String ran = Kernel.fastest() == Kernel.SCALAR ? "scalar" : "vector" + VectorSupport.lanes();
        System.out.println("kernel: " + ran + " on Java " + Runtime.version().feature());
        String expected = System.getProperty("test.kernel", "any");
        assertThat(ran).matches(expected.equals("any") ? "scalar|vector(4|8|16)" : expected + "\\d*");
        assertThat(Kernel.vectorObstacle().isPresent()).isEqualTo(ran.equals("scalar"));
    }

    @Test
    void demandingAKernelThatCannotRunIsAnError() {
        assumeTrue(Kernel.fastest() == Kernel.SCALAR);
        assertThatThrownBy(Kernel.VECTOR::require)
                .hasMessageContaining(Kernel.vectorObstacle().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 255, 383, 384})
    void twinsAgreeOnAnyLength(int size) {
        assertThat(worstDifference(STANDARD, size, size)).isLessThan(TOLERANCE);
    }

    @Test
    void twinsAgreeOnManySkies() {
        double worst = IntStream.range(0, 20)
                .mapToDouble(seed -> worstDifference(STANDARD, 256, 1000 + seed))
                .max()
                .orElseThrow();
        assertThat(measured("vector against scalar, worst relative difference", worst))
                .isLessThan(TOLERANCE);
    }

    @Test
    void twinsAgreeOnAFineGridWithAnotherSensor() {
        OpticalTable coarse = OpticalTable.BIRD_RIORDAN;
        double[] grid = IntStream.range(0, 2002)
                .mapToDouble(i -> 300 * Math.pow(4000.0 / 300, i / 2001.0))
                .toArray();
        UnaryOperator<double[]> onGrid = column -> Arrays.stream(grid)
                .map(nm -> Curves.held(coarse.wavelengthsNm(), column, nm))
                .toArray();
        OpticalTable fine = OpticalTable.of(
                "fine",
                grid,
                onGrid.apply(coarse.extraterrestrialWm2Nm()),
                onGrid.apply(coarse.water()),
                onGrid.apply(coarse.ozone()),
                onGrid.apply(coarse.mixedGases()));
        SpectralResponse cell =
                SpectralResponse.of("cell", new double[] {350, 600, 900, 1000, 1180}, new double[] {5, 48, 66, 55, 0});
        assertThat(worstDifference(new Optics(fine, cell), 64, 7)).isLessThan(TOLERANCE);
    }

    @Test
    void aRecordDoesNotDependOnItsNeighbours() {
        SkyBlock many = run(STANDARD.newKernel(Kernel.fastest()), 200, 5, true);
        SkyBlock few = run(STANDARD.newKernel(Kernel.fastest()), 3, 5, true);
        assertThat(Arrays.copyOf(few.diffuseResponsivity, 3)).isEqualTo(Arrays.copyOf(many.diffuseResponsivity, 3));
    }

    @Test
    void extremeSkiesGiveNumbers() {
        SkyBlock block = new SkyBlock();
        for (int corner = 0; corner < 256; corner++) {
            int bits = corner;
            int[] high = IntStream.range(0, 8).map(bit -> (bits >> bit) & 1).toArray();
            Aerosol aerosol = new Aerosol(5 * high[0] - 1, 5 * high[0] - 1, high[1], 0.95 * high[2]);
            Optics.put(
                    new Sky(90 * high[3], 250 + 950 * high[4], 15 * high[5], high[5], 8 * high[6], aerosol, high[7]),
                    190 * high[4] - 90,
                    block,
                    block.size++);
        }
        STANDARD.newKernel(Kernel.fastest()).clearSky(block);
        for (double[] result : new double[][] {
            block.globalResponsivity,
            block.beamResponsivity,
            block.diffuseResponsivity,
            block.clearDniWm2,
            block.clearDhiWm2
        }) {
            assertThat(Arrays.stream(result)).allMatch(Double::isFinite);
        }
    }

    private static double worstDifference(Optics optics, int size, long seed) {
        assumeTrue(Kernel.fastest() == Kernel.VECTOR);
        double worst = 0;
        for (boolean clouds : new boolean[] {false, true}) {
            SkyBlock vector = run(optics.newKernel(Kernel.VECTOR), size, seed, clouds);
            SkyBlock scalar = run(optics.newKernel(Kernel.SCALAR), size, seed, clouds);
            for (int i = 0; i < size; i++) {
                worst = Math.max(worst, Math.abs(vector.clearGhiWm2(i) / scalar.clearGhiWm2(i) - 1));
                worst = Math.max(worst, Math.abs(vector.globalResponsivity[i] / scalar.globalResponsivity[i] - 1));
                worst = Math.max(worst, Math.abs(vector.beamResponsivity[i] / scalar.beamResponsivity[i] - 1));
                worst = Math.max(worst, Math.abs(vector.diffuseResponsivity[i] / scalar.diffuseResponsivity[i] - 1));
            }
        }
        return worst;
    }

    private static SkyBlock run(SpectralKernel kernel, int size, long seed, boolean clouds) {
        SkyBlock block = new SkyBlock();
        block.size = size;
        Random random = new Random(seed);
        for (int i = 0; i < size; i++) {
            Optics.put(randomSky(random), random.nextDouble(-40, 70), block, i);
        }
        kernel.clearSky(block);
        if (clouds) {
            Random weather = new Random(seed);
            for (int i = 0; i < size; i++) {
                double beamShare = weather.nextBoolean() ? weather.nextDouble() : weather.nextInt(2);
                block.measuredDniWm2[i] = block.clearDniWm2[i] * beamShare;
                block.measuredGhiWm2[i] = block.measuredDniWm2[i] * block.cosZenith[i]
                        + block.clearDhiWm2[i] * weather.nextDouble(0.7, 3);
            }
            kernel.prepare(block);
            kernel.allSky(block, 0, size);
        }
        return block;
    }

    /** A fifth each of the skies have no aerosol, soot, pure scattering, snow and a low sun. */
    private static Sky randomSky(Random random) {
        double omega = switch (random.nextInt(5)) {
            case 0 -> random.nextDouble(0.2, 0.7);
            case 1 -> 1;
            default -> random.nextDouble(0.8, 1);
        };
        return new Sky(
                random.nextInt(5) == 0 ? random.nextDouble(80, 90) : random.nextDouble(80),
                random.nextDouble(550, 1050),
                random.nextDouble(0.02, 7),
                random.nextDouble(0.15, 0.5),
                random.nextInt(5) == 0 ? 0 : 3 * Math.pow(random.nextDouble(), 3),
                new Aerosol(
                        random.nextDouble(-0.2, 2.2),
                        random.nextDouble(-0.2, 2.2),
                        omega,
                        random.nextDouble(0.4, 0.85)),
                random.nextInt(5) == 0 ? 0.95 : random.nextDouble(0.4));
    }
}
