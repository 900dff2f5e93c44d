package dev.gnomon.shadowband;

import java.util.List;

/** A model's equation, and how its coefficients are found. */
interface Formula {
    List<String> coefficientNames();

    /** Returns a record's factor, or NaN where a coefficient that it needs is NaN. */
    double factor(double[] coefficients, RingSky sky, int row);

    /** Minimises the squared error of the corrected irradiance. Coefficients that too few rows bear on are NaN. */
    double[] fit(RingSky sky, double[] reference, int[] rows);

    /** Tells whether the coefficients fall into classes of sky, of which some may have none. */
    default boolean hasClasses() {
        return false;
    }

    /** Returns a record's factor, or NaN where the model has none that a ring could need. */
    default double plausibleFactor(double[] coefficients, RingSky sky, int row) {
        double factor = factor(coefficients, sky, row);
        return factor > 0 && factor < 3 * sky.geometricFactor(row) ? factor : Double.NaN;
    }

    /** The two models with no coefficients. */
    record Theory(boolean anisotropic) implements Formula {
        @Override
        public List<String> coefficientNames() {
            return List.of();
        }

        @Override
        public double factor(double[] coefficients, RingSky sky, int row) {
            return anisotropic ? 1 / (1 - sky.muneerZhangShare[row]) : sky.geometricFactor(row);
        }

        @Override
        public double[] fit(RingSky sky, double[] reference, int[] rows) {
            return new double[0];
        }
    }
}
