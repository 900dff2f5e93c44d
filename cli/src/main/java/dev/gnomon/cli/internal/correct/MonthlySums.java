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
import java.util.stream.LongStream;

/** Raw and corrected irradiation by calendar month of station time. Gaps are not filled; negative values count as 0. */
final class MonthlySums {
    static final List<String> COMPONENTS = List.of(Columns.GHI, Columns.DNI, Columns.DHI);

    /** The sums of a month or of several, in the order of {@link #COMPONENTS}. */
    static final class Sums {
        final double[] rawKwhM2 = new double[COMPONENTS.size()];
        final double[] correctedKwhM2 = new double[COMPONENTS.size()];
        private long daylightRecords;
        private long completeDaylightRecords;
        private long daylightIntervals;

        double changePercent(int component) {
            return 100 * (correctedKwhM2[component] / rawKwhM2[component] - 1);
        }

        /** Returns the share of the months' daylight that has all three components. */
        double coveragePercent() {
            return Math.min(100, 100.0 * completeDaylightRecords / daylightIntervals);
        }

        void add(Sums other) {
            Arrays.setAll(rawKwhM2, i -> rawKwhM2[i] + other.rawKwhM2[i]);
            Arrays.setAll(correctedKwhM2, i -> correctedKwhM2[i] + other.correctedKwhM2[i]);
            completeDaylightRecords += other.completeDaylightRecords;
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
        sums.daylightIntervals = Arrays.stream(SunTrack.of(site, middles, 0).zenithDeg())
                .filter(zenithDeg -> zenithDeg < 90)
                .count();
        return sums;
    }

    private void add(Sums sums, Records raw, Records results) {
        for (int i = 0; i < COMPONENTS.size(); i++) {
            sums.rawKwhM2[i] += kwhM2(raw.column(COMPONENTS.get(i)));
            sums.correctedKwhM2[i] += kwhM2(results.column(COMPONENTS.get(i)));
        }
        double[] zenithDeg = results.column(Columns.ZENITH);
        double[] dni = results.column(Columns.DNI);
        for (int row = 0; row < dni.length; row++) {
            sums.daylightRecords += zenithDeg[row] < 90 ? 1 : 0;
            sums.completeDaylightRecords += zenithDeg[row] < 90 && !Double.isNaN(dni[row]) ? 1 : 0;
        }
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
