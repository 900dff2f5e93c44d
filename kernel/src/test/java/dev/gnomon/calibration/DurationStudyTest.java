package dev.gnomon.calibration;

import static dev.gnomon.calibration.Stations.MINUTES;
import static dev.gnomon.calibration.Stations.cosZenith;
import static dev.gnomon.calibration.Stations.set;
import static dev.gnomon.calibration.Stations.simulate;
import static dev.gnomon.series.Columns.DHI;
import static dev.gnomon.series.Columns.DHI_REF;
import static dev.gnomon.series.Columns.DNI;
import static dev.gnomon.series.Columns.DNI_REF;
import static dev.gnomon.series.Columns.GHI;
import static dev.gnomon.series.Columns.GHI_REF;
import static dev.gnomon.testing.Scores.measured;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Method;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DurationStudyTest {
    private static final CorrectionSettings HOURS =
            MINUTES.withTiming(new Timing(Duration.ofHours(1), Label.END)).withMethod(Method.DLR2008);

    @Test
    void aPlantedSeasonalSwingMatchesADirectCalculation() {
        Records truth = simulate(HOURS, 0, 400);
        double[] swing = IntStream.range(0, truth.size())
                .mapToDouble(i -> 1 + 0.02 * Math.sin(2 * Math.PI * i / 8760))
                .toArray();
        Records records = set(
                set(truth, GHI, i -> truth.column(GHI_REF)[i] / swing[i]),
                DHI,
                i -> truth.column(DHI_REF)[i] / swing[i]);
        DurationStudy study = DurationStudy.of(CalibrationSettings.of(HOURS), records);

        double[] mu = cosZenith(HOURS, truth);
        IntPredicate used = i -> mu[i] > Math.cos(Math.toRadians(85)) && truth.column(DNI_REF)[i] > 300;
        Map<String, Double> factors = study.calibration().factors();
        double[] ratio = IntStream.range(0, swing.length)
                .mapToDouble(i -> truth.column(DNI_REF)[i]
                        * mu[i]
                        / (factors.get(GHI) * records.column(GHI)[i] - factors.get(DHI) * records.column(DHI)[i]))
                .toArray();
        double whole = IntStream.range(0, swing.length)
                .filter(used)
                .mapToDouble(i -> ratio[i])
                .average()
                .orElseThrow();
        Map<LocalDate, Double> found = study.deviationsPercent(DNI, 30);
        assertThat(found).hasSize(370);
        double worst = 0;
        for (int day = 0; day < 370; day++) {
            double window = IntStream.range(24 * day + 12, 24 * (day + 30) + 12)
                    .filter(used)
                    .mapToDouble(i -> ratio[i])
                    .average()
                    .orElseThrow();
            worst = Math.max(
                    worst, Math.abs(found.get(LocalDate.of(2021, 5, 10).plusDays(day)) - 100 * (window / whole - 1)));
        }
        assertThat(measured("Π against a direct calculation, worst, percentage points", worst))
                .isLessThan(1e-9);

        // The swing peaks on 9 August, and passes its mean in November.
        assertThat(study.spread(DNI, 14, Month.AUGUST).orElseThrow().box().median())
                .isBetween(1.6, 2.0);
        assertThat(study.leastDays(DNI, List.of(14, 120), Month.OCTOBER, 2)).hasValue(14);
        assertThat(study.leastDays(DNI, List.of(14, 120), Month.SEPTEMBER, 1)).hasValue(120);
        assertThat(study.leastDays(DNI, List.of(14, 120), Month.JULY, 1)).isEmpty();
    }

    @Test
    void whiskersLeaveOutliersOut() {
        Spread spread = new Spread(new double[] {-9, -1, -0.5, 0, 0.5, 1, 1.5, 9});
        assertThat(spread.lowerWhisker()).isEqualTo(-1);
        assertThat(spread.reachPercent()).isEqualTo(1.5);
    }

    @Test
    void theAdviceIsJessens() {
        assertThat(DurationAdvice.of(Method.DLR2008).leastDays(Month.DECEMBER, 2.5))
                .hasValue(60);
        assertThat(DurationAdvice.of(Method.VIGKING).leastDays(Month.MAY, 2.5)).hasValue(60);
        assertThat(DurationAdvice.of(Method.VIGKING).leastDays(Month.OCTOBER, 1))
                .isEmpty();
    }
}
