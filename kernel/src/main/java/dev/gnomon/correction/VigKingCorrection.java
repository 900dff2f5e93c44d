package dev.gnomon.correction;

import dev.gnomon.atmosphere.internal.Turbidity;
import dev.gnomon.sensor.DirectionalResponse;
import java.util.List;

/** The empirical correction of King and Myers 1997, Augustyn et al. 2004 and Vignola 2006. */
final class VigKingCorrection {
    /** The air-mass polynomial runs away past this. */
    private static final double GREATEST_AIR_MASS = 12;

    private final CorrectionSettings settings;
    private final Weather weather;

    VigKingCorrection(CorrectionSettings settings) {
        this.settings = settings;
        this.weather = new Weather(settings);
    }

    List<Stage> stages() {
        return List.of(new Stage(0, false, (day, context) -> read(day)), new Stage(1, false, this::correct));
    }

    private void read(Day day) {
        Screening.screen(day, settings);
        weather.read(day);
        day.waterCm = day.missing();
        day.aod550 = day.waterCm;
    }

    private void correct(Day day, List<Day> neighbours) {
        weather.fillTemperature(day, neighbours);
        for (int row : day.litRows) {
            double airMass = day.sun.airMass()[row] * day.pressureHpa[row] / Turbidity.SEA_LEVEL_HPA;
            day.factorGhi[row] =
                    globalFactor(day.tempSensorC[row], airMass, day.sun.zenithDeg()[row]);
            double ghi = day.rawGhiWm2[row] * day.factorGhi[row];
            double dhi = Math.min(ghi, day.rawDhiWm2[row] + diffuseOffsetWm2(ghi));
            Screening.store(day, row, ghi, dhi);
            if (day.rawDhiWm2[row] > 0) {
                day.factorDhi[row] = day.dhiWm2[row] / day.rawDhiWm2[row];
            }
        }
    }

    /** F_T/(F_A F_B F_C). */
    static double globalFactor(double tempSensorC, double absoluteAirMass, double zenithDeg) {
        double m = Math.min(absoluteAirMass, GREATEST_AIR_MASS);
        double spectral = 0.932 + m * (5.401e-2 + m * (-6.319e-3 + m * 2.631e-4));
        return (1 - 0.00082 * (tempSensorC - 25)) / (spectral * DirectionalResponse.LI200_FIELD.at(zenithDeg));
    }

    /** What the sensor misses of the blue sky (Jessen et al. 2015, Eq. 7 and 8). */
    static double diffuseOffsetWm2(double ghiWm2) {
        double g = ghiWm2;
        return g <= 865.2
                ? g * (0.11067578794 + g * (-2.31329234e-4 + g * (2.3978e-7 - g * 9.1e-11)))
                : g * (0.0359 - 5.54e-6 * g);
    }
}
