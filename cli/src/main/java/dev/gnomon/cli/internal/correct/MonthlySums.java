package dev.gnomon.cli.internal.correct;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Period;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Raw and corrected irradiation by calendar month of station time. Gaps are not filled; negative values count as 0. */
final class MonthlySums {
    static final List<String> COMPONENTS = List.of(Columns.GHI, Columns.DNI, Columns.DHI);

    /** The sums of a month or of several, in the order of {@link #COMPONENTS}. */
    static final class Sums {
        final double[] rawKwhM2 = new double[COMPONENTS.size()];
        final double[] correctedKwhM2 = new double[COMPONENTS.size()];
        private long daylightRecords;
        private final long[] daylightValues = new long[COMPONENTS.size()];
        private long daylightIntervals;

        double changePercent(int component) {
            return 100 * (correctedKwhM2[component] / rawKwhM2[component] - 1);
        }

        /** Returns the share of the months' daylight that has the scarcest of some components. */
        double coveragePercent(int[] components) {
            long values = Arrays.stream(components)
                    .mapToLong(i -> daylightValues[i])
                    .min()
                    .orElse(0);
            return Math.min(100, 100.0 * values / daylightIntervals);
        }

        /** Returns the components that have a value in daylight. A sensor with no band has GHI alone. */
        int[] components() {
            return IntStream.range(0, COMPONENTS.size())
                    .filter(i -> daylightValues[i] > 0)
                    .toArray();
        }

        void add(Sums other) {
            Arrays.setAll(rawKwhM2, i -> rawKwhM2[i] + other.rawKwhM2[i]);
            Arrays.setAll(correctedKwhM2, i -> correctedKwhM2[i] + other.correctedKwhM2[i]);
            Arrays.setAll(daylightValues, i -> daylightValues[i] + other.daylightValues[i]);
            daylightIntervals += other.daylightIntervals;
        }
    }

    private final Site site;
    private final ZoneId zone;
    private final Timing timing;
    private final NavigableMap<YearMonth, Sums> months = new TreeMap<>();

    MonthlySums(Site site, ZoneId zone, Timing timing) {
        this.site = site;
        this.zone = zone;
        this.timing = timing;
    }

    void add(Records raw, Records results) {
        for (int row = 0; row < results.size(); ) {
            long middle = results.epochMillis()[row] + timing.toMiddleMillis();
            YearMonth month = YearMonth.from(Instant.ofEpochMilli(middle).atZone(zone));
            Period period = Period.ofDays(month.atDay(1), month.atEndOfMonth(), zone);
            int end = results.firstAtOrAfter(period.toEpochMillis() - timing.toMiddleMillis());
            add(
                    months.computeIfAbsent(month, unused -> start(period, middle)),
                    raw.slice(row, end),
                    results.slice(row, end));
            row = end;
        }
    }

    /** Counts the daylight intervals that a logger with no gaps would have filled. */
    private Sums start(Period month, long oneMiddleMillis) {
        long step = timing.step().toMillis();
        long first = month.fromEpochMillis() + Math.floorMod(oneMiddleMillis - month.fromEpochMillis(), step);
        long[] middles = LongStream.iterate(first, month::contains, middle -> middle + step)
                .toArray();
        Sums sums = new Sums();
        double[] zenithDeg = SunTrack.of(site, middles, 0).zenithDeg();
        sums.daylightIntervals = daylightValues(zenithDeg, zenithDeg);
        return sums;
    }

    private void add(Sums sums, Records raw, Records results) {
        double[] zenithDeg = results.column(Columns.ZENITH);
        sums.daylightRecords += daylightValues(zenithDeg, zenithDeg);
        for (int i = 0; i < COMPONENTS.size(); i++) {
            double[] corrected = results.column(COMPONENTS.get(i));
            sums.rawKwhM2[i] += kwhM2(raw.column(COMPONENTS.get(i)));
            sums.correctedKwhM2[i] += kwhM2(corrected);
            sums.daylightValues[i] += daylightValues(zenithDeg, corrected);
        }
    }

    private static long daylightValues(double[] zenithDeg, double[] values) {
        return IntStream.range(0, values.length)
                .filter(row -> zenithDeg[row] < 90 && !Double.isNaN(values[row]))
                .count();
    }

    private double kwhM2(double[] irradianceWm2) {
        double sum = 0;
        for (double value : irradianceWm2) {
            sum += value > 0 ? value : 0;
        }
        return sum * timing.step().toMillis() / 3.6e9;
    }

    /** Returns the months that have records, in order, but for one that the first or last night merely reaches into. */
    NavigableMap<YearMonth, Sums> months() {
        months.values().removeIf(sums -> sums.daylightRecords == 0 && sums.daylightIntervals > 0);
        return months;
    }

    static Sums total(Iterable<Sums> parts) {
        Sums total = new Sums();
        parts.forEach(total::add);
        return total;
    }
}
