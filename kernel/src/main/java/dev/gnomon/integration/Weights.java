package dev.gnomon.integration;

import dev.gnomon.sensor.SpectralResponse;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns each integral into a row of weights, whose dot product with a spectrum is the integral by trapezoids. */
final class Weights {
    /** The row for ∫E dλ. */
    static final int TOTAL = 0;
    /** The row for ∫R E dλ. */
    static final int SIGNAL = 1;
    /** The row for ∫λ E dλ. */
    static final int MOMENT = 2;
    /** The row for ∫E dλ over the visible range. */
    static final int VISIBLE = 3;

    /** The model is matched to the measured light whose wavelength is within this ratio of a gap's edge. */
    private static final double MATCHING_RATIO = 1.25;

    private Weights() {}

    /** Returns the four rows for the light within some spans. */
    static double[][] over(double[] grid, List<Span> spans, SpectralResponse response) {
        double[] widths = widths(grid, spans);
        double[][] rows = {
            widths, new double[grid.length], new double[grid.length], widths(grid, Span.within(spans, Span.VISIBLE))
        };
        Arrays.setAll(rows[SIGNAL], i -> widths[i] * response.at(grid[i]));
        Arrays.setAll(rows[MOMENT], i -> widths[i] * grid[i]);
        return rows;
    }

    /**
     * Returns the four rows for the light in the gaps. There a model spectrum is scaled to the measured light beside
     * each gap. That scale is linear in the measurement, so filling is one more set of dot products.
     */
    static double[][] filling(
            double[] grid, List<Span> covered, double[] modelGrid, double[] model, SpectralResponse response) {
        double[][] rows = new double[VISIBLE + 1][grid.length];
        for (Span gap : Span.missedBy(covered)) {
            List<Span> beside =
                    Span.within(covered, new Span(gap.fromNm() / MATCHING_RATIO, gap.toNm() * MATCHING_RATIO));
            double[] measuredBeside = widths(grid, beside);
            double modelBeside = dot(widths(modelGrid, beside), model);
            double[][] inGap = over(modelGrid, List.of(gap), response);
            for (int row = 0; row < rows.length; row++) {
                double perBeside = dot(inGap[row], model) / modelBeside;
                for (int i = 0; i < grid.length; i++) {
                    rows[row][i] += perBeside * measuredBeside[i];
                }
            }
        }
        return rows;
    }

    static double dot(double[] weights, double[] spectrum) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * spectrum[i])
                .sum();
    }

    /** A step that a span cuts counts in part, with the spectrum taken as linear across it. */
    private static double[] widths(double[] grid, List<Span> spans) {
        double[] widths = new double[grid.length];
        for (int i = 0; i + 1 < grid.length; i++) {
            for (Span span : spans) {
                Span part = span.within(new Span(grid[i], grid[i + 1]));
                if (!part.isEmpty()) {
                    double towardNext = ((part.fromNm() + part.toNm()) / 2 - grid[i]) / (grid[i + 1] - grid[i]);
                    widths[i] += (part.toNm() - part.fromNm()) * (1 - towardNext);
                    widths[i + 1] += (part.toNm() - part.fromNm()) * towardNext;
                }
            }
        }
        return widths;
    }
}
