package dev.gnomon.cli.internal.report;

import dev.gnomon.cli.internal.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A pair of axes and the layers drawn on them. NaN is a gap; a layer with an empty name is left out of the legend. */
public final class Chart {
    private static final int MOST_POINTS = 8000;
    private static final int STEPS = 5000;
    private static final double[] BOX_QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};

    private record Styled(String name, Colour colour, boolean dashed, Layer layer) {}

    final String title;
    private final Axis x;
    private final Axis y;
    private final List<Styled> layers = new ArrayList<>();
    private int coloursUsed;
    private boolean dailyFromAfar;
    String caption = "";

    private Chart(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** Starts a chart. Maps and densities start from {@link DayMap} and {@link Grid}. */
    public static Chart of(String title, Axis x, Axis y) {
        return new Chart(title, x, y);
    }

    /** Starts a chart for {@link #series}. */
    public static Chart overTime(String title, Axis y) {
        return new Chart(title, Axis.TIME, y);
    }

    /** Sets the sentence under the chart, which says how to read it. */
    public Chart caption(String text) {
        caption = text;
        return this;
    }

    /** Adds a time series. */
    public Chart series(String name, TimeSeries series) {
        return inTurn(name, series::spec);
    }

    /** Shows the series as daily means while more than 45 days are in view, where their cycles would run together. */
    public Chart dailyFromAfar() {
        dailyFromAfar = true;
        return this;
    }

    /** Adds a line through points, in their order. */
    public Chart line(String name, double[] xs, double[] ys) {
        return inTurn(name, thinned("line", xs, ys));
    }

    /** Adds a scatter. Of more than 8,000 points an even sample is drawn; {@link Grid} shows them all. */
    public Chart points(String name, double[] xs, double[] ys) {
        return inTurn(name, thinned("points", xs, ys));
    }

    /** Adds a shaded band, such as one between two percentiles. */
    public Chart band(String name, double[] xs, double[] lows, double[] highs) {
        return inTurn(name, thinned("band", xs, lows, highs));
    }

    /** Adds a bar for each category. Several sets stand side by side. */
    public Chart bars(String name, double[] values) {
        return inTurn(name, perCategory("bars", values));
    }

    /** Adds a box for each category from its samples: the median, the quartiles, and whiskers to 5 and 95 %. */
    public Chart boxes(String name, List<double[]> samples) {
        return boxesOf(name, samples.stream().map(Chart::boxQuantiles).toList());
    }

    /** Adds a box for each category from its five numbers, lowest first. */
    public Chart boxesOf(String name, List<double[]> fiveNumbers) {
        double[][] columns = new double[BOX_QUANTILES.length][];
        Arrays.setAll(
                columns, i -> fiveNumbers.stream().mapToDouble(box -> box[i]).toArray());
        return inTurn(name, perCategory("boxes", columns));
    }

    /** Adds level lines under one name, such as -1 and 1. An axis without a range widens to show them. */
    public Chart limit(String name, double... levels) {
        return guide(name, coarseness -> new Json().with("type", "limit").with("at", levels));
    }

    /** Adds upright lines under one name. */
    public Chart mark(String name, double... xs) {
        return guide(name, coarseness -> new Json().with("type", "mark").with("at", xs));
    }

    /** Adds the line on which y equals x. */
    public Chart diagonal() {
        return guide("1:1", coarseness -> new Json().with("type", "diagonal"));
    }

    /** Sets the colour of the layer added last. */
    public Chart colour(Colour colour) {
        Styled last = layers.remove(layers.size() - 1);
        layers.add(new Styled(last.name, colour, last.dashed, last.layer));
        return this;
    }

    /** Dashes the line added last. */
    public Chart dashed() {
        Styled last = layers.remove(layers.size() - 1);
        layers.add(new Styled(last.name, last.colour, true, last.layer));
        return this;
    }

    Chart map(Layer cells) {
        return guide("", coarseness -> cells.spec(coarseness).with("type", "map"));
    }

    private Chart inTurn(String name, Layer layer) {
        layers.add(new Styled(name, Colour.number(coloursUsed++), false, layer));
        return this;
    }

    private Chart guide(String name, Layer layer) {
        layers.add(new Styled(name, Colour.BLACK, true, layer));
        return this;
    }

    private static Layer perCategory(String type, double[]... columns) {
        return thinned(
                type, IntStream.range(0, columns[0].length).asDoubleStream().toArray(), columns);
    }

    private static Layer thinned(String type, double[] xs, double[]... columns) {
        return coarseness -> {
            int kept = Math.min(xs.length, Math.max(500, MOST_POINTS / coarseness));
            return new Json()
                    .with("type", type)
                    .with("total", xs.length)
                    .with("x", sample(xs, kept))
                    .with(
                            "ys",
                            Arrays.stream(columns).map(ys -> sample(ys, kept)).toList());
        };
    }

    private static Json sample(double[] values, int kept) {
        double[] sample = new double[kept];
        Arrays.setAll(sample, i -> values[(int) ((long) i * (values.length - 1) / Math.max(1, kept - 1))]);
        return Packing.rounded(sample, STEPS);
    }

    private static double[] boxQuantiles(double[] samples) {
        double[] sorted =
                Arrays.stream(samples).filter(Double::isFinite).sorted().toArray();
        return Arrays.stream(BOX_QUANTILES)
                .map(share -> {
                    double rank = share * (sorted.length - 1);
                    int below = (int) rank;
                    return sorted.length == 0
                            ? Double.NaN
                            : sorted[below] + (rank - below) * (sorted[(int) Math.ceil(rank)] - sorted[below]);
                })
                .toArray();
    }

    Json spec(int coarseness) {
        List<Json> specs = layers.stream()
                .map(styled -> styled.layer
                        .spec(coarseness)
                        .with("name", styled.name)
                        .with("colour", styled.colour.css)
                        .with("dashed", styled.dashed))
                .toList();
        return new Json()
                .with("x", x.spec())
                .with("y", y.spec())
                .with("dailyFromAfar", dailyFromAfar)
                .with("layers", specs);
    }
}
