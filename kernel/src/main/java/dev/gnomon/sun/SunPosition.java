package dev.gnomon.sun;

/**
 * The sun as seen from a site.
 *
 * @param zenithDeg the apparent zenith angle, with refraction
 * @param trueZenithDeg the zenith angle without refraction
 * @param azimuthDeg clockwise from north
 * @param declinationDeg north positive
 * @param hourAngleDeg from -180 to 180, negative before solar noon
 * @param extraterrestrialWm2 the irradiance above the atmosphere, normal to the beam
 */
public record SunPosition(
        double zenithDeg,
        double trueZenithDeg,
        double azimuthDeg,
        double declinationDeg,
        double hourAngleDeg,
        double extraterrestrialWm2) {}
