package dev.gnomon.instruments;

/**
 * The light from the ring of sky around the sun. It is measured normal to the beam, as a pyranometer behind a narrow
 * shade minus one behind a wide shade.
 */
public final class Circumsolar {
    /** The name of its column, in W/m². */
    public static final String COLUMN = "circumsolar";

    /** A share of less light than this is noise. */
    private static final double LEAST_WM2 = 1;

    private Circumsolar() {}

    /** Returns it on the horizontal (Eq. 8). */
    public static double horizontalWm2(double circumsolarWm2, double zenithDeg) {
        return Closure.onHorizontal(circumsolarWm2, zenithDeg);
    }

    /** Returns it as a fraction of the DNI; NaN where that is under 1 W/m². */
    public static double shareOfDni(double circumsolarWm2, double dniWm2) {
        return dniWm2 >= LEAST_WM2 ? circumsolarWm2 / dniWm2 : Double.NaN;
    }

    /** Returns its horizontal part as a fraction of the DHI; NaN where that is under 1 W/m². */
    public static double shareOfDhi(double circumsolarWm2, double dhiWm2, double zenithDeg) {
        return dhiWm2 >= LEAST_WM2 ? horizontalWm2(circumsolarWm2, zenithDeg) / dhiWm2 : Double.NaN;
    }
}
