package dev.gnomon.correction;

import dev.gnomon.atmosphere.internal.Dirint;
import dev.gnomon.correction.internal.Reference;
import dev.gnomon.quality.internal.Irradiance;
import java.time.Duration;

/** The beam's share of the GHI, for a sensor with no band and for a record that has lost its DHI. */
final class BeamShare {
    /** Even the clearest sky sends some diffuse light. */
    private static final double GREATEST = 0.97;

    private BeamShare() {}

    /** Returns the share in the lit rows: the reference's, for a sensor with no band that has one, else DIRINT's. */
    static double[] of(Day day, Duration step) {
        double[] ghi = day.rawGhiWm2.clone();
        for (int row : day.litRows) {
            ghi[row] *= day.calibrations[row].ghi;
        }
        double[] mu = day.sun.cosZenith();
        double[] dni = Dirint.dniWm2(day.readings.epochMillis(), step, ghi, day.sun.zenithDeg(), day.pressureHpa, null);
        Irradiance reference = Reference.of(day.readings, mu);
        double[] shares = new double[day.size];
        for (int row : day.litRows) {
            double measured = reference.dniWm2()[row] * mu[row] / reference.ghiWm2()[row];
            boolean isMeasured = !day.banded && reference.ghiWm2()[row] > 0 && Double.isFinite(measured);
            shares[row] = Math.max(0, Math.min(isMeasured ? measured : dni[row] * mu[row] / ghi[row], GREATEST));
        }
        return shares;
    }
}
