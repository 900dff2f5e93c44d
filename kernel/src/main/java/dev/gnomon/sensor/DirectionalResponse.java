package dev.gnomon.sensor;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Curves;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A sensor's signal for a beam, over that of an ideal cosine receiver, by zenith angle. */
public final class DirectionalResponse {
    /** A perfect cosine receiver. */
    public static final DirectionalResponse IDEAL = new DirectionalResponse("ideal", zenithDeg -> 1);

    /** The LI-200 in the field: King and Myers' 1997 cosine term times Augustyn's 2004 "cat ear". */
    public static final DirectionalResponse LI200_FIELD =
            new DirectionalResponse("li200-field", zenithDeg -> cosineTerm(zenithDeg) * catEar(zenithDeg));

    /** The LI-200R by its maker's graph. */
    public static final DirectionalResponse LI200R_MAKER =
            of("li200r-maker", new double[] {0, 20, 40, 50, 60, 70, 75, 80, 82, 85, 87}, new double[] {
                1, 1.003, 1.009, 1.010, 1.005, 0.991, 0.980, 0.990, 1.018, 0.965, 0.804
            });

    private final String name;
    private final DoubleUnaryOperator curve;

    private DirectionalResponse(String name, DoubleUnaryOperator curve) {
        this.name = name;
        this.curve = curve;
    }

    /** Makes a response that is linear between the points and holds the end values. */
    public static DirectionalResponse of(String name, double[] zenithsDeg, double[] values) {
        Check.ascending("zenith", zenithsDeg);
        Check.length("response", values.length, zenithsDeg.length);
        for (int i = 0; i < values.length; i++) {
            Check.range("zenith", zenithsDeg[i], 0, 90, "degrees");
            // Makers' graphs fall to zero at the horizon; no angle past 85° is ever used.
            double least = i > 0 && zenithsDeg[i - 1] >= 85 ? 0 : 0.1;
            Check.range("the response at " + Check.plain(zenithsDeg[i]) + "°", values[i], least, 2, "(1 is ideal)");
        }
        double[] grid = zenithsDeg.clone();
        double[] points = values.clone();
        return new DirectionalResponse(name, zenithDeg -> Curves.held(grid, points, zenithDeg));
    }

    /** Returns the built-in response of that name. */
    public static DirectionalResponse named(String name) {
        for (DirectionalResponse response : List.of(LI200_FIELD, LI200R_MAKER, IDEAL)) {
            if (response.name.equalsIgnoreCase(name)) {
                return response;
            }
        }
        throw new InputException("the directional response \"" + name
                + "\" is unknown; give li200-field, li200r-maker, ideal or a table");
    }

    /** Returns the name that results record. */
    public String name() {
        return name;
    }

    /** Returns the response at a zenith angle. */
    public double at(double zenithDeg) {
        return curve.applyAsDouble(zenithDeg);
    }

    private static double cosineTerm(double z) {
        return 1 + z * (6.074e-4 + z * (1.357e-5 - 4.504e-7 * z));
    }

    private static double catEar(double z) {
        if (z <= 75 || z >= 83.2) {
            return 1;
        }
        return z < 81 ? 10.164664 - 0.24242 * z + 1.603e-3 * z * z : -58.03442 + 1.457577 * z - 8.99e-3 * z * z;
    }
}
