package dev.gnomon.quality.internal;

import dev.gnomon.series.Flag;

/** The limits on single components of the Baseline Surface Radiation Network (Long and Shi 2008). */
public final class Limits {
    static final long GHI = Flag.GHI_IMPOSSIBLE.bit() | Flag.GHI_RARE.bit();
    static final long DNI = Flag.DNI_IMPOSSIBLE.bit() | Flag.DNI_RARE.bit();
    static final long DHI = Flag.DHI_IMPOSSIBLE.bit() | Flag.DHI_RARE.bit();

    private static final double LEAST_POSSIBLE_WM2 = -4;
    private static final double LEAST_USUAL_WM2 = -2;

    /** μ^0.2 at the foot of each 64th of μ. Nearly every value is plainly under the limits that these give. */
    private static final double[] ROOT_FLOOR = new double[65];

    static {
        for (int i = 0; i < ROOT_FLOOR.length; i++) {
            ROOT_FLOOR[i] = Math.pow(i / 64.0, 0.2);
        }
    }

    private Limits() {}

    /** Returns the physically possible upper limits: GHI, DNI and DHI. */
    public static double[] possibleWm2(double aboveWm2, double cosZenith) {
        double scale = aboveWm2 * Math.pow(Math.max(cosZenith, 0), 1.2);
        return new double[] {possibleGhi(scale), aboveWm2, possibleDhi(scale)};
    }

    /** Returns the extremely rare upper limits: GHI, DNI and DHI. */
    public static double[] rareWm2(double aboveWm2, double cosZenith) {
        double mu = Math.max(cosZenith, 0);
        double beamScale = aboveWm2 * Math.pow(mu, 0.2);
        return new double[] {rareGhi(beamScale * mu), rareDni(beamScale), rareDhi(beamScale * mu)};
    }

    /** Returns the flags of the limits that a record breaks. A missing value breaks none. */
    static long failures(double ghi, double dni, double dhi, double aboveWm2, double mu) {
        double floor = aboveWm2 * ROOT_FLOOR[(int) (mu * 64)];
        if (!outside(ghi, LEAST_USUAL_WM2, rareGhi(floor * mu))
                && !outside(dni, LEAST_USUAL_WM2, rareDni(floor))
                && !outside(dhi, LEAST_USUAL_WM2, rareDhi(floor * mu))) {
            return 0;
        }
        double beamScale = mu > 0 ? aboveWm2 * Math.pow(mu, 0.2) : 0;
        double scale = beamScale * mu;
        return (outside(ghi, LEAST_POSSIBLE_WM2, possibleGhi(scale)) ? Flag.GHI_IMPOSSIBLE.bit() : 0)
                | (outside(dni, LEAST_POSSIBLE_WM2, aboveWm2) ? Flag.DNI_IMPOSSIBLE.bit() : 0)
                | (outside(dhi, LEAST_POSSIBLE_WM2, possibleDhi(scale)) ? Flag.DHI_IMPOSSIBLE.bit() : 0)
                | (outside(ghi, LEAST_USUAL_WM2, rareGhi(scale)) ? Flag.GHI_RARE.bit() : 0)
                | (outside(dni, LEAST_USUAL_WM2, rareDni(beamScale)) ? Flag.DNI_RARE.bit() : 0)
                | (outside(dhi, LEAST_USUAL_WM2, rareDhi(scale)) ? Flag.DHI_RARE.bit() : 0);
    }

    static boolean outside(double value, double least, double greatest) {
        return value <= least || value >= greatest;
    }

    private static double possibleGhi(double scale) {
        return 1.5 * scale + 100;
    }

    private static double possibleDhi(double scale) {
        return 0.95 * scale + 50;
    }

    private static double rareGhi(double scale) {
        return 1.2 * scale + 50;
    }

    private static double rareDhi(double scale) {
        return 0.75 * scale + 30;
    }

    private static double rareDni(double beamScale) {
        return 0.95 * beamScale + 10;
    }
}
