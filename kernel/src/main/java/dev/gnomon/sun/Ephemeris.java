package dev.gnomon.sun;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

/**
 * The slowly changing part of the sun's position, the same for every site (Michalsky 1988, Solar Energy 40, 227-235).
 *
 * @param equationOfTimeTurns apparent minus mean solar time, as a share of a day
 */
record Ephemeris(double sinDeclination, double cosDeclination, double equationOfTimeTurns, double extraterrestrialWm2) {
    static final long DAY_MILLIS = 86_400_000;
    private static final long J2000_EPOCH_MILLIS = 946_728_000_000L;

    static Ephemeris at(long epochMillis) {
        double days = (epochMillis - J2000_EPOCH_MILLIS) / (double) DAY_MILLIS;
        double meanLongitudeDeg = (280.460 + 0.9856474 * days);
        double anomaly = toRadians(357.528 + 0.9856003 * days);
        double longitude = toRadians(meanLongitudeDeg + 1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly));
        double obliquity = toRadians(23.439 - 4e-7 * days);
        double rightAscension = atan2(cos(obliquity) * sin(longitude), cos(longitude));
        double sinDeclination = sin(obliquity) * sin(longitude);
        double distanceAu = 1.00014 - 0.01671 * cos(anomaly) - 0.00014 * cos(2 * anomaly);
        double turns = meanLongitudeDeg / 360 - rightAscension / (2 * Math.PI);
        return new Ephemeris(
                sinDeclination,
                Math.sqrt(1 - sinDeclination * sinDeclination),
                turns - Math.rint(turns),
                Sun.SOLAR_CONSTANT_WM2 / (distanceAu * distanceAu));
    }

    /** The hour angle of the mean sun, in turns from noon. */
    static double meanHourAngleTurns(long epochMillis, double longitudeDeg) {
        return Math.floorMod(epochMillis, DAY_MILLIS) * (1.0 / DAY_MILLIS) - 0.5 + longitudeDeg * (1.0 / 360);
    }
}
