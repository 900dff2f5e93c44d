package dev.gnomon.instruments;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.util.Arrays;

/**
 * The Kipp &amp; Zonen CSD3: one photodiode sees sun and sky, and of two others at least one is shaded.
 *
 * @param sensitivity a in Eq. 4, W/m² for each unit of signal
 * @param shading b in Eq. 4, the first diode's diffuse signal over a shaded one's
 */
public record Csd3(double sensitivity, double shading) {
    /** Checks the ranges. */
    public Csd3 {
        Check.range("the sensitivity", sensitivity, 1e-9, 1e9, "");
        Check.range("the shading coefficient", shading, 0, 100, "");
    }

    /** Finds both coefficients by least squares against a reference DNI. */
    public static Csd3 fit(double[] open, double[] second, double[] third, double[] referenceDniWm2) {
        Check.length("the third diode", third.length, second.length);
        double[] shaded = new double[second.length];
        Arrays.setAll(shaded, i -> Math.min(second[i], third[i]));
        double[] weights = LeastSquares.fit(referenceDniWm2, open, shaded);
        if (!(weights[0] > 0 && weights[1] <= 0)) {
            throw new InputException("the signals do not behave as a CSD3's; check that the unshaded diode is first");
        }
        return new Csd3(weights[0], -weights[1] / weights[0]);
    }

    /** Returns the DNI from the three signals (Eq. 4). */
    public double dniWm2(double open, double second, double third) {
        return sensitivity * (open - shading * Math.min(second, third));
    }
}
