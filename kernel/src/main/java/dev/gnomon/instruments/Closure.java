package dev.gnomon.instruments;

/** The third component from the other two: GHI = DHI + DNI cos z (Eq. 1). Noise below zero is kept. */
public final class Closure {
    /** Past this, dividing by the cosine would give only noise. */
    private static final double GREATEST_ZENITH_DEG = 88;

    private Closure() {}

    /** Returns the GHI. */
    public static double ghiWm2(double dniWm2, double dhiWm2, double zenithDeg) {
        return dhiWm2 + onHorizontal(dniWm2, zenithDeg);
    }

    /** Returns the DHI. */
    public static double dhiWm2(double ghiWm2, double dniWm2, double zenithDeg) {
        return ghiWm2 - onHorizontal(dniWm2, zenithDeg);
    }

    /** Returns the DNI, which is 0 past a zenith angle of 88°. */
    public static double dniWm2(double ghiWm2, double dhiWm2, double zenithDeg) {
        double dniWm2 = (ghiWm2 - dhiWm2) / Math.cos(Math.toRadians(zenithDeg));
        return zenithDeg > GREATEST_ZENITH_DEG && !Double.isNaN(dniWm2) ? 0 : dniWm2;
    }

    static double onHorizontal(double normalWm2, double zenithDeg) {
        return normalWm2 * Math.max(0, Math.cos(Math.toRadians(zenithDeg)));
    }
}
