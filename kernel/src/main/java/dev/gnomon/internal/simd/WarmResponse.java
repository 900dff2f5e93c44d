package dev.gnomon.internal.simd;

import dev.gnomon.internal.Curves;

/**
 * A spectral response at any temperature (Forstinger et al. 2020, section 2.1.1). Beyond its peak, the quantum
 * efficiency Q = R/λ moves to longer wavelengths as the silicon warms.
 */
public final class WarmResponse {
    /** The temperature at which responses are given. */
    public static final double REFERENCE_TEMP_C = 25;

    static final double SHIFT_NM_PER_K = 0.45;

    final double[] wavelengthsNm;
    final double[] values;
    final double peakNm;

    /** Takes the points of the response at 25 °C. */
    public WarmResponse(double[] wavelengthsNm, double[] values) {
        this.wavelengthsNm = wavelengthsNm;
        this.values = values;
        int peak = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] / wavelengthsNm[i] > values[peak] / wavelengthsNm[peak]) {
                peak = i;
            }
        }
        this.peakNm = wavelengthsNm[peak];
    }

    /** Returns the response at a wavelength and a sensor temperature. */
    public double at(double wavelengthNm, double tempC) {
        double sourceNm = wavelengthNm <= peakNm ? wavelengthNm : sourceNm(wavelengthNm, tempC);
        return Curves.zeroOutside(wavelengthsNm, values, sourceNm) * wavelengthNm / sourceNm;
    }

    /** Returns the wavelength whose quantum efficiency at 25 °C a wavelength beyond the peak takes on. */
    double sourceNm(double wavelengthNm, double tempC) {
        return Math.max(peakNm, wavelengthNm - SHIFT_NM_PER_K * (tempC - REFERENCE_TEMP_C));
    }
}
