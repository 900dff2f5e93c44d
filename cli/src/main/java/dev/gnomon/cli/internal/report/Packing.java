package dev.gnomon.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.cli.internal.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.DoubleUnaryOperator;
import java.util.zip.DeflaterOutputStream;

/** Makes a chart's numbers small. The page's {@code data.js} undoes each step. */
final class Packing {
    /** A map's cell is one letter: a blank if it is empty, else one of this many from {@code #} on. */
    private static final int LEVELS = 90;

    private Packing() {}

    /** Rounds values to the power of ten that gives at least so many steps in their mean deviation. */
    static Json rounded(double[] values, int steps) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        double deviation = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(value -> Math.abs(value - mean))
                .average()
                .orElse(0);
        // Bounded below, for values that are all alike.
        double finest = Math.max(deviation / steps, Math.max(Math.abs(mean) * 1e-6, 1e-12));
        double unit = Math.pow(10, Math.floor(Math.log10(finest)));
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            if (Double.isFinite(value)) {
                text.append(Math.round(value / unit));
            }
            text.append(',');
        }
        return new Json().with("unit", unit).with("multiples", text);
    }

    /** Paints cells on a linear scale. An open end leaves out the farthest thousandth, lest a spike hide the rest. */
    static Json shades(double[] cells, Axis scale) {
        double min = scale.min;
        double max = scale.max;
        if (Double.isNaN(min + max)) {
            double[] sorted =
                    Arrays.stream(cells).filter(Double::isFinite).sorted().toArray();
            int spared = sorted.length / 1000;
            min = Double.isNaN(min) ? (sorted.length == 0 ? 0 : sorted[spared]) : min;
            max = Double.isNaN(max) ? (sorted.length == 0 ? 0 : sorted[sorted.length - 1 - spared]) : max;
        }
        double from = min;
        double span = max > min ? max - min : 1;
        return painted(scale.range(from, from + span), cells, value -> (value - from) / span);
    }

    /** Paints counts on a logarithmic scale. */
    static Json counts(double[] cells, Axis scale) {
        double most = Arrays.stream(cells).filter(Double::isFinite).reduce(10, Math::max);
        return painted(scale.range(1, most), cells, count -> Math.log(count) / Math.log(most));
    }

    private static Json painted(Axis scale, double[] cells, DoubleUnaryOperator share) {
        return new Json()
                .with("scale", scale.spec())
                .with("levels", LEVELS)
                .with("cells", letters(cells, value -> share.applyAsDouble(value) * (LEVELS - 1)));
    }

    static String letters(double[] cells, DoubleUnaryOperator level) {
        char[] letters = new char[cells.length];
        for (int i = 0; i < cells.length; i++) {
            long nearest = Math.max(0, Math.min(LEVELS - 1, Math.round(level.applyAsDouble(cells[i]))));
            letters[i] = Double.isNaN(cells[i]) ? ' ' : (char) ('#' + nearest);
        }
        return new String(letters);
    }

    /** Deflates a description into Base64, in which no name can be taken for markup. */
    static String deflated(Json spec) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(spec.toString().getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
