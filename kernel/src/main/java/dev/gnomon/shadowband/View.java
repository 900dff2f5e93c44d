package dev.gnomon.shadowband;

import java.util.ArrayList;
import java.util.List;

/**
 * What a sensor sees of a part of the sky: enough to give the irradiance from any radiance that is linear in the
 * cosine of the zenith angle.
 *
 * @param plain the integral of the cosine of incidence
 * @param raised the same, weighted with the cosine of the zenith angle
 */
record View(double plain, double raised) {
    static final View NOTHING = new View(0, 0);

    /** Returns the view of the northern (+1) or southern (-1) half of the sky from a plane. */
    static View ofHalfSky(Direction normal, int northward) {
        Direction side = new Direction(0, northward, 0);
        Direction before = new Direction(northward, 0, 0);
        Direction after = new Direction(-northward, 0, 0);
        return ofPolygon(normal, inFront(normal, List.of(before, side, Direction.UP)))
                .plus(ofPolygon(normal, inFront(normal, List.of(side, after, Direction.UP))));
    }

    /** Cuts off the part of a convex spherical polygon that lies behind a plane. */
    private static List<Direction> inFront(Direction normal, List<Direction> corners) {
        List<Direction> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Direction from = corners.get(i);
            Direction to = corners.get((i + 1) % corners.size());
            double here = normal.dot(from);
            double there = normal.dot(to);
            if (here > 0) {
                kept.add(from);
            }
            if ((here > 0) != (there > 0)) {
                kept.add(from.toward(to, here / (here - there)));
            }
        }
        return kept;
    }

    /** By Stokes's theorem both integrals are sums over the edges, which run anticlockwise seen from outside. */
    private static View ofPolygon(Direction normal, List<Direction> corners) {
        double plain = 0;
        double raised = 0;
        for (int i = 0; i < corners.size(); i++) {
            Direction from = corners.get(i);
            Direction to = corners.get((i + 1) % corners.size());
            Direction inward = from.cross(to);
            if (inward.length() > 1e-12) {
                double length = from.angleTo(to);
                double facing = normal.dot(inward) / inward.length();
                plain += facing * length / 2;
                raised += facing * (from.up() + to.up()) * Math.tan(length / 2) / 3;
                raised += normal.up() * solidAngle(corners.get(0), from, to) / 3;
            }
        }
        return new View(plain, raised);
    }

    private static double solidAngle(Direction a, Direction b, Direction c) {
        return 2 * Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }

    View plus(View other) {
        return new View(plain + other.plain, raised + other.raised);
    }

    View minus(View other) {
        return new View(plain - other.plain, raised - other.raised);
    }

    /** Returns the irradiance from a sky of unit radiance at the zenith and distribution index b (Eq. 35). */
    double irradiance(double b) {
        return (plain + b * raised) / (1 + b);
    }
}
