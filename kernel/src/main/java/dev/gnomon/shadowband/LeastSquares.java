package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/** A linear fit of a few terms, gathered row by row so that its memory does not grow with the data. */
final class LeastSquares {
    /** Terms that agree to one part in a million cannot be told apart; the normal equations square that. */
    private static final double RANK_TOLERANCE = 1e-12;

    private final int size;
    private final DMatrixRMaj products;
    private final DMatrixRMaj targets;
    private int rows;

    LeastSquares(int size) {
        this.size = size;
        products = new DMatrixRMaj(size, size);
        targets = new DMatrixRMaj(size, 1);
    }

    /** Adds the equation scale × (terms · x) = target. */
    void add(double[] terms, double scale, double target) {
        for (int i = 0; i < size; i++) {
            targets.data[i] += scale * terms[i] * target;
            for (int j = 0; j < size; j++) {
                products.data[i * size + j] += scale * scale * terms[i] * terms[j];
            }
        }
        rows++;
    }

    int rows() {
        return rows;
    }

    double[] solve() {
        double[] norms = new double[size];
        for (int i = 0; i < size; i++) {
            norms[i] = products.get(i, i) > 0 ? Math.sqrt(products.get(i, i)) : 1;
        }
        DMatrixRMaj scaled = products.copy();
        DMatrixRMaj right = targets.copy();
        CommonOps_DDRM.divideRows(norms, scaled);
        CommonOps_DDRM.divideCols(scaled, norms);
        CommonOps_DDRM.divideRows(norms, right);
        int rank = SingularOps_DDRM.rank(scaled.copy(), RANK_TOLERANCE);
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        if (rank < size || !CommonOps_DDRM.solve(scaled, right, solution)) {
            throw new InputException("the fit is rank-deficient: " + rows + " records determine only " + rank
                    + " of its " + size + " coefficients; give more days, with other skies and seasons");
        }
        CommonOps_DDRM.divideRows(norms, solution);
        return solution.data;
    }
}
