package dev.gnomon.atmosphere.internal;

/** Linke turbidity at one altitude (Ineichen and Perez 2002), and the aerosol depth it implies (Ineichen 2008). */
public final class Turbidity {
    /** Sea-level pressure of the standard atmosphere. */
    public static final double SEA_LEVEL_HPA = 1013.25;

    private final double beamCoefficient;

    /** Prepares the formulas for a site. */
    public Turbidity(double altitudeM) {
        beamCoefficient = 0.664 + 0.163 * Math.exp(altitudeM / 8000);
    }

    /** Returns the turbidity that lets this DNI through; infinite where there is no beam. */
    public double linke(double dniWm2, double extraterrestrialWm2, double absoluteAirMass) {
        if (dniWm2 <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return 1 + Math.log(beamCoefficient * extraterrestrialWm2 / dniWm2) / (0.09 * absoluteAirMass);
    }

    /** The inverse of {@link #linke}. */
    public double clearDniWm2(double linke, double extraterrestrialWm2, double absoluteAirMass) {
        return beamCoefficient * extraterrestrialWm2 * Math.exp(-0.09 * absoluteAirMass * (linke - 1));
    }

    /** Returns the turbidity of air with no aerosol. */
    public static double cleanLinke(double waterCm, double pressureHpa) {
        double r = SEA_LEVEL_HPA / pressureHpa;
        return 0.376 * Math.log(waterCm) + 2 + r * (0.54 + r * (-0.5 + 0.16 * r));
    }

    /** Returns how much turbidity a unit of aerosol optical depth at 550 nm adds. */
    public static double linkePerAod550(double pressureHpa) {
        return 3.91 * Math.exp(0.689 * SEA_LEVEL_HPA / pressureHpa);
    }
}
