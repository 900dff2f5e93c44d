package dev.gnomon.correction;

import dev.gnomon.internal.Check;
import dev.gnomon.internal.Curves;

/**
 * One sensor's own gains, in place of a single GHI factor. The beam's gain multiplies what the sensor's directional
 * curve gives. It is immutable.
 */
public final class DirectionalFit {
    private final double[] zenithsDeg;
    private final double[] beamGains;
    private final double diffuseGain;
    private final double tiltDeg;
    private final double tiltAzimuthDeg;

    private DirectionalFit(
            double[] zenithsDeg, double[] beamGains, double diffuseGain, double tiltDeg, double tiltAzimuthDeg) {
        this.zenithsDeg = zenithsDeg;
        this.beamGains = beamGains;
        this.diffuseGain = diffuseGain;
        this.tiltDeg = tiltDeg;
        this.tiltAzimuthDeg = tiltAzimuthDeg;
    }

    /** Returns the gains of a level sensor. The beam's is linear between the zenith angles, and holds its end values. */
    public static DirectionalFit of(double[] zenithsDeg, double[] beamGains, double diffuseGain) {
        Check.ascending("zenith", zenithsDeg);
        Check.length("beam_gain", beamGains.length, zenithsDeg.length);
        for (int i = 0; i < beamGains.length; i++) {
            Check.range("zenith", zenithsDeg[i], 0, 90, "degrees");
            Check.range("the beam gain at " + Check.plain(zenithsDeg[i]) + "°", beamGains[i], 0.5, 2, "");
        }
        Check.range("diffuse_gain", diffuseGain, 0.5, 2, "");
        return new DirectionalFit(zenithsDeg.clone(), beamGains.clone(), diffuseGain, 0, 0);
    }

    /** Sets the levelling error: how far the sensor leans, and toward where, clockwise from north. */
    public DirectionalFit withTilt(double angleDeg, double azimuthDeg) {
        Check.range("tilt", angleDeg, 0, 10, "degrees");
        Check.range("tilt_azimuth", azimuthDeg, 0, 360, "degrees");
        return new DirectionalFit(zenithsDeg, beamGains, diffuseGain, angleDeg, azimuthDeg);
    }

    /** Returns the zenith angles of the knots. */
    public double[] zenithsDeg() {
        return zenithsDeg.clone();
    }

    /** Returns the beam's gain at each knot. */
    public double[] beamGains() {
        return beamGains.clone();
    }

    /** Returns the gain of the diffuse part of the GHI. */
    public double diffuseGain() {
        return diffuseGain;
    }

    /** Returns how far the sensor leans. */
    public double tiltDeg() {
        return tiltDeg;
    }

    /** Returns where it leans toward, clockwise from north. */
    public double tiltAzimuthDeg() {
        return tiltAzimuthDeg;
    }

    /** Returns the beam's gain for a position of the sun, with the levelling error taken out. */
    public double beamGain(double zenithDeg, double azimuthDeg) {
        double gain = Curves.held(zenithsDeg, beamGains, zenithDeg);
        if (tiltDeg == 0) {
            return gain;
        }
        double lean = Math.tan(Math.toRadians(tiltDeg))
                * Math.tan(Math.toRadians(zenithDeg))
                * Math.cos(Math.toRadians(azimuthDeg - tiltAzimuthDeg));
        return gain / Math.max(1 + lean, 0.5);
    }
}
