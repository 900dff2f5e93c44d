package dev.gnomon.calibration;

import static dev.gnomon.calibration.Stations.MINUTES;
import static dev.gnomon.calibration.Stations.TEN_MINUTES;
import static dev.gnomon.calibration.Stations.cosZenith;
import static dev.gnomon.calibration.Stations.only;
import static dev.gnomon.calibration.Stations.scale;
import static dev.gnomon.calibration.Stations.set;
import static dev.gnomon.calibration.Stations.simulate;
import static dev.gnomon.series.Columns.DHI;
import static dev.gnomon.series.Columns.DHI_REF;
import static dev.gnomon.series.Columns.DNI;
import static dev.gnomon.series.Columns.DNI_REF;
import static dev.gnomon.series.Columns.GHI;
import static dev.gnomon.series.Columns.GHI_REF;
import static dev.gnomon.testing.Scores.measured;
import static dev.gnomon.testing.Scores.relativeRmsdPercent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.correction.Method;
import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunPosition;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SchemesTest {
    private static final Records WEEK = simulate(TEN_MINUTES, 0.3, 8);

    @Property(seed = "6", tries = 5)
    void physicalRecoversPlantedFactors(
            @ForAll @DoubleRange(min = 0.95, max = 1.1) double g,
            @ForAll @DoubleRange(min = 0.95, max = 1.1) double d) {
        // A cloudy record gets one round from its own first guess, so only a clear sky can be undone exactly.
        Records clear = simulate(TEN_MINUTES, 0, 2);
        Records planted = againstItself(
                Calibration.of(Method.PHYSICAL).withFactor(GHI, g).withFactor(DHI, d),
                scale(scale(clear, GHI, i -> 1 / g), DHI, i -> 1 / d));
        Map<String, Double> factors = factors(Method.PHYSICAL, planted);
        assertThat(factors.get(GHI)).isCloseTo(g, within(5e-4));
        assertThat(factors.get(DHI)).isCloseTo(d, within(5e-4));
    }

    @Test
    void physicalRecoversTheSimulatorsGain() {
        CalibrationResult result = Calibrator.calibrate(CalibrationSettings.of(TEN_MINUTES), scaled(1.04, 1.04));
        assertThat(result.calibration().factors().get(GHI)).isCloseTo(1.04, within(0.002));
        // d also takes up the bias of the working aerosol depth, so it is judged by what it does.
        assertThat(measured(
                        "simulated DNI after calibration, rRMSD %",
                        result.after().get(DNI).relativeRmsdPercent()))
                .isLessThan(0.5);
        assertThat(result.before().get(GHI).relativeMbdPercent()).isCloseTo(-3.85, within(0.4));
        assertThat(result.after().get(GHI).relativeMbdPercent()).isCloseTo(0, within(0.1));
        assertThat(result.heldOut()).containsOnlyKeys("physical", "vigking");
        assertThat(result.heldOut().get("physical").get(DNI).rmsd())
                .isLessThan(result.heldOut().get("vigking").get(DNI).rmsd());
        assertThat(result.counts().values().stream().mapToInt(Integer::intValue).sum())
                .isEqualTo(WEEK.size());
    }

    @Test
    void vigKingRecoversPlantedFactors() {
        Calibration planted =
                Calibration.of(Method.VIGKING).withFactor(GHI, 1.04).withFactor(DHI, 0.96);
        Records records = againstItself(planted, simulate(TEN_MINUTES, 0, 4));
        Map<String, Double> factors = factors(Method.VIGKING, records);
        assertThat(factors.get(GHI)).isCloseTo(1.04, within(1e-6));
        assertThat(factors.get(DHI)).isCloseTo(0.96, within(1e-4));
        assertThat(factors.get(DNI)).isCloseTo(1, within(1e-4));
    }

    @Test
    void vigKingsThirdFactorTakesOutTheDnisRemainingError() {
        CalibrationResult result =
                Calibrator.calibrate(CalibrationSettings.of(TEN_MINUTES.withMethod(Method.VIGKING)), WEEK);
        Records after = result.recordsAfter();
        double[] dni = after.column(DNI);
        double[] reference = after.column(DNI_REF);
        int[] rows = IntStream.range(0, dni.length)
                .filter(i -> !Double.isNaN(dni[i]))
                .toArray();
        double slope =
                Arrays.stream(rows).mapToDouble(i -> dni[i] * reference[i]).sum()
                        / Arrays.stream(rows).mapToDouble(i -> dni[i] * dni[i]).sum();
        assertThat(slope).isCloseTo(1, within(1e-9));
        assertThat(Math.abs(result.calibration().factors().get(DNI) - 1)).isGreaterThan(1e-4);
    }

    @Test
    void theConstantSchemesRecoverPlantedFactors() {
        Records minutes = simulate(MINUTES, 0.3, 3);
        Records planted = set(
                set(minutes, GHI, i -> minutes.column(GHI_REF)[i] / 1.05), DHI, i -> minutes.column(DHI_REF)[i] / 1.08);
        for (Method method : List.of(Method.DLR2008, Method.MEAN_RATIO)) {
            CalibrationResult result =
                    Calibrator.calibrate(CalibrationSettings.of(MINUTES.withMethod(method)), planted);
            assertThat(result.calibration().factors()).containsOnlyKeys(GHI, DHI);
            assertThat(result.calibration().factors().get(GHI)).isCloseTo(1.05, within(1e-3));
            assertThat(result.calibration().factors().get(DHI)).isCloseTo(1.08, within(1e-3));
            assertThat(result.after().get(DNI).relativeRmsdPercent()).isLessThan(0.1);
        }
    }

    @Test
    void theMeanRatioGivesFactorsToMeasuredChannelsOnly() {
        Records beam = set(
                set(only(WEEK, DNI_REF, DHI_REF), GHI, i -> WEEK.column(GHI_REF)[i] / 1.05),
                DNI,
                i -> WEEK.column(DNI_REF)[i] / 0.9);
        CalibrationSettings settings = CalibrationSettings.of(TEN_MINUTES.withMethod(Method.MEAN_RATIO));
        CalibrationResult result = Calibrator.calibrate(settings, beam);
        assertThat(result.calibration().factors()).containsOnlyKeys(GHI, DNI);
        assertThat(result.calibration().factors().get(DNI)).isCloseTo(0.9, within(1e-9));
        assertThat(result.after().get(DHI).rmsd()).isLessThan(1e-6);

        double[] mu = cosZenith(TEN_MINUTES, WEEK);
        Records logged = set(WEEK, DNI, i -> (WEEK.column(GHI)[i] - WEEK.column(DHI)[i]) / mu[i]);
        assertThat(factors(Method.MEAN_RATIO, logged)).containsOnlyKeys(GHI, DHI);
        assertThat(Calibrator.calibrate(settings.withOneGain(true), logged)
                        .calibration()
                        .factors())
                .containsOnlyKeys(GHI);
    }

    @Test
    void aThermopilesGhiAloneGivesOneFactorForBothChannels() {
        Records records = only(
                scaled(1.04, 1.04),
                GHI,
                DHI,
                GHI_REF,
                Columns.TEMP_SENSOR,
                Columns.TEMP_AIR,
                Columns.RELATIVE_HUMIDITY);
        Calibration calibration = Calibrator.calibrate(CalibrationSettings.of(TEN_MINUTES), records)
                .calibration();
        assertThat(calibration.factors()).containsOnlyKeys(GHI);
        Records corrected = Corrector.correct(TEN_MINUTES.withCalibrations(List.of(calibration)), records);
        assertThat(relativeRmsdPercent(corrected.column(DHI), WEEK.column(DHI_REF), i -> WEEK.column(GHI_REF)[i] > 100))
                .isLessThan(1.5);
    }

    @Test
    void theDirectionalFitRecoversAPlantedTilt() {
        Records year = simulate(TEN_MINUTES, 0.3, 200);
        Records days = year.select(
                IntStream.range(0, year.size()).filter(i -> i / 144 % 50 < 6).toArray());
        double[] mu = cosZenith(TEN_MINUTES, days);
        Records leaning = scale(days, GHI, i -> {
            SunPosition sun = Sun.position(Instant.ofEpochMilli(days.epochMillis()[i] - 300_000), TEN_MINUTES.site());
            double tilt = Math.toRadians(1);
            double incidence = Math.cos(tilt) * mu[i]
                    + Math.sin(tilt)
                            * Math.sin(Math.toRadians(sun.zenithDeg()))
                            * Math.cos(Math.toRadians(sun.azimuthDeg() - 130));
            double beam = days.column(DNI_REF)[i] * DirectionalResponse.LI200_FIELD.at(Math.min(sun.zenithDeg(), 85));
            double diffuse = days.column(DHI_REF)[i];
            return mu[i] > 0 ? (beam * Math.max(incidence, 0) + diffuse) / (beam * mu[i] + diffuse) : 1;
        });
        CalibrationResult result =
                Calibrator.calibrate(CalibrationSettings.of(TEN_MINUTES).withDirectional(true), leaning);
        DirectionalFit own = result.calibration().directional().orElseThrow();
        assertThat(measured("planted tilt of 1°, found", own.tiltDeg())).isCloseTo(1, within(0.1));
        assertThat(measured("planted azimuth of 130°, found", own.tiltAzimuthDeg()))
                .isCloseTo(130, within(5.0));
        assertThat(result.clockOffset()).isZero();
        assertThat(result.heldOut().get("physical-directional").get(GHI).rmsd())
                .isLessThan(result.heldOut().get("physical").get(GHI).rmsd() / 3);
    }

    @Test
    void aDirectionalFitThatDoesNotHelpIsNotKept() {
        // Each day leans the other way, so the other days always mislead.
        Records two = simulate(TEN_MINUTES, 0, 2);
        Records fickle = scale(two, GHI, i -> 1 + (i < 144 ? 0.02 : -0.02) * Math.sin(Math.PI * (i % 144 - 72) / 72));
        CalibrationResult result =
                Calibrator.calibrate(CalibrationSettings.of(TEN_MINUTES).withDirectional(true), fickle);
        assertThat(result.calibration().directional()).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("not kept"));
    }

    @Test
    void theUncertaintyIsJessensExample() {
        assertThat(Calibrator.calibrate(CalibrationSettings.of(TEN_MINUTES).withSeasonalUncertaintyPercent(2.25), WEEK)
                        .uncertainty()
                        .totalPercent())
                .isCloseTo(2.43, within(0.005));
        CalibrationResult brief = Calibrator.calibrate(CalibrationSettings.of(TEN_MINUTES), WEEK);
        assertThat(brief.uncertainty().seasonalPercent()).isGreaterThanOrEqualTo(2.5);
        assertThat(brief.warnings()).anyMatch(warning -> warning.contains("8 days") && warning.contains("at least 60"));
    }

    private static Records scaled(double g, double d) {
        return scale(scale(WEEK, GHI, i -> 1 / g), DHI, i -> 1 / d);
    }

    /** Makes the reference whatever the planted calibration makes of the readings. */
    private static Records againstItself(Calibration planted, Records readings) {
        Records truth = Corrector.correct(TEN_MINUTES.withCalibrations(List.of(planted)), readings);
        return readings.with(GHI_REF, truth.column(GHI))
                .with(DNI_REF, truth.column(DNI))
                .with(DHI_REF, truth.column(DHI));
    }

    private static Map<String, Double> factors(Method method, Records records) {
        return Calibrator.calibrate(CalibrationSettings.of(TEN_MINUTES.withMethod(method)), records)
                .calibration()
                .factors();
    }
}
