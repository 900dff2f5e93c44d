package dev.gnomon.atmosphere;

import dev.gnomon.internal.Check;

/**
 * The kind of aerosol, apart from its amount.
 *
 * @param alpha1 the Ångström exponent below 500 nm
 * @param alpha2 the Ångström exponent above 500 nm
 * @param singleScatteringAlbedo the share of extinction that is scattering
 * @param asymmetry the mean cosine of the scattering angle
 */
public record Aerosol(double alpha1, double alpha2, double singleScatteringAlbedo, double asymmetry) {
    /** The rural aerosol of the ASTM G173 reference sky. */
    public static final Aerosol REFERENCE = new Aerosol(0.964, 1.4314, 0.94, 0.65);

    /** Checks the ranges. */
    public Aerosol {
        Check.range("alpha1", alpha1, -1, 4, "");
        Check.range("alpha2", alpha2, -1, 4, "");
        Check.range("single_scattering_albedo", singleScatteringAlbedo, 0, 1, "");
        Check.range("asymmetry", asymmetry, 0, 0.95, "");
    }

    /** Returns the optical depth at 500 nm over that at 550 nm. */
    public double aod500PerAod550() {
        return Math.pow(1.1, alpha2);
    }
}
