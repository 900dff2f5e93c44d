package dev.gnomon.sensor;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Curves;
import java.util.Arrays;

/** A sensor's signal per unit of spectral irradiance at 25 °C, on any scale: linear between points, zero outside. */
public final class SpectralResponse {
    /** The LI-200's typical response, rounded from LI-COR's graph as digitised by photobiologySensors. */
    public static final SpectralResponse LI200 = new SpectralResponse(
            "li200",
            new double[] {
                370, 400, 425, 450, 500, 550, 600, 650, 700, 750, 800, 850, 900, 950, 975, 1000, 1025, 1050, 1075, 1100,
                1110
            },
            new double[] {
                0, .13, .21, .25, .32, .40, .49, .58, .68, .76, .81, .85, .90, 1.00, .96, .79, .60, .40, .20, .03, 0
            });

    private final String name;
    private final double[] wavelengthsNm;
    private final double[] values;

    private SpectralResponse(String name, double[] wavelengthsNm, double[] values) {
        this.name = name;
        this.wavelengthsNm = wavelengthsNm;
        this.values = values;
    }

    /** Makes a response from rising wavelengths and values that are not negative and not all zero. */
    public static SpectralResponse of(String name, double[] wavelengthsNm, double[] values) {
        Check.ascending("wavelength", wavelengthsNm);
        Check.length("response", values.length, wavelengthsNm.length);
        for (int i = 0; i < values.length; i++) {
            Check.range("wavelength", wavelengthsNm[i], 100, 100_000, "nm");
            Check.range("the response at " + Check.plain(wavelengthsNm[i]) + " nm", values[i], 0, 1e9, "");
        }
        if (Arrays.stream(values).allMatch(value -> value == 0)) {
            throw new InputException("the response is zero at every wavelength; check that it is the right column");
        }
        return new SpectralResponse(name, wavelengthsNm.clone(), values.clone());
    }

    /** Returns the name that results record. */
    public String name() {
        return name;
    }

    /** Returns the wavelengths of the points. */
    public double[] wavelengthsNm() {
        return wavelengthsNm.clone();
    }

    /** Returns the values of the points. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the response at a wavelength. */
    public double at(double wavelengthNm) {
        return Curves.zeroOutside(wavelengthsNm, values, wavelengthNm);
    }
}
