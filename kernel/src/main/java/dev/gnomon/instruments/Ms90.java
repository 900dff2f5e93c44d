package dev.gnomon.instruments;

import dev.gnomon.internal.Check;
import java.util.Arrays;

/**
 * A correction for the EKO MS-90, which reads high when the DNI is low. The reading is multiplied by c₀ + c₁x + c₂x²,
 * where x is the reading in kW/m². Above the readings that it was fitted on, the factor is held.
 */
public final class Ms90 {
    private static final int TERMS = 3;
    private static final double GREATEST_DNI_WM2 = 1500;

    private final double[] coefficients;
    private final double fittedUpToWm2;

    private Ms90(double[] coefficients, double fittedUpToWm2) {
        this.coefficients = coefficients;
        this.fittedUpToWm2 = fittedUpToWm2;
    }

    /** Restores a correction from its {@link #coefficients} and {@link #fittedUpToWm2}. */
    public static Ms90 of(double[] coefficients, double fittedUpToWm2) {
        Check.range("the number of coefficients", coefficients.length, TERMS, TERMS, "");
        Arrays.stream(coefficients).forEach(value -> Check.range("a coefficient", value, -1e6, 1e6, ""));
        return new Ms90(
                coefficients.clone(), Check.range("the greatest reading", fittedUpToWm2, 0, GREATEST_DNI_WM2, "W/m²"));
    }

    /** Fits the correction by least squares against a reference DNI. Readings beyond 0 to 1500 W/m² are left out. */
    public static Ms90 fit(double[] readingWm2, double[] referenceDniWm2) {
        Check.length("the reference", referenceDniWm2.length, readingWm2.length);
        double[][] terms = new double[TERMS][readingWm2.length];
        double greatestWm2 = 0;
        for (int i = 0; i < readingWm2.length; i++) {
            boolean usable =
                    readingWm2[i] > 0 && readingWm2[i] <= GREATEST_DNI_WM2 && Double.isFinite(referenceDniWm2[i]);
            for (int power = 0; power < TERMS; power++) {
                terms[power][i] = usable ? readingWm2[i] * Math.pow(readingWm2[i] / 1000, power) : Double.NaN;
            }
            greatestWm2 = usable ? Math.max(greatestWm2, readingWm2[i]) : greatestWm2;
        }
        return new Ms90(LeastSquares.fit(referenceDniWm2, terms), greatestWm2);
    }

    /** Returns c₀, c₁ and c₂. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns the greatest reading in the fit. */
    public double fittedUpToWm2() {
        return fittedUpToWm2;
    }

    /** Corrects a reading. */
    public double dniWm2(double readingWm2) {
        double x = Math.max(0, Math.min(readingWm2, fittedUpToWm2)) / 1000;
        return readingWm2 * (coefficients[0] + x * (coefficients[1] + x * coefficients[2]));
    }
}
