package dev.gnomon.internal.simd;

/** The dot products of many spectra with four rows of weights, the last mostly zero. An instance is thread-safe. */
public interface WeightedSums {
    /** The number of rows of weights, and of sums for each spectrum. */
    int ROWS = 4;

    /** Returns the plain form, which is the specification. */
    static WeightedSums scalar(double[][] weights) {
        return new ScalarSums(weights);
    }

    /** Returns the SIMD form, once {@link VectorSupport#obstacle} has given null. */
    static WeightedSums vector(double[][] weights) {
        return VectorSums.over(weights);
    }

    /** Returns the sums, {@link #ROWS} for each spectrum in turn. Each spectrum is as long as a row of weights. */
    double[] of(double[][] spectra);
}
