package dev.gnomon.sun;

import static dev.gnomon.testing.Scores.measured;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Shared;
import java.time.Instant;
import java.time.OffsetDateTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class SunTest {
    @Test
    void agreesWithNrelsAlgorithm() {
        Csv spa = Shared.csv("checks/sun.csv");
        double worstDeg = 0;
        for (int i = 0; i < spa.size(); i++) {
            Site site = new Site(spa.numbers("latitude")[i], spa.numbers("longitude")[i], 0);
            SunPosition sun =
                    Sun.position(OffsetDateTime.parse(spa.texts("time").get(i)).toInstant(), site);
            double turnDeg = Math.IEEEremainder(sun.azimuthDeg() - spa.numbers("azimuth")[i], 360);
            worstDeg = Math.max(worstDeg, Math.abs(sun.trueZenithDeg() - spa.numbers("zenith")[i]));
            worstDeg = Math.max(worstDeg, Math.abs(sun.zenithDeg() - spa.numbers("apparent_zenith")[i]));
            worstDeg = Math.max(worstDeg, Math.abs(turnDeg * Math.sin(Math.toRadians(sun.zenithDeg()))));
        }
        assertThat(spa.size()).isEqualTo(300);
        assertThat(measured("sun, worst error in degrees", worstDeg)).isLessThan(0.03);
    }

    @Property(seed = "1", tries = 2000)
    void trackAgreesWithPosition(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude,
            @ForAll @LongRange(min = -600_000_000_000L, max = 2_500_000_000_000L) long epochMillis) {
        Site site = new Site(latitude, longitude, 1200);
        SunPosition sun = Sun.position(Instant.ofEpochMilli(epochMillis), site);
        SunTrack track = SunTrack.of(site, new long[] {epochMillis + 30_000}, -30_000);
        assertThat(track.zenithDeg()[0]).isCloseTo(sun.zenithDeg(), within(1e-4));
        assertThat(track.cosZenith()[0]).isCloseTo(Math.cos(Math.toRadians(sun.zenithDeg())), within(2e-6));
        assertThat(track.extraterrestrialWm2()[0]).isCloseTo(sun.extraterrestrialWm2(), within(1e-4));
        assertThat(track.airMass()[0] > 0).isEqualTo(track.zenithDeg()[0] < 90);
    }

    @Test
    void airMassOfTheReferenceSkyAndTheHorizon() {
        assertThat(Sun.airMass(48.236)).isCloseTo(1.5, within(0.001));
        assertThat(Sun.airMass(90)).isCloseTo(37.92, within(0.01));
    }
}
