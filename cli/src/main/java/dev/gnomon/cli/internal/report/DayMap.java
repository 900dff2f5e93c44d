package dev.gnomon.cli.internal.report;

import dev.gnomon.cli.internal.Json;
import dev.gnomon.series.Timing;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** Gathers records of any span, in any order, into a map of days across and the time of day upward. */
public final class DayMap {
    private static final int MOST_DAYS = 4096;
    private static final int MOST_ROWS = 144;

    /** A kind of record, in a map of kinds. */
    public record Category(String name, Colour colour) {}

    private final TimeBins bins;
    private final long toMiddleMillis;
    private final Function<double[], Json> painter;

    private DayMap(ZoneId zone, Timing timing, Bins.Pool pool, Function<double[], Json> painter) {
        int rows = (int) Math.min(MOST_ROWS, TimeBins.DAY_MILLIS / timing.step().toMillis());
        this.bins = new TimeBins(zone, pool, TimeBins.DAY_MILLIS, rows, MOST_DAYS);
        this.toMiddleMillis = timing.toMiddleMillis();
        this.painter = painter;
    }

    /** Starts a map of means. A scale from -a to a has white at zero. */
    public static DayMap means(ZoneId zone, Timing timing, Axis scale) {
        return new DayMap(zone, timing, Bins.Pool.MEAN, cells -> Packing.shades(cells, scale));
    }

    /** Starts a map whose values are places in a list. A cell shows the last that occurs in it, so put the worst last. */
    public static DayMap categories(ZoneId zone, Timing timing, List<Category> categories) {
        List<Json> key = categories.stream()
                .map(category -> new Json().with("name", category.name()).with("colour", category.colour().css))
                .toList();
        return new DayMap(
                zone,
                timing,
                Bins.Pool.MAX,
                cells -> new Json().with("categories", key).with("cells", Packing.letters(cells, index -> index)));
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

    /** Returns the map as a chart. */
    public Chart chart(String title) {
        return Chart.of(title, Axis.TIME, Axis.HOUR).map(coarseness -> {
            TimeBins shown = bins.coarsened(coarseness);
            return shown.spec().with("y0", 0).with("y1", 24).with("paint", painter.apply(shown.cells()));
        });
    }
}
