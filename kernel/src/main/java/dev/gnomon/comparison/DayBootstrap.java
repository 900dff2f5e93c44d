package dev.gnomon.comparison;

import dev.gnomon.statistics.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Percentile intervals from resampling whole days, because the minutes of a day are not independent. Each day is
 * reduced to its sums first, so a resample costs nothing per record.
 */
final class DayBootstrap {
    private static final double TAIL_PERCENT = 2.5;

    private final List<Sums> days = new ArrayList<>();

    /** Takes finite pairs in time order, with the day of each. */
    DayBootstrap(long[] day, double[] test, double[] reference) {
        for (int i = 0; i < day.length; i++) {
            if (i == 0 || day[i] != day[i - 1]) {
                days.add(new Sums());
            }
            days.get(days.size() - 1).add(test[i], reference[i]);
        }
    }

    int days() {
        return days.size();
    }

    Map<Statistic, Interval> intervals(int resamples, long seed) {
        Map<Statistic, Interval> intervals = new EnumMap<>(Statistic.class);
        if (days.size() < 2) {
            return intervals;
        }
        Random random = new Random(seed);
        Sums[] drawn = new Sums[resamples];
        for (int resample = 0; resample < resamples; resample++) {
            drawn[resample] = new Sums();
            for (int i = 0; i < days.size(); i++) {
                drawn[resample].add(days.get(random.nextInt(days.size())));
            }
        }
        for (Statistic statistic : Statistic.values()) {
            double[] values = Arrays.stream(drawn)
                    .mapToDouble(sums -> sums.value(statistic))
                    .toArray();
            if (Arrays.stream(values).anyMatch(Double::isFinite)) {
                Distribution spread = Distribution.of(values);
                intervals.put(
                        statistic,
                        new Interval(spread.percentile(TAIL_PERCENT), spread.percentile(100 - TAIL_PERCENT)));
            }
        }
        return intervals;
    }

    /** Sums over pairs, of the deviation d and the reference r. */
    private static final class Sums {
        private double n;
        private double d;
        private double absoluteD;
        private double dd;
        private double r;
        private double rr;
        private double dr;

        void add(double test, double reference) {
            double deviation = test - reference;
            n++;
            d += deviation;
            absoluteD += Math.abs(deviation);
            dd += deviation * deviation;
            r += reference;
            rr += reference * reference;
            dr += deviation * reference;
        }

        void add(Sums other) {
            n += other.n;
            d += other.d;
            absoluteD += other.absoluteD;
            dd += other.dd;
            r += other.r;
            rr += other.rr;
            dr += other.dr;
        }

        /** Returns NaN for what sums cannot give. */
        double value(Statistic statistic) {
            return switch (statistic) {
                case MBD -> d / n;
                case MAD -> absoluteD / n;
                case RMSD -> Math.sqrt(dd / n);
                case RBIAS -> 100 * d / Math.abs(r);
                case RMAD -> 100 * absoluteD / Math.abs(r);
                case RRMSD -> 100 * Math.sqrt(dd * n) / Math.abs(r);
                case R2 -> r2();
                case MU99, SPEARMAN -> Double.NaN;
            };
        }

        /** The test is r + d, which gives its variance and covariance from theirs. */
        private double r2() {
            double ofReference = rr - r * r / n;
            double mixed = dr - d * r / n;
            double ofTest = ofReference + 2 * mixed + dd - d * d / n;
            double covariance = ofReference + mixed;
            return ofTest > 0 && ofReference > 0
                    ? Math.min(1, covariance * covariance / (ofTest * ofReference))
                    : Double.NaN;
        }
    }
}
