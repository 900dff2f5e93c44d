package dev.gnomon.sun;

import dev.gnomon.internal.Check;

/**
 * A place on Earth.
 *
 * @param latitudeDeg north positive
 * @param longitudeDeg east positive
 * @param altitudeM above sea level
 */
public record Site(double latitudeDeg, double longitudeDeg, double altitudeM) {
    /** Checks the ranges. */
    public Site {
        Check.range("latitude", latitudeDeg, -90, 90, "degrees, north positive");
        Check.range("longitude", longitudeDeg, -180, 180, "degrees, east positive");
        Check.range("altitude", altitudeM, -500, 9000, "m");
    }

    /** Returns the pressure of the standard atmosphere at this altitude. */
    public double standardPressureHpa() {
        return 1013.25 * Math.pow(1 - 2.25577e-5 * altitudeM, 5.25588);
    }

    /** Returns local mean solar time minus UTC. */
    public long solarOffsetMillis() {
        return Math.round(longitudeDeg * 240_000);
    }
}
