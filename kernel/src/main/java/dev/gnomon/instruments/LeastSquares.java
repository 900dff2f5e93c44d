package dev.gnomon.instruments;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Fits a reference as a weighted sum of terms, with no constant. */
final class LeastSquares {
    private static final int LEAST_ROWS = 30;
    private static final double LEAST_QUALITY = 1e-8;

    private LeastSquares() {}

    /** Returns each term's weight, from the rows in which everything is finite. */
    static double[] fit(double[] reference, double[]... terms) {
        Arrays.stream(terms).forEach(term -> Check.length("the readings", term.length, reference.length));
        int[] rows = IntStream.range(0, reference.length)
                .filter(row -> Double.isFinite(reference[row])
                        && Arrays.stream(terms).allMatch(term -> Double.isFinite(term[row])))
                .toArray();
        if (rows.length < LEAST_ROWS) {
            throw new InputException("the fit has " + rows.length + " records with both a reading and a reference;"
                    + " give at least " + LEAST_ROWS);
        }
        DMatrixRMaj design = new DMatrixRMaj(rows.length, terms.length);
        DMatrixRMaj target = new DMatrixRMaj(rows.length, 1);
        for (int i = 0; i < rows.length; i++) {
            target.set(i, reference[rows[i]]);
            for (int term = 0; term < terms.length; term++) {
                design.set(i, term, terms[term][rows[i]]);
            }
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.leastSquares(rows.length, terms.length);
        if (!solver.setA(design) || !(solver.quality() > LEAST_QUALITY)) {
            throw new InputException("the readings vary too little for a fit; give both clear and cloudy days");
        }
        DMatrixRMaj weights = new DMatrixRMaj(terms.length, 1);
        solver.solve(target, weights);
        return weights.getData();
    }
}
