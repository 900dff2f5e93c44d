package dev.gnomon.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The weighted sums with wavelengths as lanes. The loop is bound by loads, so three spectra share each load of the
 * weights; their twelve sums and the four operands just fill the sixteen registers of AVX2. A spectrum's bits do not
 * depend on its companions.
 */
final class VectorSums implements WeightedSums {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int TOGETHER = 3;

    private final double[][] weights;
    private final ScalarSums tail;

    private VectorSums(double[][] weights) {
        this.weights = weights;
        this.tail = new ScalarSums(weights);
    }

    /** Returns the interface, so that verifying a caller does not load this class. */
    static WeightedSums over(double[][] weights) {
        return new VectorSums(weights);
    }

    @Override
    public double[] of(double[][] spectra) {
        double[] sums = new double[spectra.length * ROWS];
        double[] lanes = new double[TOGETHER * ROWS * LANES];
        int whole = SPECIES.loopBound(weights[0].length);
        int last = spectra.length - 1;
        for (int first = 0; first <= last; first += TOGETHER) {
            multiply(
                    spectra[first],
                    spectra[Math.min(first + 1, last)],
                    spectra[Math.min(first + 2, last)],
                    whole,
                    lanes);
            addLanes(lanes, sums, first * ROWS, Math.min(TOGETHER, spectra.length - first) * ROWS);
        }
        for (int s = 0; s <= last; s++) {
            tail.add(spectra[s], whole, sums, s * ROWS);
        }
        return sums;
    }

    /** {@code reduceLanes} adds in no fixed order, so it would not give the same bits on every run. */
    private static void addLanes(double[] lanes, double[] sums, int at, int count) {
        for (int k = 0; k < count; k++) {
            double sum = 0;
            for (int lane = 0; lane < LANES; lane++) {
                sum += lanes[k * LANES + lane];
            }
            sums[at + k] = sum;
        }
    }

    private void multiply(double[] first, double[] second, double[] third, int to, double[] lanes) {
        double[] w0 = weights[0];
        double[] w1 = weights[1];
        double[] w2 = weights[2];
        double[] w3 = weights[3];
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector a0 = zero, a1 = zero, a2 = zero, a3 = zero;
        DoubleVector b0 = zero, b1 = zero, b2 = zero, b3 = zero;
        DoubleVector c0 = zero, c1 = zero, c2 = zero, c3 = zero;
        for (int i = 0; i < to; i += LANES) {
            DoubleVector a = fromArray(SPECIES, first, i);
            DoubleVector b = fromArray(SPECIES, second, i);
            DoubleVector c = fromArray(SPECIES, third, i);
            DoubleVector weight = fromArray(SPECIES, w0, i);
            a0 = a.fma(weight, a0);
            b0 = b.fma(weight, b0);
            c0 = c.fma(weight, c0);
            weight = fromArray(SPECIES, w1, i);
            a1 = a.fma(weight, a1);
            b1 = b.fma(weight, b1);
            c1 = c.fma(weight, c1);
            weight = fromArray(SPECIES, w2, i);
            a2 = a.fma(weight, a2);
            b2 = b.fma(weight, b2);
            c2 = c.fma(weight, c2);
            weight = fromArray(SPECIES, w3, i);
            a3 = a.fma(weight, a3);
            b3 = b.fma(weight, b3);
            c3 = c.fma(weight, c3);
        }
        a0.intoArray(lanes, 0);
        a1.intoArray(lanes, LANES);
        a2.intoArray(lanes, 2 * LANES);
        a3.intoArray(lanes, 3 * LANES);
        b0.intoArray(lanes, 4 * LANES);
        b1.intoArray(lanes, 5 * LANES);
        b2.intoArray(lanes, 6 * LANES);
        b3.intoArray(lanes, 7 * LANES);
        c0.intoArray(lanes, 8 * LANES);
        c1.intoArray(lanes, 9 * LANES);
        c2.intoArray(lanes, 10 * LANES);
        c3.intoArray(lanes, 11 * LANES);
    }
}
