package dev.gnomon.comparison;

import static dev.gnomon.comparison.Statistic.MBD;
import static dev.gnomon.comparison.Statistic.RBIAS;
import static dev.gnomon.comparison.Statistic.RRMSD;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.testing.Scores;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private final FieldTrial trial = new FieldTrial();

    @Test
    void recordsArePairedBeforeTheyAreAveraged() {
        Records records = minutes(new double[] {11, NaN, 33, 44, 55}, new double[] {10, 20, 30, NaN, 50});
        Comparison.Builder settings =
                Comparison.against("r", records, Timing.MINUTE_END).average(Duration.ofMinutes(3));
        Records pairs = settings.build().pairs("t");
        assertThat(pairs.column("test")).containsExactly(22, 55);
        assertThat(pairs.column("reference")).containsExactly(20, 50);
        assertThat(settings.zone(ZoneOffset.ofHoursMinutes(0, 1))
                        .build()
                        .pairs("t")
                        .column("test"))
                .containsExactly(11, 44);
    }

    @Test
    void onlyASunAboveFiveDegreesCountsWhereTheSiteIsKnown() {
        long high = Arrays.stream(trial.sun.zenithDeg())
                .filter(zenith -> zenith <= 85)
                .count();
        assertThat(trial.against("dni_ref").build().score("dhi_ref").n()).isEqualTo(high);
        assertThat(Comparison.against("dni_ref", trial.records, FieldTrial.TIMING)
                        .build()
                        .score("dhi_ref")
                        .n())
                .isEqualTo(trial.records.size());
    }

    @Test
    void aCalibrationIsFittedOnItsPeriodAndScoredOnTheRest() {
        Instant end = FieldTrial.START.plus(Duration.ofDays(5));
        trial.add("dni", row -> {
            boolean early = trial.records.epochMillis()[row] < end.toEpochMilli();
            return trial.dni[row] * (!early ? 1.25 * 1.02 : trial.sun.zenithDeg()[row] > 80 ? 9 : 1.25);
        });
        Score score = trial.against("dni_ref")
                .calibrateOn(FieldTrial.START, end)
                .build()
                .score("dni");
        assertThat(score.calibrationFactor().orElseThrow()).isCloseTo(0.8, within(1e-12));
        assertThat(score.value(RBIAS).orElseThrow()).isCloseTo(2, within(1e-9));
        assertThat(score.days()).isEqualTo(FieldTrial.DAYS - 5);
        assertThat(score.isInSample()).isFalse();
        Comparison always = trial.against("dni_ref")
                .calibrateOn(Instant.EPOCH, end.plus(Duration.ofDays(999)))
                .build();
        assertThat(always.score("dni").isInSample()).isTrue();
    }

    @Test
    void aFairSensorBeatsTheBaselineOnTheSameRecords() {
        trial.add("dhi", row -> row % 2 == 0 ? NaN : 1.03 * trial.dhi[row]);
        Comparison comparison = trial.against("dhi_ref").build();
        Score sensor = comparison.score("dhi");
        Score baseline = comparison.baseline("ghi_ref", List.of("dhi"));
        assertThat(baseline.n()).isEqualTo(sensor.n());
        assertThat(Score.BEST_FIRST.compare(sensor, baseline)).isNegative();
        assertThatThrownBy(() -> trial.against("ghi_ref").build().baseline("ghi_ref", List.of("dhi")))
                .hasMessageContaining("DNI or DHI");
    }

    @Test
    void instrumentsCanBeHeldToCommonRecords() {
        Records records =
                minutes(new double[] {1, NaN, 3}, new double[] {1, 2, 3}).with("u", new double[] {9, 2, NaN});
        Comparison comparison = Comparison.against("r", records, Timing.MINUTE_END)
                .together(List.of("t", "u"))
                .build();
        assertThat(comparison.score("u").value(MBD)).hasValue(8);
        assertThat(comparison.score("t").n()).isOne();
        assertThat(comparison.score("t").confidence(MBD)).isEmpty();
    }

    /** Each day has an error of its own, so resampling records would give intervals five times too narrow. */
    @Test
    void intervalsCoverTheTrueBiasAboutAsOftenAsTheySay() {
        Random random = new Random(1);
        long[] hours =
                LongStream.rangeClosed(1, 60 * 24).map(hour -> hour * 3_600_000).toArray();
        double[] reference = random.doubles(hours.length, 100, 900).toArray();
        Timing hourly = new Timing(Duration.ofHours(1), Label.END);
        int covered = 0;
        for (int run = 0; run < 300; run++) {
            double[] daily = IntStream.range(0, 60)
                    .mapToDouble(day -> 3 + 5 * random.nextGaussian())
                    .toArray();
            double[] test = new double[hours.length];
            Arrays.setAll(test, i -> reference[i] + daily[i / 24]);
            Interval bias = Comparison.against(
                            "r", Records.at(hours).with("r", reference).with("t", test), hourly)
                    .bootstrap(400, run)
                    .build()
                    .score("t")
                    .confidence(MBD)
                    .orElseThrow();
            covered += bias.low() <= 3 && 3 <= bias.high() ? 1 : 0;
        }
        assertThat(Scores.measured("95 % intervals that cover the bias, %", covered / 3.0))
                .isBetween(91.0, 98.0);
    }

    @Test
    void theBootstrapFollowsItsSeedAndBracketsEachFigure() {
        Random random = new Random(1);
        trial.add("dni", row -> trial.dni[row] * (1.02 + 0.1 * random.nextGaussian()));
        Score score = trial.against("dni_ref").build().score("dni");
        for (Statistic statistic : Arrays.copyOf(Statistic.values(), 7)) {
            Interval interval = score.confidence(statistic).orElseThrow();
            assertThat(score.value(statistic).orElseThrow()).isStrictlyBetween(interval.low(), interval.high());
        }
        assertThat(trial.against("dni_ref").build().score("dni").confidence(RRMSD))
                .isEqualTo(score.confidence(RRMSD));
        assertThat(trial.against("dni_ref")
                        .bootstrap(1000, 2)
                        .build()
                        .score("dni")
                        .confidence(RRMSD))
                .isNotEqualTo(score.confidence(RRMSD));
    }

    @Test
    void whatCannotBeScoredIsSaidPlainly() {
        assertThatThrownBy(() -> score(new double[] {1, NaN}, new double[] {NaN, 1}))
                .hasMessageContaining("no stamp in common");
        assertThatThrownBy(() -> score(new double[] {1, 2}, new double[] {0, 0}))
                .hasMessageContaining("mean is zero");
        assertThatThrownBy(() ->
                        trial.against("dni_ref").minElevationDeg(89).build().score("dhi_ref"))
                .hasMessageContaining("sun is too low");
        assertThatThrownBy(() -> trial.against("dni_ref").average(Duration.ofSeconds(1)))
                .hasMessageContaining("averaging interval");
        assertThatThrownBy(() -> trial.against("dni_ref").build().score("dn")).hasMessageContaining("no column \"dn\"");
    }

    private static Score score(double[] test, double[] reference) {
        return Comparison.against("r", minutes(test, reference), Timing.MINUTE_END)
                .build()
                .score("t");
    }

    private static Records minutes(double[] test, double[] reference) {
        return Records.at(LongStream.rangeClosed(1, test.length)
                        .map(minute -> minute * 60_000)
                        .toArray())
                .with("t", test)
                .with("r", reference);
    }
}
