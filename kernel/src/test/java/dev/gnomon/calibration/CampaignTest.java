package dev.gnomon.calibration;

import static dev.gnomon.calibration.Stations.MINUTES;
import static dev.gnomon.calibration.Stations.START;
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
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.quality.Logbook;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Averager;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CampaignTest {
    private static final CalibrationSettings SETTINGS = CalibrationSettings.of(MINUTES);
    private static final Records DAYS = simulate(MINUTES, 0.4, 3);
    private static final Records SENSOR =
            only(DAYS, GHI, DHI, Columns.TEMP_SENSOR, Columns.TEMP_AIR, Columns.RELATIVE_HUMIDITY);
    private static final Records REFERENCE = only(DAYS, DNI_REF, DHI_REF);

    @Test
    void aReferenceMayHaveItsOwnStepLabelAndNames() {
        Averager averager = new Averager(Timing.MINUTE_END, Duration.ofMinutes(5));
        Records means = Records.concat(List.of(averager.accept(REFERENCE), averager.finish()));
        Records byStart = Records.at(shifted(means, -5).epochMillis())
                .with(DNI, means.column(DNI_REF))
                .with(DHI, means.column(DHI_REF));
        CalibrationResult result = Calibrator.calibrate(
                SETTINGS.withReference(byStart, new Timing(Duration.ofMinutes(5), Label.START)), SENSOR);
        assertThat(result.clockOffset()).isZero();
        assertThat(result.calibration().factors().get(GHI)).isCloseTo(1, within(0.002));
        assertThat(result.after().get(GHI).relativeRmsdPercent()).isLessThan(0.4);
    }

    @Test
    void aSmallClockOffsetIsReportedAndTakenOut() {
        CalibrationResult result =
                Calibrator.calibrate(SETTINGS.withReference(shifted(REFERENCE, 3), Timing.MINUTE_END), SENSOR);
        assertThat(result.clockOffset()).hasMinutes(3);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("3 min ahead of the sensor"));
        assertThat(result.calibration().factors())
                .isEqualTo(Calibrator.calibrate(SETTINGS.withReference(REFERENCE, Timing.MINUTE_END), SENSOR)
                        .calibration()
                        .factors());
    }

    @Test
    void aWrongZoneIsRefusedUntilAShiftIsGiven() {
        for (Records days : List.of(DAYS, simulate(MINUTES, 0, 2))) {
            CalibrationSettings late =
                    SETTINGS.withReference(shifted(only(days, DNI_REF, DHI_REF), -60), Timing.MINUTE_END);
            assertThatThrownBy(() -> Calibrator.calibrate(late, days))
                    .hasMessageContainingAll("60 min behind", "shift of 60 min");
            assertThat(Calibrator.calibrate(late.withReferenceShift(Duration.ofHours(1)), days)
                            .clockOffset())
                    .isZero();
        }
    }

    @Test
    void eachFailureNamesItsCause() {
        refuses(shifted(DAYS, 120), "fall at night", "zone");
        refuses(set(DAYS, DNI_REF, i -> 800), "dni_ref is constant at 800");
        refuses(SENSOR, "no reference");
        refuses(DAYS.slice(600, 700), "too little usable data", "Of 100 records");
        refuses(simulate(MINUTES, 1, 2), "too little usable data", "reference DNI at most 300");
        refuses(scale(scale(DAYS, GHI, i -> 1 / 1.28), DHI, i -> 1 / 1.28), "0.8 to 1.25");
        refuses(scale(scale(DAYS, GHI, i -> 0.5), DHI, i -> 0.5), "0.8 to 1.25", "25 % or more from the reference");
        refuses(scale(DAYS, GHI_REF, i -> 0.8), "the reference failed quality control", "no_closure");
        assertThatThrownBy(() -> Calibrator.calibrate(
                        SETTINGS.withReference(shifted(REFERENCE, 9999), Timing.MINUTE_END), SENSOR))
                .hasMessageContaining("no value at any time");
    }

    @Test
    void anExcludedPeriodIsCountedAndDoesNoHarm() {
        Records dirty = scale(DAYS, GHI, i -> i >= 1440 && i < 2880 ? 0.95 : 1);
        Logbook logbook = Logbook.EMPTY.withExclusion(START.plus(Duration.ofDays(1)), START.plus(Duration.ofDays(2)));
        CalibrationResult result = Calibrator.calibrate(CalibrationSettings.of(MINUTES.withLogbook(logbook)), dirty);
        assertThat(result.counts().get(Filter.EXCLUDED)).isBetween(700, 850);
        assertThat(result.calibration().factors().get(GHI)).isCloseTo(1, within(0.002));
    }

    @Test
    void soilingIsTakenOutByItsNotedOrMeasuredRatio() {
        Records clear = only(
                simulate(MINUTES, 0, 3),
                GHI,
                DHI,
                DNI_REF,
                DHI_REF,
                Columns.TEMP_SENSOR,
                Columns.TEMP_AIR,
                Columns.RELATIVE_HUMIDITY);
        int minutes = 2 * 1440 + 720;
        Records soiled = scale(clear, DNI_REF, i -> i < minutes ? 1 / (1 + 0.04 * (i + 1) / minutes) : 1);
        Instant cleaning = START.plus(Duration.ofMinutes(minutes));
        Logbook first = Logbook.EMPTY.withCleaning(START);
        for (Logbook logbook : List.of(first.withCleaning(cleaning, 1.04), first.withCleaning(cleaning))) {
            CalibrationSettings settings = CalibrationSettings.of(MINUTES.withLogbook(logbook));
            assertThat(ghiFactor(settings.withSoilingCorrection(true), soiled))
                    .isCloseTo(ghiFactor(SETTINGS, clear), within(5e-4));
        }
        assertThat(ghiFactor(SETTINGS, soiled)).isLessThan(0.99);
    }

    @Test
    void aPhotometersSamplesReachTheSpectra() {
        Records noons = DAYS.select(new int[] {720, 2160, 3600});
        double usual = dhiFactor(SETTINGS);
        for (Map.Entry<String, Double> sample : Map.of(
                        Columns.ALPHA2, 0.0, Columns.PRECIPITABLE_WATER, 6.0, Columns.AOD550, 0.8)
                .entrySet()) {
            Records samples = set(Records.at(noons.epochMillis()), sample.getKey(), i -> sample.getValue());
            assertThat(Math.abs(dhiFactor(SETTINGS.withAtmosphere(samples)) - usual))
                    .as(sample.getKey())
                    .isGreaterThan(0.003);
        }
        assertThatThrownBy(() -> dhiFactor(SETTINGS.withAtmosphere(Records.at(new long[] {0}))))
                .hasMessageContaining("no sample in the period");
    }

    private static double dhiFactor(CalibrationSettings settings) {
        return Calibrator.calibrate(settings, DAYS).calibration().factors().get(DHI);
    }

    private static double ghiFactor(CalibrationSettings settings, Records records) {
        return Calibrator.calibrate(settings, records).calibration().factors().get(GHI);
    }

    private static void refuses(Records records, String... phrases) {
        assertThatThrownBy(() -> Calibrator.calibrate(SETTINGS, records)).hasMessageContainingAll(phrases);
    }

    private static Records shifted(Records records, long minutes) {
        Records moved = Records.at(Arrays.stream(records.epochMillis())
                .map(stamp -> stamp + minutes * 60_000)
                .toArray());
        for (String name : records.names()) {
            moved = moved.with(name, records.column(name));
        }
        return moved;
    }
}
