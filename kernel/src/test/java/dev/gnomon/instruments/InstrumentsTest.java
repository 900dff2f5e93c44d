package dev.gnomon.instruments;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentsTest {
    @ParameterizedTest
    @CsvSource({"30, 687, 2.50, 1.63, 3.37", "25.4, 577, 2.52, 1.49, 3.55", "60, 687, 4.99, 4.13, 5.85"})
    void shadeAnglesAreThoseOfBlum(double radiusMm, double distanceMm, double opening, double slope, double limit) {
        Shade shade = new Shade(radiusMm, distanceMm, 10.4);
        assertThat(Arrays.stream(Shade.Angle.values())
                        .mapToDouble(shade::angleDeg)
                        .toArray())
                .containsExactly(new double[] {opening, slope, limit}, within(0.005));
    }

    @Test
    void blumsTolerancesMoveEachAngleByJustUnderAThirdOfADegree() {
        for (Shade.Angle angle : Shade.Angle.values()) {
            assertThat(new Shade(30, 687, 10.4).worstChangeDeg(angle, 3, 5)).isBetween(0.25, 0.3);
            assertThat(new Shade(60, 687, 10.4).worstChangeDeg(angle, 3, 5)).isBetween(0.25, 0.3);
        }
    }

    @Test
    void anSpn1SeesHalfTheSkyAndAllOfTheSun() {
        double[] detectors = {60, 660, 310, 60, 500, 660, 90};
        assertThat(Spn1.dhiWm2(detectors)).isEqualTo(120);
        assertThat(Spn1.ghiWm2(detectors)).isEqualTo(720);
        assertThat(Spn1.scaledDhiWm2(120, 720, Spn1.DIFFUSE_FACTOR)).isCloseTo(126, within(1e-12));
        assertThat(Spn1.scaledDhiWm2(120, 122, Spn1.DIFFUSE_FACTOR)).isEqualTo(122);
        detectors[3] = NaN;
        assertThat(Spn1.ghiWm2(detectors)).isNaN();
        assertThatThrownBy(() -> Spn1.dhiWm2(1, 2, 3)).hasMessageContaining("7 detectors");
    }

    @Test
    void aCsd3sCoefficientsAreRecovered() {
        Random random = new Random(1);
        double[] dni = random.doubles(200, 0, 900).toArray();
        double[][] diodes = new double[3][dni.length];
        for (int i = 0; i < dni.length; i++) {
            double sky = random.nextDouble(20, 150);
            diodes[0][i] = dni[i] / 2 + 1.4 * sky;
            diodes[1 + i % 2][i] = sky;
            diodes[2 - i % 2][i] = sky + dni[i] / 2;
        }
        Csd3 fitted = Csd3.fit(diodes[0], diodes[1], diodes[2], dni);
        assertThat(fitted.sensitivity()).isCloseTo(2, within(1e-9));
        assertThat(fitted.shading()).isCloseTo(1.4, within(1e-9));
        assertThat(fitted.dniWm2(470, 450, 50)).isCloseTo(800, within(1e-6));
    }

    @Test
    void theMs90CorrectionRemovesAnErrorThatGrowsAsTheSunDims() {
        double[] truth = new Random(1).doubles(500, 100, 900).toArray();
        double[] readings = Arrays.stream(truth)
                .map(dni -> dni * (1 + 0.25 * Math.exp(-dni / 400)))
                .toArray();
        Ms90 fitted = Ms90.fit(readings, truth);
        for (int i = 0; i < truth.length; i++) {
            assertThat(fitted.dniWm2(readings[i]) / truth[i]).isCloseTo(1, within(0.02));
        }
        assertThat(fitted.dniWm2(1200) / 1200).isCloseTo(fitted.dniWm2(1000) / 1000, within(1e-12));
        assertThat(Ms90.of(fitted.coefficients(), fitted.fittedUpToWm2()).dniWm2(300))
                .isEqualTo(fitted.dniWm2(300));
        Arrays.fill(readings, 500);
        assertThatThrownBy(() -> Ms90.fit(readings, truth)).hasMessageContaining("vary too little");
    }

    @Property(seed = "5", tries = 100)
    void closureGoesBothWays(
            @ForAll @DoubleRange(max = 1100) double dni,
            @ForAll @DoubleRange(max = 600) double dhi,
            @ForAll @DoubleRange(max = 88) double zenithDeg) {
        double ghi = Closure.ghiWm2(dni, dhi, zenithDeg);
        assertThat(Closure.dniWm2(ghi, dhi, zenithDeg)).isCloseTo(dni, within(1e-9));
        assertThat(Closure.dhiWm2(ghi, dni, zenithDeg)).isCloseTo(dhi, within(1e-9));
    }

    @Test
    void theBeamIsProjectedOnlyWhileTheSunIsUp() {
        assertThat(Closure.ghiWm2(800, 100, 60)).isCloseTo(500, within(1e-9));
        assertThat(Closure.ghiWm2(-2, -1, 120)).isEqualTo(-1);
        assertThat(Closure.dniWm2(12, 10, 89.9)).isZero();
        assertThat(Closure.dniWm2(NaN, 10, 89.9)).isNaN();
        assertThat(Circumsolar.horizontalWm2(20, 60)).isCloseTo(10, within(1e-12));
        assertThat(Circumsolar.shareOfDni(20, 800)).isEqualTo(0.025);
        assertThat(Circumsolar.shareOfDhi(20, 100, 60)).isCloseTo(0.1, within(1e-12));
        assertThat(Circumsolar.shareOfDni(20, 0)).isNaN();
    }
}
