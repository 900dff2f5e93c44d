package dev.gnomon.shadowband;

import java.util.List;

/** Steven 1984, Eq. 42 to 45: the hidden share S is scaled by background + circumsolar / f. */
final class Steven implements Formula {
    /** With less of the ring in view against the sky, no circumsolar light is hidden. */
    private static final double SHORTEST_ARC = 1e-6;

    private static final int MOST_ROUNDS = 10;

    /** In the paper's symbols these are 1 − s ξ and s. */
    @Override
    public List<String> coefficientNames() {
        return List.of("background", "circumsolar");
    }

    @Override
    public double factor(double[] coefficients, RingSky sky, int row) {
        double[] terms = terms(sky, row);
        return 1 / (1 - coefficients[0] * terms[0] - coefficients[1] * terms[1]);
    }

    /** Eq. 44 is linear, and gives the start for Gauss-Newton rounds on the irradiance itself. */
    @Override
    public double[] fit(RingSky sky, double[] reference, int[] rows) {
        LeastSquares start = new LeastSquares(2);
        for (int row : rows) {
            start.add(terms(sky, row), reference[row], reference[row] - sky.reading[row]);
        }
        double[] best = start.solve();
        double least = squaredError(best, sky, reference, rows);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] next = improved(best, sky, reference, rows);
            double error = squaredError(next, sky, reference, rows);
            if (!(error < least * (1 - 1e-9))) {
                break;
            }
            best = next;
            least = error;
        }
        return best;
    }

    private double[] improved(double[] coefficients, RingSky sky, double[] reference, int[] rows) {
        LeastSquares fit = new LeastSquares(2);
        for (int row : rows) {
            double factor = factor(coefficients, sky, row);
            double corrected = factor * sky.reading[row];
            fit.add(terms(sky, row), factor * corrected, reference[row] - corrected);
        }
        double[] step = fit.solve();
        return new double[] {coefficients[0] + step[0], coefficients[1] + step[1]};
    }

    private double squaredError(double[] coefficients, RingSky sky, double[] reference, int[] rows) {
        double sum = 0;
        for (int row : rows) {
            double error = factor(coefficients, sky, row) * sky.reading[row] - reference[row];
            sum += error * error;
        }
        return sum;
    }

    private static double[] terms(RingSky sky, int row) {
        double share = sky.hiddenShare[row];
        double arc = sky.halfSkyArc[row];
        return new double[] {share, arc < SHORTEST_ARC ? 0 : share / arc};
    }
}
