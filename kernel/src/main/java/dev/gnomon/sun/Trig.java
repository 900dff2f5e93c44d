package dev.gnomon.sun;

/** Minimax polynomials for the two functions that every record needs. {@code Math.acos} alone costs more than both. */
final class Trig {
    private Trig() {}

    /** Returns cos(2π turns), to 1e-12. */
    static double cosTurns(double turns) {
        double reduced = turns - Math.rint(turns);
        double t = reduced * reduced;
        double t2 = t * t;
        double low = (0.999999999999071 - 19.739208801574694 * t) + t2 * (64.93939395803937 - 85.456814543492 * t);
        double high = (60.24458636101764 - 26.425617717007846 * t)
                + t2 * (7.899165591954083 - 1.6968887318524564 * t + 0.24377645234999892 * t2);
        return low + t2 * t2 * high;
    }

    /** Returns the arc cosine in degrees, to 2e-8°. */
    static double acosDeg(double cosine) {
        double x = Math.abs(cosine);
        double x2 = x * x;
        double x4 = x2 * x2;
        double low =
                (1.5707963265282876 - 0.21460177392805677 * x) + x2 * (0.08904620435233623 - 0.05075657326195258 * x);
        double middle = (0.03340278373895478 - 0.023117935076096614 * x)
                + x2 * (0.015072929221937863 - 0.007969955354429532 * x);
        double high = 0.0028157296309722756 - 0.0004741789392890567 * x;
        double degrees = Math.toDegrees(Math.sqrt(Math.abs(1 - x)) * (low + x4 * (middle + x4 * high)));
        return cosine < 0 ? 180 - degrees : degrees;
    }
}
