package dev.gnomon.shadowband;

import dev.gnomon.internal.Check;

/**
 * A ring about the polar axis that follows the sun's declination, and the plane of the sensor under it.
 *
 * @param widthOverRadius the band's width over the ring's radius; 0.185 for a Kipp &amp; Zonen CM121
 * @param tiltDeg of the sensor: 0 faces up, 90 is a wall, 180 faces down
 * @param azimuthDeg where the sensor faces, clockwise from north
 */
public record ShadeRing(double widthOverRadius, Profile profile, double tiltDeg, double azimuthDeg) {
    /** Checks the ranges. A wider band would hide all that some planes see. */
    public ShadeRing {
        Check.range("width_over_radius", widthOverRadius, 0.001, 0.5, "(the band's width over the ring's radius)");
        Check.range("tilt", tiltDeg, 0, 180, "degrees, 0 facing up");
        Check.range("azimuth", azimuthDeg, 0, 360, "degrees, clockwise from north");
    }

    /** Tells whether the sensor faces straight up. */
    public boolean isHorizontal() {
        return tiltDeg == 0;
    }

    /** Returns the angle that the band spans across its width, in radians (Eq. 25 and 27). */
    double viewAngle(double cosDeclination) {
        return profile == Profile.I ? widthOverRadius * cosDeclination * cosDeclination : widthOverRadius;
    }

    Direction normal() {
        return Direction.of(tiltDeg, azimuthDeg);
    }

    String plane() {
        return isHorizontal()
                ? "a horizontal sensor"
                : "a sensor at tilt " + Check.plain(tiltDeg) + "° and azimuth " + Check.plain(azimuthDeg) + "°";
    }
}
