package dev.gnomon.cli.internal.report;

import dev.gnomon.cli.internal.Json;
import dev.gnomon.series.Timing;
import java.time.ZoneId;

/** Gathers a series of any length, in any order, for {@link Chart#series}. Ten years are kept as hourly means. */
public final class TimeSeries {
    private static final int MOST_VALUES = 100_000;

    private final TimeBins bins;
    private final long stepMillis;
    private final long toMiddleMillis;

    /** Starts a series that is as fine as the records while they fit. */
    public TimeSeries(ZoneId zone, Timing timing) {
        this(zone, timing, timing.step().toMillis());
    }

    private TimeSeries(ZoneId zone, Timing timing, long widthMillis) {
        this.bins = new TimeBins(zone, Bins.Pool.MEAN, widthMillis, 1, MOST_VALUES);
        this.stepMillis = timing.step().toMillis();
        this.toMiddleMillis = timing.toMiddleMillis();
    }

    /** Starts a series of daily means. */
    public static TimeSeries daily(ZoneId zone, Timing timing) {
        return new TimeSeries(zone, timing, TimeBins.DAY_MILLIS);
    }

    /** Adds a record by its stamp. A missing value is passed over. */
    public void add(long epochMillis, double value) {
        if (Float.isFinite((float) value)) {
            bins.add(epochMillis + toMiddleMillis, value);
        }
    }

    /** Adds a block of records. */
    public void add(long[] epochMillis, double[] values) {
        for (int i = 0; i < values.length; i++) {
            add(epochMillis[i], values[i]);
        }
    }

    Json spec(int coarseness) {
        TimeBins shown = bins.coarsened(coarseness);
        return shown.spec()
                .with("type", "series")
                .with("recordSeconds", stepMillis / 1000.0)
                .with("y", Packing.rounded(shown.cells(), 100));
    }
}
