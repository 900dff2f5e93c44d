package dev.gnomon.shadowband;

import static java.lang.Math.PI;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;

/**
 * The share of the diffuse light that a ring hides from its sensor, in closed form. The band is taken as narrow.
 *
 * <pre>{@code
 * var wall = new RingGeometry(new ShadeRing(0.185, Profile.U, 90, 180), 42.2);
 * double factor = wall.factor(23.44, 0.2, 0.5);
 * }</pre>
 *
 * <p>Equation numbers are those of de Simón-Martín et al. 2016. A geometry is immutable.
 */
public final class RingGeometry {
    /** 1 + b₁ passes through zero near 0.92. */
    private static final double HIGHEST_CLEARNESS_INDEX = 0.85;

    private static final View LEVEL_HALF_SKY = new View(PI / 2, PI / 3);

    private final ShadeRing ring;
    private final double sinLatitude;
    private final double cosLatitude;
    private final Direction normal;
    private final double alongAxis;
    private final double towardNoon;
    private final double acrossAxis;
    private final double facingHourAngle;

    /** Places a ring at a latitude, north positive. */
    public RingGeometry(ShadeRing ring, double latitudeDeg) {
        double latitude = Math.toRadians(Check.range("latitude", latitudeDeg, -90, 90, "degrees, north positive"));
        this.ring = ring;
        sinLatitude = Math.sin(latitude);
        cosLatitude = Math.cos(latitude);
        normal = ring.normal();
        alongAxis = normal.north() * cosLatitude + normal.up() * sinLatitude;
        towardNoon = normal.up() * cosLatitude - normal.north() * sinLatitude;
        acrossAxis = Math.sqrt(towardNoon * towardNoon + normal.east() * normal.east());
        facingHourAngle = Math.atan2(-normal.east(), towardNoon);
    }

    /**
     * Returns the geometric factor: what to multiply the reading by if sky and ground are each evenly bright. The
     * albedo and the horizontal diffuse fraction do not matter to a horizontal sensor.
     *
     * @throws InputException if a value is out of range, or the ring leaves the sensor no light
     */
    public double factor(double declinationDeg, double albedo, double diffuseFraction) {
        double groundOverSky = groundOverSky(albedo, diffuseFraction);
        return factorOf(on(declinationDeg).hiddenShare(groundOverSky));
    }

    /**
     * Returns the factor under Muneer and Zhang's sky, whose radiance follows from the clearness index.
     *
     * @param clearnessIndex GHI over the extraterrestrial irradiance on the horizontal; more than 0.85 counts as 0.85
     * @throws InputException if a value is out of range, or the ring leaves the sensor no light
     */
    public double muneerZhangFactor(
            double declinationDeg, double albedo, double diffuseFraction, double clearnessIndex) {
        double groundOverSky = groundOverSky(albedo, diffuseFraction);
        Check.range("clearness_index", clearnessIndex, 0, 2, "");
        return factorOf(on(declinationDeg).muneerZhangShare(groundOverSky, clearnessIndex, new Halves(normal)));
    }

    Setting on(double declinationDeg) {
        return new Setting(Math.toRadians(Check.range("declination", declinationDeg, -24, 24, "degrees")));
    }

    private static double groundOverSky(double albedo, double diffuseFraction) {
        return Check.range("albedo", albedo, 0, 1, "") / Check.range("diffuse_fraction", diffuseFraction, 0.001, 1, "");
    }

    /** Returns a hidden share if it leaves the sensor some light. */
    double possible(double hiddenShare) {
        if (!(hiddenShare < 1)) {
            throw new InputException("impossible geometry: the ring leaves " + ring.plane()
                    + " no light to measure; check the tilt, the albedo and width_over_radius");
        }
        return hiddenShare;
    }

    private double factorOf(double hiddenShare) {
        return 1 / (1 - possible(hiddenShare));
    }

    /** The sensor's view of each half of the sky (Eq. 37), which is the same on every day. */
    record Halves(View north, View south) {
        Halves(Direction normal) {
            this(View.ofHalfSky(normal, 1), View.ofHalfSky(normal, -1));
        }
    }

    /** The ring as it is set for one declination. */
    final class Setting {
        private final double sinDeclination;
        private final double cosDeclination;
        private final RingCircle circle;
        private final double sunset;
        private final View sky;
        private final double ground;

        private Setting(double declination) {
            sinDeclination = Math.sin(declination);
            cosDeclination = Math.cos(declination);
            circle = new RingCircle(
                    alongAxis * sinDeclination,
                    towardNoon * cosDeclination,
                    -normal.east() * cosDeclination,
                    sinLatitude * sinDeclination,
                    cosLatitude * cosDeclination,
                    facingHourAngle,
                    RingCircle.halfWidth(alongAxis * sinDeclination, acrossAxis * cosDeclination));
            sunset = circle.sunset();
            sky = circle.aroundNoon(sunset);
            ground = Math.max(0, circle.whole() - sky.plain());
        }

        /** Steven's f, Eq. 45. */
        double halfSkyArc() {
            return sky.plain() / 2;
        }

        /** Eq. 11 over Eq. 12. */
        double hiddenShare(double groundOverSky) {
            double all = PI * ((1 + normal.up()) / 2 + groundOverSky * (1 - normal.up()) / 2);
            return width() * Math.max(0, sky.plain() + groundOverSky * ground) / all;
        }

        /** Eq. 33 and 34. */
        double muneerZhangShare(double groundOverSky, double clearnessIndex, Halves halves) {
            double kt = Math.min(clearnessIndex, HIGHEST_CLEARNESS_INDEX);
            double b1 = kt > 0.2 ? (3.6 - 10.46 * kt) / (6.97 * kt - 0.4) : 1.68;
            double b2 = kt > 0.2 ? (1.565 - 0.989 * kt) / (0.66 * kt + 0.957) : 1.68;
            return hiddenShare(groundOverSky, b1, b2, halves);
        }

        /** Eq. 36 to 41, with b1 in the half of the sky toward the equator; on the equator, toward the sun. */
        double hiddenShare(double groundOverSky, double b1, double b2, Halves halves) {
            boolean southward = sinLatitude == 0 ? sinDeclination <= 0 : sinLatitude > 0;
            double border = RingCircle.halfWidth(
                    (southward ? -1 : 1) * cosLatitude * sinDeclination, Math.abs(sinLatitude) * cosDeclination);
            View nearArc = circle.aroundNoon(Math.min(border, sunset));
            double groundRadiance =
                    groundOverSky * (LEVEL_HALF_SKY.irradiance(b1) + LEVEL_HALF_SKY.irradiance(b2)) / PI;
            double hidden = nearArc.irradiance(b1) + sky.minus(nearArc).irradiance(b2) + groundRadiance * ground;
            double all = halves.south().irradiance(southward ? b1 : b2)
                    + halves.north().irradiance(southward ? b2 : b1)
                    + groundRadiance * PI * (1 - normal.up()) / 2;
            return width() * Math.max(0, hidden) / all;
        }

        /** The band's solid angle for each radian of hour angle. */
        private double width() {
            return ring.viewAngle(cosDeclination) * cosDeclination;
        }
    }
}
