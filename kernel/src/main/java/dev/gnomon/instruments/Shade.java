package dev.gnomon.instruments;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;

/**
 * A round shade or aperture in front of a round receiver (Appendix A.1).
 *
 * @param radiusMm the shade's radius R
 * @param distanceMm L, from the receiver to the shade
 * @param receiverRadiusMm the receiver's radius r
 */
public record Shade(double radiusMm, double distanceMm, double receiverRadiusMm) {
    /** The angles from the sun's centre that describe a shade. */
    public enum Angle {
        /** The opening half-angle, at which the receiver's centre comes into the light. */
        OPENING,
        /** Within it the whole receiver is shaded. It is negative if the shade is the smaller. */
        SLOPE,
        /** Beyond it none of the receiver is shaded. */
        LIMIT
    }

    /** Checks the ranges. */
    public Shade {
        Check.range("the shade's radius", radiusMm, 1e-6, 1e5, "mm");
        Check.range("the distance", distanceMm, 1e-6, 1e5, "mm");
        Check.range("the receiver's radius", receiverRadiusMm, 0, 1e5, "mm");
    }

    /** Returns one of the angles. */
    public double angleDeg(Angle angle) {
        return angleDeg(angle, radiusMm, distanceMm);
    }

    /** Returns the most that an angle changes if the radius and the distance are off by up to this (Appendix A.2). */
    public double worstChangeDeg(Angle angle, double radiusToleranceMm, double distanceToleranceMm) {
        Check.range("the tolerance of the radius", radiusToleranceMm, 0, radiusMm, "mm");
        Check.range("the tolerance of the distance", distanceToleranceMm, 0, distanceMm, "mm");
        if (distanceToleranceMm == distanceMm) {
            throw new InputException("the tolerance of the distance is the whole distance; give a smaller one");
        }
        double worstDeg = 0;
        for (double radius : new double[] {radiusMm - radiusToleranceMm, radiusMm + radiusToleranceMm}) {
            for (double distance : new double[] {distanceMm - distanceToleranceMm, distanceMm + distanceToleranceMm}) {
                worstDeg = Math.max(worstDeg, Math.abs(angleDeg(angle, radius, distance) - angleDeg(angle)));
            }
        }
        return worstDeg;
    }

    private double angleDeg(Angle angle, double radius, double distance) {
        double offsetMm = switch (angle) {
            case OPENING -> 0;
            case SLOPE -> -receiverRadiusMm;
            case LIMIT -> receiverRadiusMm;
        };
        return Math.toDegrees(Math.atan2(radius + offsetMm, distance));
    }
}
