package dev.gnomon.correction;

import static dev.gnomon.series.Columns.DHI;
import static dev.gnomon.series.Columns.DNI;
import static dev.gnomon.series.Columns.GHI;
import static dev.gnomon.testing.Scores.relativeRmsdPercent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Period;
import dev.gnomon.simulation.internal.Simulator;
import dev.gnomon.sun.Site;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CorrectorTest {
    private static final CorrectionSettings MINUTES = CorrectionSettings.of(new Site(37, 0, 500), Timing.MINUTE_END);
    private static final CorrectionSettings HALF_HOURS =
            MINUTES.withTiming(new Timing(Duration.ofMinutes(30), Label.END));
    private static final Instant START = Instant.parse("2021-05-10T00:30:00Z");
    private static final int NOON = 690;

    @Test
    void undoesTheSimulatedSensor() {
        Records readings = simulate(MINUTES, 0.4, 5 * 1440);
        Records result = Corrector.correct(MINUTES, readings);
        double[] zenith = result.column(Columns.ZENITH);
        for (String name : List.of(GHI, DNI, DHI)) {
            assertThat(relativeRmsdPercent(result.column(name), readings.column(name + "_ref"), i -> zenith[i] < 85))
                    .as(name)
                    .isLessThan(name.equals(GHI) ? 0.3 : 1.5);
        }
        assertThat(relativeRmsdPercent(readings.column(DHI), readings.column(Columns.DHI_REF), i -> zenith[i] < 85))
                .isGreaterThan(5);
    }

    @Property(seed = "3", tries = 6)
    void blocksAndThreadsChangeNoBit(@ForAll @IntRange(min = 1, max = 5) int threads, @ForAll long seed) {
        Records readings = simulate(HALF_HOURS, 0.5, 70 * 48);
        List<Records> days = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            Corrector corrector = new Corrector(HALF_HOURS, workers, days::add);
            Random random = new Random(seed);
            for (int from = 0; from < readings.size(); ) {
                int to = Math.min(readings.size(), from + random.nextInt(200));
                corrector.accept(readings.slice(from, to));
                from = to;
            }
            corrector.finish();
        }
        assertSame(Records.concat(days), Corrector.correct(HALF_HOURS, readings));
    }

    @Test
    void aMonthNeedsOnlyItsMargin() {
        Records readings = simulate(HALF_HOURS, 0.75, 90 * 48);
        Period june =
                Period.ofDays(LocalDate.of(2021, 6, 1), LocalDate.of(2021, 6, 30), ZoneOffset.ofHoursMinutes(0, -15));
        Records whole = june.clip(Corrector.correct(HALF_HOURS, readings));
        assertSame(
                june.clip(Corrector.correct(
                        HALF_HOURS, june.widen(Corrector.MARGIN).clip(readings))),
                whole);
        assertThat(Arrays.stream(whole.column(Columns.SUNNY)).sum()).isPositive();
    }

    @Test
    void resultsLagByNoMoreThanSixWeeks() {
        Records readings = simulate(HALF_HOURS, 0.5, 100 * 48);
        List<Records> days = new ArrayList<>();
        Corrector corrector = new Corrector(HALF_HOURS, Runnable::run, days::add);
        for (int day = 0; day < 100; day++) {
            corrector.accept(readings.slice(48 * day, 48 * (day + 1)));
            assertThat(day - days.size()).isLessThan(42);
        }
    }

    @Test
    void cloudyRecordsBorrowTheNearestThenTheMonthsThenTheDefaultAerosol() {
        Records overcast = simulate(HALF_HOURS, 1, 30 * 48);
        Records result = Corrector.correct(
                HALF_HOURS, Records.concat(List.of(simulate(HALF_HOURS, 0, 48), overcast.slice(48, 30 * 48))));
        double[] aod = result.column(Columns.AOD550);
        double[] sunnyAod = IntStream.range(0, 48)
                .filter(i -> result.column(Columns.SUNNY)[i] == 1)
                .mapToDouble(i -> aod[i])
                .toArray();
        assertThat(aod[48 + 24]).isEqualTo(sunnyAod[sunnyAod.length - 1]);
        assertThat(result.flags()[48 + 24]).isZero();
        assertThat(aod[10 * 48 + 24])
                .isCloseTo(Arrays.stream(sunnyAod).average().orElseThrow(), within(1e-12));
        assertThat(result.flags()[10 * 48 + 24]).isEqualTo(Flag.AOD_MONTHLY_MEAN.bit());
        assertThat(aod[28 * 48 + 24]).isEqualTo(0.1);
        assertThat(result.flags()[28 * 48 + 24]).isEqualTo(Flag.AOD_DEFAULT.bit());
    }

    @Test
    void measuredAerosolAndWaterReplaceTheEstimates() {
        Records readings = simulate(MINUTES, 0, 1440)
                .with(Columns.AOD550, constant(0.33))
                .with(Columns.PRECIPITABLE_WATER, constant(0.7));
        Records result = Corrector.correct(MINUTES, readings);
        assertThat(result.column(Columns.AOD550)[NOON]).isEqualTo(0.33);
        assertThat(result.column(Columns.PRECIPITABLE_WATER)[NOON]).isEqualTo(0.7);
    }

    @Test
    void edgesAreFlaggedAndLeaveEmptyWhatCannotBeHad() {
        Records readings = simulate(MINUTES, 0, 1440);
        readings.column(GHI)[0] = -1.5;
        readings.column(DHI)[NOON] = -40;
        readings.column(GHI)[NOON + 10] = 0;
        readings.column(GHI)[NOON + 20] = Double.NaN;
        readings.column(Columns.PRESSURE)[NOON + 30] = 388;
        readings.flags()[NOON + 40] = Flag.BAD_ROW.bit();
        Records result = Corrector.correct(MINUTES, readings);
        assertThat(row(result, 0)).containsExactly(-1.5, 0, 0);
        assertThat(Flag.NIGHT.in(result.flags()[0])).isTrue();
        assertThat(result.column(GHI)[NOON]).isCloseTo(readings.column(Columns.GHI_REF)[NOON], within(5.0));
        assertThat(result.column(DNI)[NOON]).isNaN();
        assertThat(Flag.DHI_NOT_POSITIVE.in(result.flags()[NOON])).isTrue();
        assertThat(Flag.GHI_NOT_POSITIVE.in(result.flags()[NOON + 10])).isTrue();
        assertThat(Flag.GHI_MISSING.in(result.flags()[NOON + 20])).isTrue();
        assertThat(result.flags()[NOON + 30])
                .isEqualTo(Flag.PRESSURE_ESTIMATED.bit() | Flag.WEATHER_OUT_OF_RANGE.bit());
        assertThat(result.flags()[NOON + 40]).isEqualTo(Flag.BAD_ROW.bit());
        for (int empty : new int[] {NOON + 10, NOON + 20, NOON + 40}) {
            assertThat(Arrays.stream(row(result, empty))).allMatch(value -> value.isNaN());
        }
        int dusk = IntStream.range(NOON, 1440)
                .filter(i -> result.column(Columns.ZENITH)[i] > 88)
                .findFirst()
                .orElseThrow();
        assertThat(Flag.LOW_SUN.in(result.flags()[dusk])).isTrue();
        assertThat(row(result, dusk)).containsExactly(result.column(DHI)[dusk], 0, result.column(GHI)[dusk]);
    }

    @Test
    void missingWeatherIsEstimatedAndFlagged() {
        Records full = simulate(MINUTES, 0, 1440);
        Records bare = Corrector.correct(
                MINUTES,
                Records.at(full.epochMillis()).with(GHI, full.column(GHI)).with(DHI, full.column(DHI)));
        assertThat(Flag.words(bare.flags()[NOON]))
                .isEqualTo("temperature_estimated|humidity_estimated|pressure_estimated");
        assertThat(bare.column(GHI)[NOON] / full.column(Columns.GHI_REF)[NOON]).isCloseTo(1, within(0.02));
    }

    @Property(seed = "4", tries = 30)
    void anyPositiveReadingsGiveNumbersThatClose(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude, @ForAll Method method, @ForAll long seed) {
        CorrectionSettings settings = CorrectionSettings.of(new Site(latitude, 170, 0), HALF_HOURS.timing())
                .withCalibrations(
                        List.of(Calibration.of(method).withFactor(GHI, 1.03).withFactor(DHI, 1.1)));
        Random random = new Random(seed);
        Records readings = Records.at(simulate(settings, 0, 96).epochMillis())
                .with(GHI, random.doubles(96, 0.01, 1600).toArray())
                .with(DHI, random.doubles(96, -3, 3).map(x -> Math.pow(10, x)).toArray())
                .with(Columns.TEMP_AIR, random.doubles(96, -70, 55).toArray())
                .with(Columns.RELATIVE_HUMIDITY, random.doubles(96, 0, 105).toArray());
        Records result = Corrector.correct(settings, readings);
        for (int i = 0; i < 96; i++) {
            double[] values = row(result, i);
            assertThat(Arrays.stream(values)).allMatch(Double::isFinite);
            if (!Flag.NIGHT.in(result.flags()[i])) {
                assertThat(values[1]).isNotNegative();
                assertThat(values[1] * Math.cos(Math.toRadians(result.column(Columns.ZENITH)[i])) + values[2])
                        .isCloseTo(values[0], within(1e-3));
            }
        }
    }

    @Test
    void secondsAreAveragedToMinutes() {
        CorrectionSettings seconds = MINUTES.withTiming(new Timing(Duration.ofSeconds(10), Label.END));
        Records readings = new Simulator(seconds, 1, 0, 1).simulate(Instant.parse("2021-05-10T12:00:10Z"), 60);
        Records result = Corrector.correct(seconds, readings);
        assertThat(result.size()).isEqualTo(10);
        assertThat(Instant.ofEpochMilli(result.epochMillis()[0])).isEqualTo("2021-05-10T12:01:00Z");
        assertThat(result.column(GHI)[0])
                .isCloseTo(
                        Arrays.stream(readings.column(Columns.GHI_REF), 0, 6)
                                .average()
                                .orElseThrow(),
                        within(3.0));
    }

    @Test
    void stampsMustRise() {
        assertThatThrownBy(() -> Corrector.correct(MINUTES, Records.at(new long[] {120_000, 60_000})))
                .hasMessageContaining("time order");
    }

    @Test
    void flagsKeepTheirBits() {
        assertThat(Flag.words(0xfff))
                .isEqualTo(
                        "bad_row|night|low_sun|ghi_missing|dhi_missing|ghi_not_positive|dhi_not_positive|temperature_estimated"
                                + "|humidity_estimated|pressure_estimated|aod_monthly_mean|aod_default");
    }

    private static Records simulate(CorrectionSettings settings, double cloudiness, int count) {
        return new Simulator(settings, 1, cloudiness, 1).simulate(START, count);
    }

    private static double[] constant(double value) {
        return IntStream.range(0, 1440).mapToDouble(i -> value).toArray();
    }

    private static double[] row(Records result, int row) {
        return new double[] {result.column(GHI)[row], result.column(DNI)[row], result.column(DHI)[row]};
    }

    private static void assertSame(Records actual, Records expected) {
        assertThat(actual.epochMillis()).isEqualTo(expected.epochMillis());
        assertThat(actual.flags()).isEqualTo(expected.flags());
        expected.names()
                .forEach(name -> assertThat(actual.column(name)).as(name).isEqualTo(expected.column(name)));
    }
}
