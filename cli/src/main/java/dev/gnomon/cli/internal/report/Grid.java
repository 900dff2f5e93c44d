package dev.gnomon.cli.internal.report;

import dev.gnomon.cli.internal.Json;
import java.util.Arrays;

/** Gathers any number of points into cells: their density, or a value's mean or largest. Both axes need a range. */
public final class Grid {
    private static final int CELLS = 160;
    private static final Axis RECORDS = Axis.of("Records in a cell", "").log();

    private final Axis x;
    private final Axis y;
    private final Axis scale;
    private final Bins bins;
    private boolean wrapsAround;
    private long outside;

    private Grid(Axis x, Axis y, Axis scale, Bins bins) {
        if (!(x.min < x.max && y.min < y.max)) {
            throw new IllegalArgumentException("a grid's axes need ranges");
        }
        this.x = x;
        this.y = y;
        this.scale = scale;
        this.bins = bins;
    }

    /** Starts a scatter density. */
    public static Grid density(Axis x, Axis y) {
        return new Grid(x, y, RECORDS, new Bins(Bins.Pool.COUNT, CELLS, CELLS));
    }

    /** Returns the density of these points. An axis without a range spans them. */
    public static Grid density(Axis x, Axis y, double[] xs, double[] ys) {
        Grid grid = density(spanning(x, xs), spanning(y, ys));
        grid.add(xs, ys);
        return grid;
    }

    /** Starts a map of a value's mean. A scale from -a to a has white at zero. */
    public static Grid means(Axis x, Axis y, Axis scale) {
        return new Grid(x, y, scale, new Bins(Bins.Pool.MEAN, CELLS / 2, CELLS / 2));
    }

    /** Starts a map of a value's largest by azimuth and elevation in degrees, facing the equator. It shows shading. */
    public static Grid sunPath(double latitudeDeg, Axis scale) {
        int highestDeg = (int) Math.min(90, 5 * Math.ceil((115 - Math.abs(latitudeDeg)) / 5));
        Grid grid = new Grid(
                Axis.azimuth(latitudeDeg < 0 ? -180 : 0),
                Axis.of("Sun's elevation", "°").range(0, highestDeg),
                scale,
                new Bins(Bins.Pool.MAX, 360, 2 * highestDeg));
        grid.wrapsAround = true;
        return grid;
    }

    private static Axis spanning(Axis axis, double[] values) {
        double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
        double min = Double.isNaN(axis.min) ? Arrays.stream(finite).min().orElse(0) : axis.min;
        double max = Double.isNaN(axis.max) ? Arrays.stream(finite).max().orElse(1) : axis.max;
        return axis.range(min, max > min ? max : min + Math.max(1, Math.abs(min)));
    }

    /** Counts a point. One with a missing coordinate is passed over. */
    public void add(double atX, double atY) {
        add(atX, atY, 0);
    }

    /** Counts points. */
    public void add(double[] xs, double[] ys) {
        for (int i = 0; i < xs.length; i++) {
            add(xs[i], ys[i], 0);
        }
    }

    /** Adds a point's value. */
    public void add(double atX, double atY, double value) {
        double across = (atX - x.min) / (x.max - x.min);
        double up = (atY - y.min) / (y.max - y.min);
        if (wrapsAround) {
            across -= Math.floor(across);
        }
        if (Double.isNaN(across + up) || !Float.isFinite((float) value)) {
            return;
        }
        if (across < 0 || across > 1 || up < 0 || up > 1) {
            outside += wrapsAround ? 0 : 1;
            return;
        }
        bins.add(cell(across, bins.columns), cell(up, bins.rows), value);
    }

    private static int cell(double share, int cells) {
        return Math.min(cells - 1, (int) (share * cells));
    }

    /** Returns the grid as a chart, over which lines and limits can be drawn. */
    public Chart chart(String title) {
        return Chart.of(title, x, y)
                .map(coarseness -> new Json()
                        .with("x0", x.min)
                        .with("dx", (x.max - x.min) / bins.columns)
                        .with("y0", y.min)
                        .with("y1", y.max)
                        .with("rows", bins.rows)
                        .with("outside", outside)
                        .with("paint", paint()));
    }

    private Json paint() {
        double[] cells = bins.cells(0, bins.columns);
        return bins.pool == Bins.Pool.COUNT ? Packing.counts(cells, scale) : Packing.shades(cells, scale);
    }
}
