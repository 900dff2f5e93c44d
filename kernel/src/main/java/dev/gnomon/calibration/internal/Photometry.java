package dev.gnomon.calibration.internal;

import dev.gnomon.internal.Curves;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.Spectrum;
import dev.gnomon.spectrum.internal.Optics;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

/** Turns a sun photometer's channels into the few numbers of the sky model. Wavelengths rise; NaN is missing. */
public final class Photometry {
    private static final Spectrum SUNLIGHT =
            new Optics(OpticalTable.BIRD_RIORDAN, SpectralResponse.LI200).spectrum(Sky.REFERENCE);
    private static final double[] WIDTHS_NM = Curves.trapezoidWeights(SUNLIGHT.wavelengthsNm());

    private static final double BORDER_NM = 500;
    /** The 1640 nm channel lies far beyond what silicon sees. */
    private static final double LONGEST_NM = 1100;

    private Photometry() {}

    /** Returns the Ångström exponent up to 500 nm, or NaN with fewer than two channels there. */
    public static double alpha1(double[] wavelengthsNm, double[] depths) {
        return -logLine(wavelengthsNm, depths, 0, BORDER_NM).getSlope();
    }

    /** Returns the Ångström exponent from 500 nm on, or NaN with fewer than two channels there. */
    public static double alpha2(double[] wavelengthsNm, double[] depths) {
        return -logLine(wavelengthsNm, depths, BORDER_NM, LONGEST_NM).getSlope();
    }

    /** Returns the depth at 550 nm by Ångström's law between the channels either side, or NaN. */
    public static double aod550(double[] wavelengthsNm, double[] depths) {
        double below = Double.NaN;
        for (int i = 0; i < depths.length; i++) {
            if (depths[i] > 0 && wavelengthsNm[i] > 550) {
                return Math.exp(
                        logLine(wavelengthsNm, depths, below, wavelengthsNm[i]).predict(Math.log(550)));
            }
            below = depths[i] > 0 ? wavelengthsNm[i] : below;
        }
        return Double.NaN;
    }

    /** Returns a property's mean under the reference GHI spectrum, with its end values held, or NaN. */
    public static double broadband(double[] wavelengthsNm, double[] values) {
        int[] known = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        if (known.length == 0) {
            return Double.NaN;
        }
        double[] grid = IntStream.of(known).mapToDouble(i -> wavelengthsNm[i]).toArray();
        double[] points = IntStream.of(known).mapToDouble(i -> values[i]).toArray();
        double sum = 0;
        double total = 0;
        for (int band = 0; band < WIDTHS_NM.length; band++) {
            double weight = WIDTHS_NM[band] * SUNLIGHT.ghi()[band];
            sum += weight * Curves.held(grid, points, SUNLIGHT.wavelengthsNm()[band]);
            total += weight;
        }
        return sum / total;
    }

    private static SimpleRegression logLine(double[] wavelengthsNm, double[] depths, double fromNm, double toNm) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < depths.length; i++) {
            if (depths[i] > 0 && wavelengthsNm[i] >= fromNm && wavelengthsNm[i] <= toNm) {
                line.addData(Math.log(wavelengthsNm[i]), Math.log(depths[i]));
            }
        }
        return line;
    }
}
