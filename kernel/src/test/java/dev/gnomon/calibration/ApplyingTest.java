package dev.gnomon.calibration;

import static dev.gnomon.calibration.Stations.MINUTES;
import static dev.gnomon.calibration.Stations.START;
import static dev.gnomon.calibration.Stations.TEN_MINUTES;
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
import static dev.gnomon.testing.Scores.relativeRmsdPercent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.Method;
import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApplyingTest {
    private static final Records WEEK = simulate(TEN_MINUTES, 0.3, 8);
    private static final Calibration PHYSICAL = Calibration.of(Method.PHYSICAL);

    @Test
    void eachCalibrationHoldsInItsOwnPeriod() {
        Instant swap = START.plus(Duration.ofHours(60));
        Calibration first = PHYSICAL.withFactor(GHI, 1.05).withValidity(START.plus(Duration.ofDays(1)), null);
        Calibration second = PHYSICAL.withFactor(GHI, 0.95).withValidity(swap, START.plus(Duration.ofDays(6)));
        Records swapped = WEEK;
        for (String name : List.of(GHI, DHI)) {
            swapped = scale(swapped, name, i -> i < 143 || i >= 863 ? 1 : i < 359 ? 1 / 1.05 : 1 / 0.95);
        }
        Records result = Corrector.correct(TEN_MINUTES.withCalibrations(List.of(second, first)), swapped);
        Records plain = Corrector.correct(TEN_MINUTES, WEEK);
        for (int i = 0; i < WEEK.size(); i++) {
            assertThat(result.column(GHI)[i]).isCloseTo(plain.column(GHI)[i], within(0.01));
            assertThat(Flag.UNCALIBRATED.in(result.flags()[i])).isEqualTo(i < 143 || i >= 863);
        }
    }

    @Test
    void refusesAnotherMethodOtherCurvesAndOverlaps() {
        Calibration bound = PHYSICAL.withCurves(Calibration.fingerprint(Sensor.LI200));
        CorrectionSettings settings = TEN_MINUTES.withCalibrations(List.of(bound));
        refuses(settings.withMethod(Method.VIGKING), "made for the physical method");
        refuses(
                settings.withSensor(new Sensor(SpectralResponse.LI200, DirectionalResponse.IDEAL)),
                "other sensor curves");
        refuses(TEN_MINUTES.withCalibrations(List.of(bound, bound)), "at the same time");
        refuses(
                TEN_MINUTES.withCalibrations(
                        List.of(bound.withValidity(null, START.plusSeconds(1)), bound.withValidity(START, null))),
                "at the same time");
        refuses(TEN_MINUTES.withMethod(Method.DLR2008), "give a calibration");
    }

    @Test
    void aSensorWithNoBandGetsGhiAlone() {
        String[] columns = {GHI, Columns.TEMP_SENSOR, Columns.TEMP_AIR, Columns.RELATIVE_HUMIDITY, Columns.PRESSURE};
        Records alone = Corrector.correct(TEN_MINUTES, only(WEEK, columns));
        Records shared = Corrector.correct(
                TEN_MINUTES,
                only(WEEK, columns).with(DNI_REF, WEEK.column(DNI_REF)).with(DHI_REF, WEEK.column(DHI_REF)));
        assertThat(ghiErrorPercent(alone, 0)).isLessThan(ghiErrorPercent(WEEK, 0) / 2);
        assertThat(ghiErrorPercent(shared, 0)).isLessThan(ghiErrorPercent(alone, 0));
        assertThat(Arrays.stream(alone.column(DNI))).allMatch(value -> value.isNaN());
        assertThat(Arrays.stream(alone.column(DHI))).allMatch(value -> value.isNaN());
        assertThat(Arrays.stream(alone.flags())).noneMatch(Flag.DHI_MISSING::in);
    }

    @Test
    void theRollingGainFollowsASensorThatChanges() {
        Records drifting = scale(scale(WEEK, GHI, i -> i < 288 ? 1 : 0.92), DHI, i -> i < 288 ? 1 : 0.92);
        for (Method method : List.of(Method.PHYSICAL, Method.VIGKING)) {
            Records result = Corrector.correct(TEN_MINUTES.withMethod(method).withRollingCalibration(true), drifting);
            assertThat(ghiErrorPercent(result, 288 + 432)).isLessThan(method == Method.PHYSICAL ? 0.3 : 1.5);
            // A day after the change, most of the 72 hours still come from before it.
            assertThat(result.column(GHI)[360] / WEEK.column(GHI_REF)[360]).isBetween(0.915, 0.96);
            assertThat(Flag.NO_ROLLING_GAIN.in(result.flags()[36])).isTrue();
            assertThat(Flag.NO_ROLLING_GAIN.in(result.flags()[72])).isFalse();
        }
    }

    @Test
    void aRollingMonthNeedsOnlyItsMargin() {
        CorrectionSettings settings = MINUTES.withTiming(new Timing(Duration.ofMinutes(30), Label.END))
                .withRollingCalibration(true);
        Records clear = simulate(settings, 0, 6);
        Records overcast = simulate(settings, 1, 60);
        // May's aerosol comes from its early days alone, and must not reach June through the gain.
        Records readings = Records.concat(List.of(clear, overcast.slice(clear.size(), overcast.size())));
        Period june =
                Period.ofDays(LocalDate.of(2021, 6, 1), LocalDate.of(2021, 6, 30), ZoneOffset.ofHoursMinutes(0, -15));
        Records part = june.clip(
                Corrector.correct(settings, june.widen(Corrector.MARGIN).clip(readings)));
        assertThat(part.column(GHI))
                .isEqualTo(june.clip(Corrector.correct(settings, readings)).column(GHI));
        assertThat(Flag.NO_ROLLING_GAIN.in(part.flags()[24])).isFalse();
    }

    @Test
    void qualityTestsFlagAndNeverBlank() {
        Records clear = simulate(MINUTES, 0, 1);
        Records stuck = set(clear, GHI, i -> clear.column(GHI)[i >= 700 && i < 740 ? 700 : i]);
        Records result = Corrector.correct(
                MINUTES, set(stuck, DHI, i -> i == 800 ? stuck.column(GHI)[i] : clear.column(DHI)[i]));
        assertThat(Arrays.stream(result.flags()).filter(Flag.STUCK::in)).hasSize(40);
        assertThat(Flag.TRACKER_OFF.in(result.flags()[800])).isTrue();
        assertThat(result.column(GHI)[720]).isPositive();
    }

    private static double ghiErrorPercent(Records result, int from) {
        return relativeRmsdPercent(
                result.column(GHI), WEEK.column(GHI_REF), i -> i >= from && WEEK.column(GHI_REF)[i] > 100);
    }

    private static void refuses(CorrectionSettings settings, String phrase) {
        assertThatThrownBy(() -> Corrector.correct(settings, WEEK)).hasMessageContaining(phrase);
    }
}
