package dev.gnomon.correction;

import dev.gnomon.atmosphere.internal.Turbidity;
import dev.gnomon.correction.internal.VigKing;
import java.util.List;

/** The stages of the empirical correction (Jessen et al. 2015, Eq. 6 to 9). */
final class VigKingCorrection {
    private final CorrectionSettings settings;
    private final CalibrationSchedule schedule;
    private final Weather weather;
    private final Finishing finishing;

    VigKingCorrection(CorrectionSettings settings) {
        this.settings = settings;
        schedule = new CalibrationSchedule(settings);
        weather = new Weather(settings);
        finishing = new Finishing(settings);
    }

    List<Stage> stages() {
        return List.of(
                new Stage(0, false, (day, context) -> read(day)),
                new Stage(1, false, this::correct),
                finishing.stage());
    }

    private void read(Day day) {
        Screening.screen(day, settings);
        schedule.assign(day);
        weather.read(day);
        day.waterCm = day.missing();
        day.aod550 = day.waterCm;
    }

    private void correct(Day day, List<Day> neighbours) {
        weather.fillTemperature(day, neighbours);
        for (int row : day.litRows) {
            Calibration calibration = day.calibrations[row];
            double airMass = day.sun.airMass()[row] * day.pressureHpa[row] / Turbidity.SEA_LEVEL_HPA;
            day.factorGhi[row] =
                    VigKing.globalFactor(day.tempSensorC[row], airMass, day.sun.zenithDeg()[row]);
            double ghi = calibration.ghi * day.rawGhiWm2[row] * day.factorGhi[row];
            double dhi = Math.min(ghi, calibration.dhi * (day.rawDhiWm2[row] + VigKing.diffuseOffsetWm2(ghi)));
            Screening.store(day, row, ghi, dhi);
            day.dniWm2[row] *= calibration.dni;
            if (day.rawDhiWm2[row] > 0) {
                day.factorDhi[row] = day.dhiWm2[row] / (calibration.dhi * day.rawDhiWm2[row]);
            }
        }
        finishing.noteGhi(day);
    }
}
