package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.internal.Tables;
import java.util.Arrays;
import java.util.List;

/** The two regressions of Batlles et al. 1995, Eq. 28 and 31. */
enum Batlles implements Formula {
    A {
        @Override
        public List<String> coefficientNames() {
            return List.of("a", "b", "c", "d");
        }

        @Override
        int[] starts() {
            return new int[] {0, 4};
        }

        @Override
        int interval(double clearness) {
            return 0;
        }

        @Override
        double[] terms(RingSky sky, int row) {
            return new double[] {
                sky.geometricFactor(row),
                Math.log10(sky.brightness[row]),
                Math.log10(sky.clearness[row]),
                Math.exp(-1 / sky.sun.cosZenith()[row])
            };
        }
    },
    B {
        @Override
        public List<String> coefficientNames() {
            return List.of("a1", "b1", "c1", "a2", "b2", "c2", "a3", "b3", "a4", "b4");
        }

        @Override
        public boolean hasClasses() {
            return true;
        }

        @Override
        int[] starts() {
            return new int[] {0, 3, 6, 8, 10};
        }

        @Override
        int interval(double clearness) {
            return (clearness > 3.5 ? 1 : 0) + (clearness > 8.9 ? 1 : 0) + (clearness > 11 ? 1 : 0);
        }

        @Override
        double[] terms(RingSky sky, int row) {
            return new double[] {
                sky.geometricFactor(row),
                Math.log10(sky.brightness[row]),
                Math.exp(-1 / sky.sun.cosZenith()[row])
            };
        }
    };

    private static final int FEWEST_RECORDS = 10;

    /** Returns where each interval's coefficients start, and then their number. */
    abstract int[] starts();

    abstract int interval(double clearness);

    /** An interval with fewer coefficients takes the first terms. */
    abstract double[] terms(RingSky sky, int row);

    /** Returns B's coefficients for a wall of the northern hemisphere: 0 faces north, 1 east, and so on. */
    static double[] wallPreset(int wall) {
        return Tables.columns(Batlles.class, "batlles-b-walls.csv")[wall];
    }

    @Override
    public double factor(double[] coefficients, RingSky sky, int row) {
        int[] starts = starts();
        int interval = interval(sky.clearness[row]);
        double[] terms = terms(sky, row);
        double factor = 0;
        for (int i = starts[interval]; i < starts[interval + 1]; i++) {
            factor += coefficients[i] * terms[i - starts[interval]];
        }
        return factor;
    }

    @Override
    public double[] fit(RingSky sky, double[] reference, int[] rows) {
        int[] starts = starts();
        LeastSquares[] fits = new LeastSquares[starts.length - 1];
        Arrays.setAll(fits, i -> new LeastSquares(starts[i + 1] - starts[i]));
        for (int row : rows) {
            fits[interval(sky.clearness[row])].add(terms(sky, row), sky.reading[row], reference[row]);
        }
        if (Arrays.stream(fits).allMatch(fit -> fit.rows() < FEWEST_RECORDS)) {
            throw new InputException(rows.length + " records are too few to fit; give at least " + FEWEST_RECORDS
                    + (hasClasses() ? " of one clearness" : ""));
        }
        double[] coefficients = new double[starts[fits.length]];
        Arrays.fill(coefficients, Double.NaN);
        for (int i = 0; i < fits.length; i++) {
            if (fits[i].rows() >= FEWEST_RECORDS) {
                System.arraycopy(fits[i].solve(), 0, coefficients, starts[i], starts[i + 1] - starts[i]);
            }
        }
        return coefficients;
    }
}
