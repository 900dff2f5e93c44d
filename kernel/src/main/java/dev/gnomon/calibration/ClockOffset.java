package dev.gnomon.calibration;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far the reference's clock is ahead of the sensor's, to the nearest step.
 *
 * @param sharp whether passing clouds showed it; under a clear sky a leaning sensor looks like a few minutes' offset
 */
record ClockOffset(long millis, boolean sharp) {
    private static final long WIDEST_MILLIS = 14 * 3_600_000L;
    private static final int MOST_SAMPLES = 3000;
    private static final int LEAST_SAMPLES = 30;

    /** Finds the lag at which the two series' changes, or failing that their levels, match far better than at none. */
    static ClockOffset find(Stamped paired, double[] cosZenith) {
        Search search = new Search(paired, cosZenith);
        long stepMillis = paired.timing().step().toMillis();
        // Most clocks agree, and cloud edges show that without the search.
        double beside = Math.min(search.match(-1).changes(), search.match(1).changes());
        if (search.match(0).changes() < 0.3 * beside) {
            return new ClockOffset(0, true);
        }
        int widest = (int) (WIDEST_MILLIS / stepMillis);
        Match[] matches = new Match[2 * widest + 1];
        Arrays.setAll(matches, i -> search.match(i - widest));
        double[] changes = Arrays.stream(matches).mapToDouble(Match::changes).toArray();
        int best = least(changes, widest);
        double around = Math.min(changes[Math.max(best - 2, 0)], changes[Math.min(best + 2, 2 * widest)]);
        if (changes[best] < 0.6 * around && (best == widest || changes[best] < 0.6 * changes[widest])) {
            return new ClockOffset((best - widest) * stepMillis, true);
        }
        double[] levels = Arrays.stream(matches).mapToDouble(Match::levels).toArray();
        best = least(levels, widest);
        boolean convincing = levels[best] < 0.25 * levels[widest] && levels[best] < 0.1;
        return new ClockOffset(convincing ? nearestZone((best - widest) * stepMillis) : 0, false);
    }

    /** A clear sky's curve is too smooth to tell a minute or two, and zones differ by quarters of an hour. */
    private static long nearestZone(long millis) {
        long zone = Math.round(millis / 900_000.0) * 900_000;
        return zone != 0 && Math.abs(zone - millis) <= 120_000 ? zone : millis;
    }

    private static int least(double[] values, int preferred) {
        int best = preferred;
        for (int i = 0; i < values.length; i++) {
            best = values[i] < values[best] ? i : best;
        }
        return best;
    }

    /** One less the correlation, of the changes from record to record and of the values themselves. */
    private record Match(double changes, double levels) {}

    private static final class Search {
        private final long[] stamps;
        private final long stepMillis;
        private final double[] cosZenith;
        private final double[] sensor;
        /** The reference is {@code flat + beam · μ}. */
        private final double[] flat;

        private final double[] beam;
        private final int[] samples;

        Search(Stamped paired, double[] cosZenith) {
            Records records = paired.records();
            this.stamps = records.epochMillis();
            this.stepMillis = paired.timing().step().toMillis();
            this.cosZenith = Arrays.stream(cosZenith).map(mu -> Math.max(mu, 0)).toArray();
            boolean summed = records.has(Columns.DNI_REF) && records.has(Columns.DHI_REF);
            boolean global = records.has(Columns.GHI) && (summed || records.has(Columns.GHI_REF));
            boolean sum = global && !records.has(Columns.GHI_REF);
            sensor = believable(records.column(global ? Columns.GHI : Columns.DNI));
            flat = believable(records.column(sum ? Columns.DHI_REF : global ? Columns.GHI_REF : Columns.DNI_REF));
            beam = sum ? believable(records.column(Columns.DNI_REF)) : new double[stamps.length];
            int[] lit = IntStream.range(1, stamps.length)
                    .filter(row -> sensor[row] > 50 && sensor[row - 1] > 50 && follows(row))
                    .toArray();
            int count = Math.min(lit.length, MOST_SAMPLES);
            samples = IntStream.range(0, count)
                    .map(i -> lit[(int) ((long) i * lit.length / count)])
                    .toArray();
        }

        private static double[] believable(double[] values) {
            return Arrays.stream(values)
                    .map(value -> value > -50 && value < 2500 ? value : Double.NaN)
                    .toArray();
        }

        private boolean follows(int row) {
            return stamps[row] - stamps[row - 1] == stepMillis;
        }

        /** Either clock may be the one that the sun agrees with, so the sum is tried with both suns. */
        Match match(int lag) {
            Correlation[] changes = {new Correlation(), new Correlation()};
            Correlation[] levels = {new Correlation(), new Correlation()};
            for (int row : samples) {
                int other = rowAt(row + lag, stamps[row] + lag * stepMillis);
                if (other < 1 || !follows(other)) {
                    continue;
                }
                for (int clock = 0; clock < 2; clock++) {
                    int sun = clock == 0 ? row : other;
                    double now = flat[other] + beam[other] * cosZenith[sun];
                    double before = flat[other - 1] + beam[other - 1] * cosZenith[sun - 1];
                    changes[clock].add(sensor[row] - sensor[row - 1], now - before);
                    levels[clock].add(sensor[row], now);
                }
            }
            int least = Math.max(LEAST_SAMPLES, samples.length / 20);
            return new Match(
                    Math.min(changes[0].mismatch(least), changes[1].mismatch(least)),
                    Math.min(levels[0].mismatch(least), levels[1].mismatch(least)));
        }

        private int rowAt(int guess, long stamp) {
            return guess >= 0 && guess < stamps.length && stamps[guess] == stamp
                    ? guess
                    : Arrays.binarySearch(stamps, stamp);
        }
    }

    private static final class Correlation {
        private int n;
        private double sumX;
        private double sumY;
        private double sumXx;
        private double sumXy;
        private double sumYy;

        void add(double x, double y) {
            if (!Double.isNaN(y)) {
                n++;
                sumX += x;
                sumY += y;
                sumXx += x * x;
                sumXy += x * y;
                sumYy += y * y;
            }
        }

        /** It is 1 where nothing can be told, and never 0, so that rounding decides nothing. */
        double mismatch(int leastCount) {
            double r = (n * sumXy - sumX * sumY) / Math.sqrt((n * sumXx - sumX * sumX) * (n * sumYy - sumY * sumY));
            return n < leastCount || !Double.isFinite(r) ? 1 : Math.max(1 - r, 1e-6);
        }
    }
}
