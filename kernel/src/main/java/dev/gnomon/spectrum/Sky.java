package dev.gnomon.spectrum;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.internal.Check;

/**
 * A cloudless sky, at one astronomical unit from the sun.
 *
 * @param zenithDeg the apparent solar zenith angle
 * @param pressureHpa at the ground
 * @param waterCm precipitable water
 * @param ozoneAtmCm the ozone column
 * @param aod500 the aerosol optical depth at 500 nm
 * @param aerosol the kind of aerosol
 * @param albedo of the ground
 */
public record Sky(
        double zenithDeg,
        double pressureHpa,
        double waterCm,
        double ozoneAtmCm,
        double aod500,
        Aerosol aerosol,
        double albedo) {
    /** The conditions of ASTM G173, at air mass 1.5. */
    public static final Sky REFERENCE = new Sky(48.236, 1013.25, 1.416, 0.3438, 0.084, Aerosol.REFERENCE, 0.2);

    /** Checks the ranges. */
    public Sky {
        Check.range("zenith", zenithDeg, 0, 90, "degrees");
        Check.range("pressure", pressureHpa, 250, 1200, "hPa");
        Check.range("precipitable_water", waterCm, 0, 15, "cm");
        Check.range("ozone", ozoneAtmCm, 0, 1, "atm-cm");
        Check.range("aod500", aod500, 0, 8, "");
        Check.range("albedo", albedo, 0, 1, "");
    }

    /** Returns the same air under another sun. */
    public Sky atZenith(double otherZenithDeg) {
        return new Sky(otherZenithDeg, pressureHpa, waterCm, ozoneAtmCm, aod500, aerosol, albedo);
    }
}
