package dev.gnomon.shadowband;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

/**
 * The ring on one day. At hour angle ω the cosine of incidence is a + b cos ω + c sin ω and the sine of elevation
 * d + e cos ω (Eq. A.2 to A.6).
 *
 * @param centre the hour angle at which the sensor faces the ring best
 * @param reach how far either side of that the ring is in front of the sensor
 */
record RingCircle(double a, double b, double c, double d, double e, double centre, double reach) {

    /** Returns how far either side of x = 0 the sum offset + amplitude cos x is positive. */
    static double halfWidth(double offset, double amplitude) {
        if (offset <= -amplitude) {
            return 0;
        }
        return offset >= amplitude ? PI : Math.acos(-offset / amplitude);
    }

    double sunset() {
        return halfWidth(d, e);
    }

    /** Returns the integral of the cosine of incidence over all of the ring that is in front of the sensor. */
    double whole() {
        return 2 * (a * reach + Math.sqrt(b * b + c * c) * sin(reach));
    }

    /** Returns the view of the ring within an hour angle of noon. The arc in front may pass midnight. */
    View aroundNoon(double limit) {
        View view = View.NOTHING;
        for (int turn = -1; turn <= 1; turn++) {
            double from = Math.max(-limit, centre - reach + 2 * PI * turn);
            double to = Math.min(limit, centre + reach + 2 * PI * turn);
            if (from < to) {
                view = view.plus(upTo(to).minus(upTo(from)));
            }
        }
        return view;
    }

    /** The antiderivatives, Eq. A.1. */
    private View upTo(double hourAngle) {
        double sin = sin(hourAngle);
        double cos = cos(hourAngle);
        double plain = a * hourAngle + b * sin - c * cos;
        return new View(plain, d * plain + e * (a * sin + b * (hourAngle + sin * cos) / 2 - c * cos * cos / 2));
    }
}
