package dev.gnomon.atmosphere.internal;

import dev.gnomon.sun.Site;

/** The ozone climatology of Van Heuklon 1979, Solar Energy 22, 63-68. */
public final class Ozone {
    private Ozone() {}

    /** Returns the column for a site and a day of the year. */
    public static double columnAtmCm(Site site, int dayOfYear) {
        double longitude = site.longitudeDeg();
        boolean north = site.latitudeDeg() >= 0;
        double amplitude = north
                ? 150 + 40 * sinDeg(0.9865 * (dayOfYear - 30)) + 20 * sinDeg(3 * (longitude + (longitude > 0 ? 20 : 0)))
                : 100 + 30 * sinDeg(0.9865 * (dayOfYear + 152.625)) + 20 * sinDeg(2 * (longitude - 75));
        double zonal = sinDeg((north ? 1.28 : 1.5) * site.latitudeDeg());
        return (235 + amplitude * zonal * zonal) / 1000;
    }

    private static double sinDeg(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }
}
