package dev.gnomon.classification;

import dev.gnomon.internal.Curves;
import dev.gnomon.sensor.SpectralResponse;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The older criterion: how far a response strays from its mean over a range of wavelengths. */
final class Selectivity {
    private Selectivity() {}

    /** Returns the greatest deviation as a percentage of the mean; nothing if the response is zero there. */
    static OptionalDouble percent(SpectralResponse response, double fromNm, double toNm) {
        double[] points = response.wavelengthsNm();
        // The response drops to zero at the ends of its table, so each end is a step with a point on both sides.
        DoubleStream edges =
                DoubleStream.of(fromNm, toNm, Math.nextDown(points[0]), Math.nextUp(points[points.length - 1]));
        double[] grid = DoubleStream.concat(edges, Arrays.stream(points))
                .filter(nm -> nm >= fromNm && nm <= toNm)
                .sorted()
                .toArray();
        double[] widths = Curves.trapezoidWeights(grid);
        double area = 0;
        for (int i = 0; i < grid.length; i++) {
            area += widths[i] * response.at(grid[i]);
        }
        double mean = area / (toNm - fromNm);
        return mean == 0
                ? OptionalDouble.empty()
                : Arrays.stream(grid)
                        .map(nm -> 100 * Math.abs(response.at(nm) / mean - 1))
                        .max();
    }
}
