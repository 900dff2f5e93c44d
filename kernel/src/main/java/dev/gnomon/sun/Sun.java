package dev.gnomon.sun;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.time.Instant;

/** The sun's position, good to about 0.01° from 1950 to 2050. {@link SunTrack} is the fast form for a series. */
public final class Sun {
    /** The irradiance above the atmosphere at one astronomical unit. */
    public static final double SOLAR_CONSTANT_WM2 = 1361.1;

    /** Below this the upper limb has set, and no refraction is applied. */
    static final double SUNSET_ELEVATION_DEG = -0.8333;

    private static final long START_OF_1950_MILLIS = -631_152_000_000L;
    private static final long END_OF_2050_MILLIS = 2_556_144_000_000L;

    private Sun() {}

    /** Locates the sun. Refraction is that of 12 °C and the site's standard pressure. */
    public static SunPosition position(Instant time, Site site) {
        Ephemeris ephemeris = Ephemeris.at(time.toEpochMilli());
        double turns = Ephemeris.meanHourAngleTurns(time.toEpochMilli(), site.longitudeDeg())
                + ephemeris.equationOfTimeTurns();
        double hourAngle = 2 * Math.PI * (turns - Math.rint(turns));
        double latitude = toRadians(site.latitudeDeg());
        double meridional = ephemeris.cosDeclination() * cos(hourAngle);
        double up = sin(latitude) * ephemeris.sinDeclination() + cos(latitude) * meridional;
        double north = cos(latitude) * ephemeris.sinDeclination() - sin(latitude) * meridional;
        double east = -ephemeris.cosDeclination() * sin(hourAngle);
        double trueZenithDeg = toDegrees(Math.atan2(Math.hypot(north, east), up));
        return new SunPosition(
                trueZenithDeg - refractionDeg(90 - trueZenithDeg, site.standardPressureHpa()),
                trueZenithDeg,
                (toDegrees(Math.atan2(east, north)) + 360) % 360,
                toDegrees(Math.asin(ephemeris.sinDeclination())),
                toDegrees(hourAngle),
                ephemeris.extraterrestrialWm2());
    }

    /** Returns the relative air mass for an apparent zenith angle up to 90° (Kasten and Young 1989). */
    public static double airMass(double zenithDeg) {
        return airMass(zenithDeg, cos(toRadians(zenithDeg)));
    }

    static double airMass(double zenithDeg, double cosZenith) {
        return 1 / (cosZenith + 0.50572 * Math.pow(96.07995 - zenithDeg, -1.6364));
    }

    /** Tells whether an instant lies in the years for which the formulas hold. */
    public static boolean isAccurateAt(long epochMillis) {
        return epochMillis >= START_OF_1950_MILLIS && epochMillis < END_OF_2050_MILLIS;
    }

    /** Sæmundsson 1986, as in NREL's Solar Position Algorithm. */
    static double refractionDeg(double elevationDeg, double pressureHpa) {
        if (elevationDeg < SUNSET_ELEVATION_DEG) {
            return 0;
        }
        double turns = (elevationDeg + 10.3 / (elevationDeg + 5.11)) * (1.0 / 360);
        double cotangent = Trig.cosTurns(turns) / Trig.cosTurns(turns - 0.25);
        return pressureHpa * (283.0 / 285 / 1010 * 1.02 / 60) * cotangent;
    }
}
