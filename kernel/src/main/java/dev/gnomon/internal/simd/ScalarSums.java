package dev.gnomon.internal.simd;

/** The weighted sums, one wavelength after another. */
final class ScalarSums implements WeightedSums {
    private final double[][] weights;

    ScalarSums(double[][] weights) {
        this.weights = weights;
    }

    @Override
    public double[] of(double[][] spectra) {
        double[] sums = new double[spectra.length * ROWS];
        for (int s = 0; s < spectra.length; s++) {
            add(spectra[s], 0, sums, s * ROWS);
        }
        return sums;
    }

    /** Adds a spectrum's points from {@code from} on to the four sums that start at {@code at}. */
    void add(double[] spectrum, int from, double[] sums, int at) {
        double[] w0 = weights[0];
        double[] w1 = weights[1];
        double[] w2 = weights[2];
        double[] w3 = weights[3];
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int i = from; i < spectrum.length; i++) {
            sum0 += w0[i] * spectrum[i];
            sum1 += w1[i] * spectrum[i];
            sum2 += w2[i] * spectrum[i];
            sum3 += w3[i] * spectrum[i];
        }
        sums[at] += sum0;
        sums[at + 1] += sum1;
        sums[at + 2] += sum2;
        sums[at + 3] += sum3;
    }
}
