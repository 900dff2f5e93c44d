package dev.gnomon.internal.simd;

/**
 * One wavelength of an optical table.
 *
 * @param widthNm its weight in an integral by trapezoids
 * @param extraterrestrialWm2Nm at one astronomical unit
 * @param water Bird and Riordan's absorption coefficient for water vapour
 * @param ozone the same for ozone
 * @param mixedGases the same for the uniformly mixed gases
 */
public record Band(
        double wavelengthNm,
        double widthNm,
        double extraterrestrialWm2Nm,
        double water,
        double ozone,
        double mixedGases,
        Cloud cloud) {

    /** Where the two Ångström exponents meet, and where the aerosol depth is given. */
    static final double PIVOT_NM = 500;

    /** The air mass of light that has bounced off the ground. */
    static final double DIFFUSE_AIR_MASS = 1.66;

    /** The beam is dimmed no further than this, to 1e-13, so that it keeps a colour and its factor a value. */
    static final float OPAQUE_DEPTH = 30;

    /** Returns the Rayleigh optical depth at sea level. */
    double rayleighDepth() {
        double squareUm = wavelengthNm * wavelengthNm * 1e-6;
        return 1 / (squareUm * squareUm * (115.6406 - 1.3366 / squareUm));
    }

    /** The SEDES2 coefficients at one wavelength. */
    public record Cloud(double a1, double a2, double b1, double b2, double c1, double c2) {
        static final double LEAST_MODIFIER = 0.05;
        static final double LEAST_COS_ZENITH = 0.17;

        /** The record's own {@code equals} takes tens of milliseconds to link, which a short run would feel. */
        boolean sameAs(Cloud other) {
            return a1 == other.a1
                    && a2 == other.a2
                    && b1 == other.b1
                    && b2 == other.b2
                    && c1 == other.c1
                    && c2 == other.c2;
        }

        /** Returns the cloud cover modifier for a GHI that is {@code index} times the clear sky's. */
        double modifier(double index, double cosZenith) {
            double mu = Math.max(cosZenith, LEAST_COS_ZENITH);
            return Math.max(LEAST_MODIFIER, a1 + a2 / mu + (b1 + b2 / mu) * index + (c1 + c2 / mu) * index * index);
        }
    }
}
