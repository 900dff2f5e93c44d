package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A method with its coefficients, and the ring and latitude for which they hold. It is immutable. */
public final class RingModel {
    private static final double SAME_PLANE_DEG = 2;
    private static final double SAME_WIDTH = 0.05;

    private final RingMethod method;
    private final ShadeRing ring;
    private final double latitudeDeg;
    private final double[] values;

    RingModel(RingMethod method, ShadeRing ring, double latitudeDeg, double[] values) {
        this.method = method;
        this.ring = ring;
        this.latitudeDeg = Check.range("latitude", latitudeDeg, -90, 90, "degrees, north positive");
        this.values = values;
    }

    /**
     * Restores a model from what {@link #coefficients()} gave.
     *
     * @throws InputException if a coefficient is unknown, missing or not finite
     */
    public static RingModel of(
            RingMethod method, ShadeRing ring, double latitudeDeg, Map<String, Double> coefficients) {
        Formula formula = method.formula();
        List<String> names = formula.coefficientNames();
        coefficients.forEach((name, value) -> {
            if (!names.contains(name) || !Double.isFinite(value)) {
                throw new InputException(name + " = " + Check.plain(value) + " is no coefficient of " + Names.of(method)
                        + "; give those of a fit");
            }
        });
        for (String name : names) {
            if (!coefficients.containsKey(name) && (coefficients.isEmpty() || !formula.hasClasses())) {
                throw new InputException(Names.of(method) + " lacks its coefficient " + name + "; give those of a fit");
            }
        }
        double[] values = names.stream()
                .mapToDouble(name -> coefficients.getOrDefault(name, Double.NaN))
                .toArray();
        return new RingModel(method, ring, latitudeDeg, values);
    }

    /**
     * Returns a model that needs no fit: the geometric factor or Muneer-Zhang on any plane, LeBaron's ratios on the
     * horizontal, or Batlles B on a wall that faces a cardinal point (mirrored south of the equator).
     *
     * @throws InputException if the method has no published coefficients for this plane
     */
    public static RingModel preset(RingMethod method, ShadeRing ring, double latitudeDeg) {
        if (!method.isEmpirical()) {
            return new RingModel(method, ring, latitudeDeg, new double[0]);
        }
        if (method == RingMethod.LEBARON && faces(ring, Direction.UP)) {
            return new RingModel(method, ring, latitudeDeg, LeBaron.horizontalPreset());
        }
        for (int wall = 0; wall < 4 && method == RingMethod.BATLLES_B; wall++) {
            if (faces(ring, Direction.of(90, latitudeDeg < 0 ? 180 - 90 * wall : 90 * wall))) {
                return new RingModel(method, ring, latitudeDeg, Batlles.wallPreset(wall));
            }
        }
        throw new InputException(Names.of(method) + " has no published coefficients for " + ring.plane()
                + "; fit it to a reference first, or use muneer-zhang or geometric");
    }

    /** Returns the model to use when none is chosen: Muneer-Zhang on the horizontal, else the geometric factor. */
    public static RingModel standard(ShadeRing ring, double latitudeDeg) {
        return preset(ring.isHorizontal() ? RingMethod.MUNEER_ZHANG : RingMethod.GEOMETRIC, ring, latitudeDeg);
    }

    /** Returns the method. */
    public RingMethod method() {
        return method;
    }

    /** Returns the ring and plane for which the model holds. */
    public ShadeRing ring() {
        return ring;
    }

    /** Returns the latitude at which the model was made. */
    public double latitudeDeg() {
        return latitudeDeg;
    }

    /** Returns the coefficients by name. Those of a class of sky with too few records are left out. */
    public Map<String, Double> coefficients() {
        List<String> names = method.formula().coefficientNames();
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                named.put(names.get(i), values[i]);
            }
        }
        return Collections.unmodifiableMap(named);
    }

    /** Tells whether a ring's sensor lies within 2° of this model's plane. */
    public boolean isForPlaneOf(ShadeRing other) {
        return faces(other, ring.normal());
    }

    /**
     * Checks that the model may be used on a ring.
     *
     * @throws InputException if the plane or the ring is another, or a tilted sensor is across the equator
     */
    public void requireSuits(ShadeRing other, double otherLatitudeDeg) {
        if (!isForPlaneOf(other)) {
            throw new InputException("the model was fitted for another plane: " + ring.plane() + ", not "
                    + other.plane() + "; fit one for this plane");
        }
        if (!ring.isHorizontal() && latitudeDeg * otherLatitudeDeg < 0) {
            throw new InputException("the model was fitted for another plane: across the equator, " + ring.plane()
                    + " sees other parts of the sun's path; fit one at this site");
        }
        if (ring.profile() != other.profile()
                || Math.abs(other.widthOverRadius() / ring.widthOverRadius() - 1) > SAME_WIDTH) {
            throw new InputException("the model was fitted for another ring: profile " + ring.profile()
                    + " with width_over_radius " + Check.plain(ring.widthOverRadius()) + ", not " + other.profile()
                    + " with " + Check.plain(other.widthOverRadius()) + "; fit one for this ring");
        }
    }

    double[] values() {
        return values;
    }

    private static boolean faces(ShadeRing ring, Direction direction) {
        return Math.toDegrees(ring.normal().angleTo(direction)) <= SAME_PLANE_DEG;
    }
}
