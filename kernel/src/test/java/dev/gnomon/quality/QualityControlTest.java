package dev.gnomon.quality;

import static dev.gnomon.quality.QualityResult.Outcome.FAILED;
import static dev.gnomon.quality.QualityResult.Outcome.NOT_APPLICABLE;
import static dev.gnomon.quality.QualityResult.Outcome.PASSED;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QualityControlTest {
    private static final Site SITE = new Site(37, 0, 500);
    private static final QualityControl CONTROL = QualityControl.of(SITE, Timing.MINUTE_END);
    /** μ is 0.80 and S is 1373 W/m². */
    private static final Instant NOON = Instant.parse("2021-03-20T12:08:00Z");

    @Test
    void eachFaultFailsItsOwnTests() {
        assertThat(failures(820, 900, 100)).isEmpty();
        assertThat(failures(900, 900, 100)).isEqualTo("no_closure");
        assertThat(failures(300, 0, 320)).isEqualTo("dhi_above_ghi");
        assertThat(failures(700, 900, 0)).isEqualTo("kn_above_kt");
        assertThat(failures(1000, 1115, 108)).isEqualTo("kn_high");
        assertThat(failures(1500, 1000, 700)).isEqualTo("ghi_rare|kt_high");
        assertThat(failures(780, 30, 760)).isEqualTo("bright_without_beam");
        assertThat(failures(780, 0, 780)).isEqualTo("bright_without_beam|tracker_off");
        assertThat(failures(1700, NaN, NaN)).isEqualTo("ghi_impossible|ghi_rare|kt_high");
        assertThat(failures(NaN, NaN, 1100)).isEqualTo("dhi_impossible|dhi_rare");
    }

    @Test
    void aValueOnALimitFails() {
        assertThat(failures(NaN, -1.99, NaN)).isEmpty();
        assertThat(failures(NaN, -2, NaN)).isEqualTo("dni_rare");
        assertThat(failures(NaN, -4, NaN)).isEqualTo("dni_impossible|dni_rare");
        assertThat(failures(216, 0, 200)).isEqualTo("no_closure");
        assertThat(failures(215.9, 0, 200)).isEmpty();
    }

    @Test
    void aTestThatLacksItsValuesDoesNotApply() {
        QualityResult result = check(820, NaN, 100);
        assertThat(result.outcome(QualityTest.CLOSURE, 0)).isEqualTo(NOT_APPLICABLE);
        assertThat(result.outcome(QualityTest.DNI_POSSIBLE, 0)).isEqualTo(NOT_APPLICABLE);
        assertThat(result.outcome(QualityTest.TRACKER, 0)).isEqualTo(PASSED);
        assertThat(check(820, NaN, 820).outcome(QualityTest.TRACKER, 0)).isEqualTo(FAILED);
    }

    @Property(seed = "5", tries = 10)
    void theShortCutToTheLimitsChangesNoOutcome(@ForAll long seed) {
        Random random = new Random(seed);
        long[] stamps = minutes(1440).epochMillis();
        SunTrack sun = SunTrack.of(SITE, stamps, -30_000);
        double[] limits = column(
                1440, i -> 1.2 * sun.extraterrestrialWm2()[i] * Math.pow(Math.max(sun.cosZenith()[i], 0), 1.2) + 50);
        double[] ghi = column(1440, i -> limits[i] * random.nextDouble(0.98, 1.02));
        QualityResult result = CONTROL.check(Records.at(stamps).with(Columns.GHI, ghi));
        for (int i = 0; i < 1440; i++) {
            assertThat(result.outcome(QualityTest.GHI_USUAL, i)).isEqualTo(ghi[i] < limits[i] ? PASSED : FAILED);
        }
    }

    @Test
    void findsJumpsStuckValuesAndWildWeather() {
        QualityResult result = CONTROL.check(minutes(120)
                .with(Columns.GHI, column(120, i -> i < 40 ? 100.5 : i == 50 ? 1200 : i > 100 ? 150 : 100 + i))
                .with(Columns.DNI, new double[120])
                .with(Columns.RELATIVE_HUMIDITY, column(120, i -> i == 7 ? 140 : 100)));
        assertThat(result.count(QualityTest.VARIATION, FAILED)).isEqualTo(40);
        assertThat(result.count(QualityTest.GHI_STEP, FAILED)).isEqualTo(2);
        assertThat(result.count(QualityTest.GHI_STEP, NOT_APPLICABLE)).isEqualTo(1);
        assertThat(result.count(QualityTest.WEATHER, FAILED)).isEqualTo(1);
    }

    @Test
    void followsTheLogbook() {
        Logbook logbook = Logbook.EMPTY
                .withExclusion(NOON.plusSeconds(600), NOON.plusSeconds(900))
                .withExclusion(NOON.plusSeconds(300), NOON.plusSeconds(1200))
                .withExclusion(NOON.plusSeconds(360), NOON.plusSeconds(420))
                .withCleaning(NOON.plusSeconds(1800))
                .withCleanFor(Duration.ofHours(1));
        QualityResult result = CONTROL.withLogbook(logbook).check(minutes(120));
        assertThat(result.count(QualityTest.EXCLUSION, FAILED)).isEqualTo(16);
        assertThat(result.count(QualityTest.CLEANING, PASSED)).isEqualTo(60);
        assertThat(CONTROL.check(minutes(120)).count(QualityTest.CLEANING, NOT_APPLICABLE))
                .isEqualTo(120);
    }

    private static Records minutes(int count) {
        return Records.at(LongStream.range(0, count)
                .map(i -> NOON.toEpochMilli() + i * 60_000)
                .toArray());
    }

    private static double[] column(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static QualityResult check(double ghi, double dni, double dhi) {
        return CONTROL.check(minutes(1)
                .with(Columns.GHI, new double[] {ghi})
                .with(Columns.DNI, new double[] {dni})
                .with(Columns.DHI, new double[] {dhi}));
    }

    private static String failures(double ghi, double dni, double dhi) {
        return Flag.words(check(ghi, dni, dhi).failed()[0]);
    }
}
