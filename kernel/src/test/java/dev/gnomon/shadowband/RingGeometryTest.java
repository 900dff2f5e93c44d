package dev.gnomon.shadowband;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.InputException;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Scores;
import dev.gnomon.testing.Shared;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RingGeometryTest {
    private static final double WIDTH = 0.185;
    private static final double ALBEDO = 0.2;

    record Case(double latitude, double declination, double tilt, double azimuth, Profile profile, double fraction) {
        ShadeRing ring() {
            return new ShadeRing(WIDTH, profile, tilt, azimuth);
        }

        RingGeometry geometry() {
            return new RingGeometry(ring(), latitude);
        }

        double factor() {
            return geometry().factor(declination, ALBEDO, fraction);
        }

        double muneerZhang(double clearnessIndex) {
            return geometry().muneerZhangFactor(declination, ALBEDO, fraction, clearnessIndex);
        }
    }

    @Provide
    Arbitrary<Case> cases() {
        return Combinators.combine(
                        evenly(-90, 90),
                        evenly(-23.44, 23.44),
                        evenly(0, 180),
                        evenly(0, 360),
                        Arbitraries.of(Profile.class),
                        evenly(0.1, 1))
                .as(Case::new);
    }

    /** Quarters of the range are frequent, since the poles, the equator and the walls lie there. */
    private static Arbitrary<Double> evenly(double min, double max) {
        return Arbitraries.randomValue(
                random -> min + (max - min) * (random.nextInt(4) == 0 ? random.nextInt(5) / 4.0 : random.nextDouble()));
    }

    @Test
    void matchesQuadratureByOtherSoftware() {
        Csv cases = Shared.csv("checks/shadow-ring.csv");
        double worst = 0;
        for (int i = 0; i < cases.size(); i++) {
            ShadeRing ring = new ShadeRing(
                    cases.numbers("width_over_radius")[i],
                    Profile.valueOf(cases.texts("profile").get(i)),
                    cases.numbers("tilt")[i],
                    cases.numbers("azimuth")[i]);
            double factor = new RingGeometry(ring, cases.numbers("latitude")[i])
                    .factor(
                            cases.numbers("declination")[i],
                            cases.numbers("albedo")[i],
                            cases.numbers("diffuse_fraction")[i]);
            assertThat(factor).as("row %d", i + 2).isCloseTo(cases.numbers("factor")[i], within(2e-5));
            worst = Math.max(worst, Math.abs(factor - cases.numbers("factor")[i]));
        }
        assertThat(cases.size()).isEqualTo(207);
        Scores.measured("largest error of the geometric ring factor", worst);
    }

    @Property(seed = "4")
    void eastEqualsWest(@ForAll("cases") Case c) {
        Case other = new Case(c.latitude, c.declination, c.tilt, 360 - c.azimuth, c.profile, c.fraction);
        assertThat(other.factor()).isCloseTo(c.factor(), within(1e-9));
        assertThat(other.muneerZhang(0.6)).isCloseTo(c.muneerZhang(0.6), within(1e-9));
    }

    @Property(seed = "4")
    void theHemispheresMirror(@ForAll("cases") Case c) {
        Case other = new Case(-c.latitude, -c.declination, c.tilt, (540 - c.azimuth) % 360, c.profile, c.fraction);
        assertThat(other.factor()).isCloseTo(c.factor(), within(1e-9));
        if (c.latitude != 0 || c.declination != 0) {
            assertThat(other.muneerZhang(0.6)).isCloseTo(c.muneerZhang(0.6), within(1e-9));
        }
    }

    @Property(seed = "4")
    void theHorizontalCaseIsDrummonds(@ForAll("cases") Case c) {
        double latitude = toRadians(c.latitude);
        double declination = toRadians(c.declination);
        double sunset = Math.acos(Math.max(-1, Math.min(1, -Math.tan(latitude) * Math.tan(declination))));
        double hidden = 2
                * WIDTH
                / PI
                * Math.pow(cos(declination), 3)
                * (sunset * sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * sin(sunset));
        assertThat(new Case(c.latitude, c.declination, 0, c.azimuth, Profile.I, c.fraction).factor())
                .isCloseTo(1 / (1 - hidden), within(1e-9));
    }

    @Property(seed = "4")
    void theFactorIsAtLeastOne(@ForAll("cases") Case c) {
        assertThat(c.factor()).isGreaterThanOrEqualTo(1).isFinite();
    }

    @Property(seed = "4")
    void isotropicMuneerZhangIsTheGeometricFactor(@ForAll("cases") Case c) {
        RingGeometry.Halves halves = new RingGeometry.Halves(c.ring().normal());
        double share = c.geometry().on(c.declination).hiddenShare(ALBEDO / c.fraction, 0, 0, halves);
        assertThat(1 / (1 - share)).isCloseTo(c.factor(), within(1e-9));
    }

    @Property(seed = "4", tries = 60)
    void muneerZhangMatchesQuadrature(
            @ForAll("cases") Case c, @ForAll @DoubleRange(min = 0.05, max = 1) double clearnessIndex) {
        // A ring that lies along the horizon or the border has no side that a sum could find.
        double declination = c.declination == 0 ? 1 : c.declination;
        Case tested = new Case(c.latitude, declination, c.tilt, c.azimuth, c.profile, c.fraction);
        assertThat(1 - 1 / tested.muneerZhang(clearnessIndex))
                .isCloseTo(new SummedSky(tested, Math.min(clearnessIndex, 0.85)).hiddenShare(), within(5e-5));
    }

    @Test
    void refusesImpossibleGeometry() {
        RingGeometry down = new RingGeometry(new ShadeRing(WIDTH, Profile.U, 180, 0), 40);
        assertThatThrownBy(() -> down.factor(0, 0, 0.5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("impossible geometry");
        assertThatThrownBy(() -> down.factor(30, 0.2, 0.5)).hasMessageContaining("declination is 30");
        assertThatThrownBy(() -> down.factor(0, 0.2, 0)).hasMessageContaining("diffuse_fraction is 0");
        assertThatThrownBy(() -> new ShadeRing(5.4, Profile.I, 0, 0)).hasMessageContaining("width_over_radius is 5.4");
    }

    /** Muneer and Zhang's sky, summed point by point. */
    private record SummedSky(Case c, double kt) {
        double hiddenShare() {
            double ground = ALBEDO / c.fraction * irradiance(0, 0, 0) / PI;
            double latitude = toRadians(c.latitude);
            double declination = toRadians(c.declination);
            int steps = 100_000;
            double hidden = 0;
            for (int i = 0; i < steps; i++) {
                double hour = 2 * PI * (i + 0.5) / steps;
                double east = -cos(declination) * sin(hour);
                double north = cos(latitude) * sin(declination) - sin(latitude) * cos(declination) * cos(hour);
                double up = sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(hour);
                hidden += radiance(north, up, ground) * Math.max(0, dot(c.tilt, c.azimuth, east, north, up));
            }
            double view = WIDTH * (c.profile == Profile.I ? Math.pow(cos(declination), 2) : 1);
            return view * cos(declination) * hidden * 2 * PI / steps / irradiance(c.tilt, c.azimuth, ground);
        }

        private double irradiance(double tilt, double azimuth, double ground) {
            int steps = 300;
            double sum = 0;
            for (int j = 0; j < 2 * steps; j++) {
                double bearing = PI * (j + 0.5) / steps;
                double level = dot(tilt, azimuth, sin(bearing), cos(bearing), 0);
                double vertical = cos(toRadians(tilt));
                for (int i = 0; i < steps; i++) {
                    double zenith = PI * (i + 0.5) / steps;
                    double incidence = Math.max(0, level * sin(zenith) + vertical * cos(zenith));
                    sum += radiance(cos(bearing), cos(zenith), ground) * incidence * sin(zenith);
                }
            }
            return sum * PI * PI / steps / steps;
        }

        private double radiance(double north, double up, double ground) {
            boolean equatorward = c.latitude == 0 ? north * c.declination > 0 : north * c.latitude < 0;
            double b =
                    equatorward ? (3.6 - 10.46 * kt) / (6.97 * kt - 0.4) : (1.565 - 0.989 * kt) / (0.66 * kt + 0.957);
            b = kt <= 0.2 ? 1.68 : b;
            return up < 0 ? ground : (1 + b * up) / (1 + b);
        }

        private static double dot(double tilt, double azimuth, double east, double north, double up) {
            return sin(toRadians(tilt)) * (east * sin(toRadians(azimuth)) + north * cos(toRadians(azimuth)))
                    + up * cos(toRadians(tilt));
        }
    }
}
