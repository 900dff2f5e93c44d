package dev.gnomon.internal.simd;

/** A kernel's inputs and results for up to {@link #CAPACITY} records, as columns. Callers validate the inputs. */
public final class SkyBlock {
    /** Enough records to hide the loop overhead, and few enough for the scratch rows to stay in the L1 cache. */
    public static final int CAPACITY = 384;

    /** A multiple of every lane count. Work is skipped in groups of this many records. */
    public static final int GROUP = 16;

    public int size;

    public final double[] cosZenith = new double[CAPACITY];
    public final double[] airMass = new double[CAPACITY];
    /** 1/r², with the sun's distance r in astronomical units. */
    public final double[] distanceFactor = new double[CAPACITY];
    /** The pressure over 1013.25 hPa. */
    public final double[] pressureRatio = new double[CAPACITY];

    public final double[] waterCm = new double[CAPACITY];
    public final double[] ozoneAtmCm = new double[CAPACITY];
    public final double[] alpha1 = new double[CAPACITY];
    public final double[] alpha2 = new double[CAPACITY];
    public final double[] singleScatteringAlbedo = new double[CAPACITY];
    public final double[] asymmetry = new double[CAPACITY];
    public final double[] albedo = new double[CAPACITY];
    public final double[] tempSensorC = new double[CAPACITY];

    // These three may change between rounds.
    public final double[] aod500 = new double[CAPACITY];
    public final double[] measuredGhiWm2 = new double[CAPACITY];
    public final double[] measuredDniWm2 = new double[CAPACITY];

    // Results. A responsivity is ∫R E dλ / ∫E dλ; it is the global one where a component has no light.
    public final double[] clearDniWm2 = new double[CAPACITY];
    public final double[] clearDhiWm2 = new double[CAPACITY];
    public final double[] globalResponsivity = new double[CAPACITY];
    public final double[] beamResponsivity = new double[CAPACITY];
    public final double[] diffuseResponsivity = new double[CAPACITY];

    /** Returns a record's clear-sky GHI. */
    public double clearGhiWm2(int record) {
        return clearDniWm2[record] * cosZenith[record] + clearDhiWm2[record];
    }

    /** Returns the ozone along the beam, for a layer 22 km up. */
    double ozonePathAtmCm(int record) {
        double height = 22.0 / 6370;
        return ozoneAtmCm[record] * (1 + height) / Math.sqrt(cosZenith[record] * cosZenith[record] + 2 * height);
    }

    /** Returns a signal per unit of irradiance, or the fallback where there is no light. */
    static double responsivity(double signal, double irradiance, double fallback) {
        return irradiance > 0 ? signal / irradiance : fallback;
    }
}
