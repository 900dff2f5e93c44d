package dev.gnomon.correction;

import dev.gnomon.quality.internal.Checks;
import dev.gnomon.quality.internal.Irradiance;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Timing;
import java.util.List;

/** Scales each record by the least-squares gain of the last 72 hours against a thermopile's GHI (after Blum et al. 2026). */
final class RollingGain {
    static final int REACH_DAYS = 3;

    private static final long WINDOW_MILLIS = REACH_DAYS * 86_400_000L;
    private static final long LEAST_MILLIS = 2 * 3_600_000L;

    private final Checks checks;
    private final long leastRecords;

    /** Running totals over a day: entry i covers the rows before i. */
    record Sums(double[] product, double[] square, int[] count) {}

    RollingGain(Checks checks, Timing timing) {
        this.checks = checks;
        leastRecords = Math.max(3, LEAST_MILLIS / timing.step().toMillis());
    }

    Sums sum(Day day) {
        double[] reference =
                day.measured(Columns.GHI_REF, -Screening.LARGEST_READING_WM2, Screening.LARGEST_READING_WM2);
        long[] failed = new long[day.size];
        double[] missing = day.missing();
        for (double[] ghi : List.of(reference, day.rawGhiWm2)) {
            Irradiance values = new Irradiance(ghi, missing, missing);
            checks.run(day.readings, day.sun, values, values, new long[day.size], failed);
        }
        Sums sums = new Sums(new double[day.size + 1], new double[day.size + 1], new int[day.size + 1]);
        for (int row = 0; row < day.size; row++) {
            double ghi = day.ghiWm2[row];
            boolean usable = (failed[row] & ~Flag.WEATHER_OUT_OF_RANGE.bit()) == 0
                    && day.sun.zenithDeg()[row] < Screening.LOW_SUN_ZENITH_DEG
                    && reference[row] > 10
                    && Math.abs(ghi - reference[row]) < 0.25 * reference[row];
            sums.product[row + 1] = sums.product[row] + (usable ? ghi * reference[row] : 0);
            sums.square[row + 1] = sums.square[row] + (usable ? ghi * ghi : 0);
            sums.count[row + 1] = sums.count[row] + (usable ? 1 : 0);
        }
        return sums;
    }

    void apply(Day day, List<Day> context) {
        List<Day> past = context.stream()
                .filter(other -> other.number <= day.number && other.number >= day.number - REACH_DAYS)
                .toList();
        for (int row : day.litRows) {
            double gain = gain(day.stamp(row), past);
            if (gain >= Calibration.LEAST_FACTOR && gain <= Calibration.GREATEST_FACTOR) {
                day.ghiWm2[row] *= gain;
                day.dhiWm2[row] *= gain;
                day.dniWm2[row] *= gain;
            } else {
                day.flag(row, Flag.NO_ROLLING_GAIN);
            }
        }
    }

    private double gain(long epochMillis, List<Day> past) {
        double product = 0;
        double square = 0;
        int count = 0;
        for (Day other : past) {
            int from = other.readings.firstAtOrAfter(epochMillis - WINDOW_MILLIS + 1);
            int to = other.readings.firstAtOrAfter(epochMillis + 1);
            Sums sums = other.rollingSums;
            product += sums.product[to] - sums.product[from];
            square += sums.square[to] - sums.square[from];
            count += sums.count[to] - sums.count[from];
        }
        return count < leastRecords ? Double.NaN : product / square;
    }
}
