package dev.gnomon.correction.internal;

import dev.gnomon.sensor.DirectionalResponse;

/** The empirical functions of King and Myers 1997, Augustyn et al. 2004 and Vignola 2006. */
public final class VigKing {
    /** A raw DNI below this is noise, in every method (Jessen et al. 2015, Eq. 3). */
    public static final double LEAST_BEAM_WM2 = 2;

    /** The air-mass polynomial runs away past this. */
    private static final double GREATEST_AIR_MASS = 12;

    private VigKing() {}

    /** Returns F_T/(F_A F_B F_C). */
    public static double globalFactor(double tempSensorC, double absoluteAirMass, double zenithDeg) {
        double m = Math.min(absoluteAirMass, GREATEST_AIR_MASS);
        double spectral = 0.932 + m * (5.401e-2 + m * (-6.319e-3 + m * 2.631e-4));
        return (1 - 0.00082 * (tempSensorC - 25)) / (spectral * DirectionalResponse.LI200_FIELD.at(zenithDeg));
    }

    /** Returns what the sensor misses of the blue sky (Jessen et al. 2015, Eq. 7 and 8). */
    public static double diffuseOffsetWm2(double ghiWm2) {
        double g = ghiWm2;
        return g <= 865.2
                ? g * (0.11067578794 + g * (-2.31329234e-4 + g * (2.3978e-7 - g * 9.1e-11)))
                : g * (0.0359 - 5.54e-6 * g);
    }
}
