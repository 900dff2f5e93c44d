package dev.gnomon.sun;

import java.util.Arrays;

/**
 * The sun at each instant of a series. It agrees with {@link Sun#position} to 0.0001°.
 *
 * @param zenithDeg the apparent zenith angle
 * @param cosZenith its cosine
 * @param airMass the relative air mass, NaN at night
 * @param extraterrestrialWm2 the irradiance above the atmosphere, normal to the beam
 */
public record SunTrack(double[] zenithDeg, double[] cosZenith, double[] airMass, double[] extraterrestrialWm2) {
    /** The ephemeris is interpolated between whole hours of UTC, so a result does not depend on its neighbours. */
    private static final long KNOT_MILLIS = 3_600_000;

    /**
     * Follows the sun over a series.
     *
     * @param shiftMillis added to each stamp, to reach the middle of its interval
     */
    public static SunTrack of(Site site, long[] epochMillis, long shiftMillis) {
        int size = epochMillis.length;
        SunTrack track = new SunTrack(new double[size], new double[size], new double[size], new double[size]);
        track.findTrueCosines(site, epochMillis, shiftMillis);
        track.refract(site.standardPressureHpa());
        Arrays.setAll(
                track.airMass,
                i -> track.zenithDeg[i] < 90 ? Sun.airMass(track.zenithDeg[i], track.cosZenith[i]) : Double.NaN);
        return track;
    }

    private void findTrueCosines(Site site, long[] epochMillis, long shiftMillis) {
        double sinLatitude = Math.sin(Math.toRadians(site.latitudeDeg()));
        double cosLatitude = Math.cos(Math.toRadians(site.latitudeDeg()));
        long knot = 0;
        Ephemeris before = Ephemeris.at(0);
        Ephemeris after = Ephemeris.at(KNOT_MILLIS);
        for (int i = 0; i < epochMillis.length; i++) {
            long time = epochMillis[i] + shiftMillis;
            if (time < knot || time >= knot + KNOT_MILLIS) {
                long next = time - Math.floorMod(time, KNOT_MILLIS);
                before = next == knot + KNOT_MILLIS ? after : Ephemeris.at(next);
                after = Ephemeris.at(next + KNOT_MILLIS);
                knot = next;
            }
            double share = (time - knot) * (1.0 / KNOT_MILLIS);
            double turns = Ephemeris.meanHourAngleTurns(time, site.longitudeDeg())
                    + mix(before.equationOfTimeTurns(), after.equationOfTimeTurns(), share);
            cosZenith[i] = sinLatitude * mix(before.sinDeclination(), after.sinDeclination(), share)
                    + cosLatitude * mix(before.cosDeclination(), after.cosDeclination(), share) * Trig.cosTurns(turns);
            extraterrestrialWm2[i] = mix(before.extraterrestrialWm2(), after.extraterrestrialWm2(), share);
        }
    }

    private void refract(double pressureHpa) {
        for (int i = 0; i < zenithDeg.length; i++) {
            double trueZenithDeg = Trig.acosDeg(cosZenith[i]);
            double liftDeg = Sun.refractionDeg(90 - trueZenithDeg, pressureHpa);
            zenithDeg[i] = trueZenithDeg - liftDeg;
            if (liftDeg != 0) {
                cosZenith[i] = Trig.cosTurns(zenithDeg[i] * (1.0 / 360));
            }
        }
    }

    private static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
