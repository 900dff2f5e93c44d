package dev.gnomon.statistics;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.util.OptionalDouble;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * How far a series lies from its reference, over the rows in which both are finite. Deviations are test minus
 * reference. Nothing is sorted; Spearman's ρ, which needs a sort, is {@link Ranks#spearman}.
 */
public final class ErrorStatistics {
    /** A reference mean this small beside the reference's own spread is what rounding left of zero. */
    private static final double ZERO_MEAN = 1e-12;

    private final int n;
    private final double testMean;
    private final double referenceMean;
    private final double mbd;
    private final double mad;
    private final double deviationVariance;
    private final double testVariance;
    private final double referenceVariance;
    private final double covariance;

    private ErrorStatistics(double[] test, double[] reference, int first) {
        // Sums are taken about the first pair, so that a constant series has a variance of exactly zero.
        double testOrigin = test[first];
        double referenceOrigin = reference[first];
        int count = 0;
        double testSum = 0;
        double referenceSum = 0;
        double deviationSum = 0;
        double absoluteSum = 0;
        for (int i = first; i < test.length; i++) {
            double deviation = test[i] - reference[i];
            if (Double.isFinite(deviation)) {
                count++;
                testSum += test[i] - testOrigin;
                referenceSum += reference[i] - referenceOrigin;
                deviationSum += deviation;
                absoluteSum += Math.abs(deviation);
            }
        }
        n = count;
        testMean = testOrigin + testSum / n;
        referenceMean = referenceOrigin + referenceSum / n;
        mbd = deviationSum / n;
        mad = absoluteSum / n;

        double deviationSquares = 0;
        double testSquares = 0;
        double referenceSquares = 0;
        double products = 0;
        for (int i = first; i < test.length; i++) {
            double scatter = test[i] - reference[i] - mbd;
            if (Double.isFinite(scatter)) {
                double x = test[i] - testMean;
                double y = reference[i] - referenceMean;
                deviationSquares += scatter * scatter;
                testSquares += x * x;
                referenceSquares += y * y;
                products += x * y;
            }
        }
        if (!Double.isFinite(mad + deviationSquares + testSquares * referenceSquares)) {
            throw new InputException("the values are too large to be measurements; leave a missing value empty");
        }
        deviationVariance = deviationSquares / n;
        testVariance = testSquares / n;
        referenceVariance = referenceSquares / n;
        covariance = products / n;
    }

    /** Compares two columns of one length. It is an error if no row has both values. */
    public static ErrorStatistics of(double[] test, double[] reference) {
        Check.length("the reference", reference.length, test.length);
        for (int i = 0; i < test.length; i++) {
            if (Double.isFinite(test[i] - reference[i])) {
                return new ErrorStatistics(test, reference, i);
            }
        }
        throw new InputException(
                "no record has both a test and a reference value; check that they cover the same times");
    }

    /** Returns the number of pairs, at least 1. */
    public int n() {
        return n;
    }

    /** Returns the mean of the test values. */
    public double testMean() {
        return testMean;
    }

    /** Returns the mean of the reference values. */
    public double referenceMean() {
        return referenceMean;
    }

    /** Returns the mean bias deviation. */
    public double mbd() {
        return mbd;
    }

    /** Returns the mean absolute deviation. */
    public double mad() {
        return mad;
    }

    /** Returns the root mean square deviation. */
    public double rmsd() {
        return Math.sqrt(deviationVariance + mbd * mbd);
    }

    /** Returns the MBD as a percentage of the reference mean. It is an error if that is zero. */
    public double relativeMbdPercent() {
        return percent(mbd);
    }

    /** Returns the MAD as a percentage of the reference mean. It is an error if that is zero. */
    public double relativeMadPercent() {
        return percent(mad);
    }

    /** Returns the RMSD as a percentage of the reference mean. It is an error if that is zero. */
    public double relativeRmsdPercent() {
        return percent(rmsd());
    }

    /** Returns the square of Pearson's correlation; nothing if either series is constant. */
    public OptionalDouble r2() {
        double spread = testVariance * referenceVariance;
        return spread == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.min(1, covariance * covariance / spread));
    }

    /**
     * Returns μ<sub>0.99</sub>, the end of the MBD's 99 % confidence interval that is farther from zero (de
     * Simón-Martín et al. 2016, Eq. 6); nothing for a single pair.
     */
    public OptionalDouble mu99() {
        if (n < 2) {
            return OptionalDouble.empty();
        }
        double t = new TDistribution(n - 1).inverseCumulativeProbability(0.995);
        double margin = t * Math.sqrt(deviationVariance / (n - 1));
        return OptionalDouble.of(mbd < 0 ? mbd - margin : mbd + margin);
    }

    /** Divides by the mean's magnitude, so that a negative mean turns no sign. */
    private double percent(double value) {
        if (Math.abs(referenceMean) <= ZERO_MEAN * Math.sqrt(referenceVariance)) {
            throw new InputException("the reference's mean is zero, so deviations cannot be given in percent;"
                    + " check the reference column and the period");
        }
        return 100 * value / Math.abs(referenceMean);
    }
}
