package dev.gnomon.internal;

import java.util.Arrays;

/** Piecewise-linear curves over a rising grid. */
public final class Curves {
    private Curves() {}

    /** Interpolates linearly and holds the end values. */
    public static double held(double[] grid, double[] values, double at) {
        int last = grid.length - 1;
        if (at <= grid[0]) {
            return values[0];
        }
        if (at >= grid[last]) {
            return values[last];
        }
        int i = Math.min(segment(grid, at), last - 1);
        return values[i] + (values[i + 1] - values[i]) * (at - grid[i]) / (grid[i + 1] - grid[i]);
    }

    /** Interpolates linearly and gives zero outside the grid. */
    public static double zeroOutside(double[] grid, double[] values, double at) {
        return at < grid[0] || at > grid[grid.length - 1] ? 0 : held(grid, values, at);
    }

    /** Returns the index of the last grid point at or below {@code at}, or -1. */
    public static int segment(double[] grid, double at) {
        int found = Arrays.binarySearch(grid, at);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the weights whose dot product with a curve is its integral by trapezoids. */
    public static double[] trapezoidWeights(double[] grid) {
        int last = grid.length - 1;
        double[] weights = new double[grid.length];
        for (int i = 0; i <= last; i++) {
            weights[i] = (grid[Math.min(i + 1, last)] - grid[Math.max(i - 1, 0)]) / 2;
        }
        return weights;
    }
}
