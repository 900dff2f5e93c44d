package dev.gnomon.cli.internal.report;

import dev.gnomon.cli.internal.Json;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.LongStream;

/** Bins along the station's standard time. Its columns widen as the span grows, so that its memory is bounded. */
final class TimeBins {
    static final long MINUTE_MILLIS = 60_000;
    static final long DAY_MILLIS = 1440 * MINUTE_MILLIS;
    private static final long[] ROUND_MINUTES = {1, 5, 10, 30, 60, 180, 360, 720, 1440};

    private final ZoneId zone;
    private final int mostColumns;
    private ZoneOffset offset = ZoneOffset.UTC;
    private long widthMillis;
    private Bins bins;
    private boolean empty = true;
    // Columns are numbered from 1970: the first that is stored, and the first and last that are used.
    private long origin;
    private long first;
    private long last = -1;

    TimeBins(ZoneId zone, Bins.Pool pool, long widthMillis, int rows, int mostColumns) {
        this.zone = zone;
        this.widthMillis = widthMillis;
        this.mostColumns = mostColumns;
        this.bins = new Bins(pool, 0, rows);
    }

    /** Adds a value. The rows divide the day. */
    void add(long epochMillis, double value) {
        if (empty) {
            offset = zone.getRules().getStandardOffset(Instant.ofEpochMilli(epochMillis));
        }
        long local = epochMillis + offset.getTotalSeconds() * 1000L;
        long column = Math.floorDiv(local, widthMillis);
        if (column < origin || column >= origin + bins.columns) {
            makeRoom(local);
            column = Math.floorDiv(local, widthMillis);
        }
        first = empty ? column : Math.min(first, column);
        last = empty ? column : Math.max(last, column);
        empty = false;
        int row = bins.rows == 1 ? 0 : (int) (Math.floorMod(local, DAY_MILLIS) * bins.rows / DAY_MILLIS);
        bins.add((int) (column - origin), row, value);
    }

    private void makeRoom(long local) {
        long from = empty ? local : Math.min(local, first * widthMillis);
        long to = empty ? local : Math.max(local, last * widthMillis);
        long width = widthFor(from, to, mostColumns);
        int needed = (int) span(from, to, width);
        int columns = Math.min(mostColumns, 2 * needed + 16);
        boolean backward = !empty && local == from;
        rebin(this, width, Math.floorDiv(from, width) - (backward ? columns - needed : 0), columns);
    }

    /** Returns a copy with at most one part in {@code coarseness} of the most columns. */
    TimeBins coarsened(int coarseness) {
        long from = first * widthMillis;
        long to = last * widthMillis;
        long width = widthFor(from, to, Math.max(2, mostColumns / coarseness));
        if (width == widthMillis) {
            return this;
        }
        TimeBins copy = new TimeBins(zone, bins.pool, width, bins.rows, mostColumns);
        copy.offset = offset;
        copy.empty = false;
        copy.rebin(this, width, Math.floorDiv(from, width), (int) span(from, to, width));
        return copy;
    }

    private void rebin(TimeBins source, long width, long newOrigin, int columns) {
        Bins wider = new Bins(bins.pool, columns, bins.rows);
        long factor = width / source.widthMillis;
        for (long column = source.first; column <= source.last; column++) {
            wider.addColumn(
                    (int) (Math.floorDiv(column, factor) - newOrigin), source.bins, (int) (column - source.origin));
        }
        first = Math.floorDiv(source.first, factor);
        last = Math.floorDiv(source.last, factor);
        origin = newOrigin;
        widthMillis = width;
        bins = wider;
    }

    /** Returns the narrowest round multiple of the present width that covers a span in so many columns. */
    private long widthFor(long from, long to, int columns) {
        long width = widthMillis;
        while (span(from, to, width) > columns) {
            long narrow = width;
            width = LongStream.of(ROUND_MINUTES)
                    .map(minutes -> minutes * MINUTE_MILLIS)
                    .filter(round -> round > narrow && round % narrow == 0)
                    .findFirst()
                    .orElse(2 * narrow);
        }
        return width;
    }

    private static long span(long from, long to, long width) {
        return Math.floorDiv(to, width) - Math.floorDiv(from, width) + 1;
    }

    double[] cells() {
        return bins.cells((int) (first - origin), (int) (last + 1 - origin));
    }

    /** Describes the columns, in seconds of standard time. */
    Json spec() {
        return new Json()
                .with("x0", first * (widthMillis / 1000.0))
                .with("dx", widthMillis / 1000.0)
                .with("rows", bins.rows)
                .with("zone", "UTC" + (offset.equals(ZoneOffset.UTC) ? "" : offset.getId()));
    }
}
