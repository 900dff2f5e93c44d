package dev.gnomon.correction;

import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.Spectrum;
import dev.gnomon.spectrum.internal.Optics;

/** The factors before any spectrum is simulated: those of the reference sky at the record's temperature. */
final class FirstGuess {
    private static final double STEP_K = 5;
    private static final int POINTS = (int) ((Optics.GREATEST_TEMP_C - Optics.LEAST_TEMP_C) / STEP_K) + 1;

    private final double[] global = new double[POINTS];
    private final double[] diffuse = new double[POINTS];

    FirstGuess(Optics optics) {
        Spectrum reference = optics.spectrum(Sky.REFERENCE);
        for (int i = 0; i < POINTS; i++) {
            double tempC = Optics.LEAST_TEMP_C + i * STEP_K;
            global[i] = optics.factor(optics.responsivity(reference.ghi(), tempC));
            diffuse[i] = optics.factor(optics.responsivity(reference.dhi(), tempC));
        }
    }

    /** The more of the light is diffuse, the whiter it is, so the DHI factor moves toward the GHI factor. */
    void apply(Day day, int row) {
        double position = (day.tempSensorC[row] - Optics.LEAST_TEMP_C) * (1 / STEP_K);
        int i = Math.max(0, Math.min((int) position, POINTS - 2));
        double forGhi = global[i] + (global[i + 1] - global[i]) * (position - i);
        double forBlueSky = diffuse[i] + (diffuse[i + 1] - diffuse[i]) * (position - i);
        double share = Screening.hasDhi(day, row)
                ? Math.max(0, Math.min(day.rawDhiWm2[row] / day.rawGhiWm2[row], 1))
                : day.skyShare[row];
        day.factorGhi[row] = forGhi;
        day.factorDhi[row] = PhysicalFormula.limitDhiFactor(forBlueSky + (forGhi - forBlueSky) * share);
    }
}
