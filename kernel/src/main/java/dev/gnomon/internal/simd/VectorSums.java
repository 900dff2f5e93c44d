package dev.gnomon.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The weighted sums with wavelengths as lanes. The work is bound by loads, so two spectra share each load of the
 * weights, and the last row is run only where it is not zero. A spectrum's bits do not depend on its companions.
 */
final class VectorSums implements WeightedSums {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    /** The lanes of one spectrum's sums. */
    private static final int SLOT = ROWS * LANES;
    /** The weights of this many points stay in the first-level cache while a batch of spectra passes. */
    private static final int STRETCH = 512;

    private static final int BATCH = 32;

    private final double[][] weights;
    private final ScalarSums tail;
    private final int whole;
    private final int narrowFrom;
    private final int narrowTo;

    private VectorSums(double[][] weights) {
        this.weights = weights;
        tail = new ScalarSums(weights);
        whole = SPECIES.loopBound(weights[0].length);
        int[] used = IntStream.range(0, whole).filter(i -> weights[3][i] != 0).toArray();
        narrowFrom = used.length == 0 ? 0 : SPECIES.loopBound(used[0]);
        narrowTo = used.length == 0 ? 0 : SPECIES.loopBound(used[used.length - 1]) + LANES;
    }

    /** Returns the interface, so that verifying a caller does not load this class. */
    static WeightedSums over(double[][] weights) {
        return new VectorSums(weights);
    }

    @Override
    public double[] of(double[][] spectra) {
        double[] sums = new double[spectra.length * ROWS];
        double[] lanes = new double[Math.min(BATCH, spectra.length + 1) * SLOT];
        for (int first = 0; first < spectra.length; first += BATCH) {
            int count = Math.min(BATCH, spectra.length - first);
            Arrays.fill(lanes, 0);
            accumulate(spectra, first, first + count - 1, lanes);
            addLanes(lanes, sums, first * ROWS, count * ROWS);
        }
        for (int s = 0; s < spectra.length; s++) {
            tail.add(spectra[s], whole, sums, s * ROWS);
        }
        return sums;
    }

    /** A last spectrum with no partner is taken twice. */
    private void accumulate(double[][] spectra, int first, int last, double[] lanes) {
        for (int from = 0; from < whole; from += STRETCH) {
            int to = Math.min(from + STRETCH, whole);
            for (int s = first; s <= last; s += 2) {
                double[] partner = spectra[Math.min(s + 1, last)];
                int at = (s - first) * SLOT;
                addWide(spectra[s], partner, from, to, lanes, at);
                if (narrowFrom < to && from < narrowTo) {
                    addNarrow(spectra[s], partner, Math.max(from, narrowFrom), Math.min(to, narrowTo), lanes, at);
                }
            }
        }
    }

    private void addWide(double[] first, double[] second, int from, int to, double[] lanes, int at) {
        double[] w0 = weights[0];
        double[] w1 = weights[1];
        double[] w2 = weights[2];
        DoubleVector a0 = fromArray(SPECIES, lanes, at);
        DoubleVector a1 = fromArray(SPECIES, lanes, at + LANES);
        DoubleVector a2 = fromArray(SPECIES, lanes, at + 2 * LANES);
        DoubleVector b0 = fromArray(SPECIES, lanes, at + SLOT);
        DoubleVector b1 = fromArray(SPECIES, lanes, at + SLOT + LANES);
        DoubleVector b2 = fromArray(SPECIES, lanes, at + SLOT + 2 * LANES);
        for (int i = from; i < to; i += LANES) {
            DoubleVector a = fromArray(SPECIES, first, i);
            DoubleVector b = fromArray(SPECIES, second, i);
            DoubleVector weight = fromArray(SPECIES, w0, i);
            a0 = a.fma(weight, a0);
            b0 = b.fma(weight, b0);
            weight = fromArray(SPECIES, w1, i);
            a1 = a.fma(weight, a1);
            b1 = b.fma(weight, b1);
            weight = fromArray(SPECIES, w2, i);
            a2 = a.fma(weight, a2);
            b2 = b.fma(weight, b2);
        }
        a0.intoArray(lanes, at);
        a1.intoArray(lanes, at + LANES);
        a2.intoArray(lanes, at + 2 * LANES);
        b0.intoArray(lanes, at + SLOT);
        b1.intoArray(lanes, at + SLOT + LANES);
        b2.intoArray(lanes, at + SLOT + 2 * LANES);
    }

    private void addNarrow(double[] first, double[] second, int from, int to, double[] lanes, int at) {
        double[] w3 = weights[3];
        DoubleVector a3 = fromArray(SPECIES, lanes, at + 3 * LANES);
        DoubleVector b3 = fromArray(SPECIES, lanes, at + SLOT + 3 * LANES);
        for (int i = from; i < to; i += LANES) {
            DoubleVector weight = fromArray(SPECIES, w3, i);
            a3 = fromArray(SPECIES, first, i).fma(weight, a3);
            b3 = fromArray(SPECIES, second, i).fma(weight, b3);
        }
        a3.intoArray(lanes, at + 3 * LANES);
        b3.intoArray(lanes, at + SLOT + 3 * LANES);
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
}
