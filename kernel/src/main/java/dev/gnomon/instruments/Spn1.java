package dev.gnomon.instruments;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The Delta-T SPN1, whose mask hides half the sky from each of seven detectors and the sun from at least one. */
public final class Spn1 {
    /** The number of detectors. */
    public static final int DETECTORS = 7;

    /** The factor that Blum et al. advise for the DHI, which lacks the sky near the sun. */
    public static final double DIFFUSE_FACTOR = 1.05;

    private Spn1() {}

    /** Returns the least reading plus the greatest (Eq. 3). */
    public static double ghiWm2(double... detectorsWm2) {
        DoubleSummaryStatistics readings = summary(detectorsWm2);
        return readings.getMin() + readings.getMax();
    }

    /** Returns twice the least reading (Eq. 2), with no diffuse factor. */
    public static double dhiWm2(double... detectorsWm2) {
        return 2 * summary(detectorsWm2).getMin();
    }

    /** Multiplies the DHI by a factor, but does not raise it above the GHI: an overcast sky has no aureole to add. */
    public static double scaledDhiWm2(double dhiWm2, double ghiWm2, double factor) {
        Check.range("the diffuse factor", factor, 0.5, 2, "");
        return Math.min(factor * dhiWm2, Math.max(dhiWm2, ghiWm2));
    }

    private static DoubleSummaryStatistics summary(double[] detectorsWm2) {
        if (detectorsWm2.length != DETECTORS) {
            throw new InputException("an SPN1 has 7 detectors, not " + detectorsWm2.length + "; give all seven");
        }
        return Arrays.stream(detectorsWm2).summaryStatistics();
    }
}
