package dev.gnomon.correction;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import java.util.List;

/** Applies a calibration's constants to the readings as they come. */
final class ConstantCorrection {
    private final CorrectionSettings settings;
    private final CalibrationSchedule schedule;
    private final Finishing finishing;

    ConstantCorrection(CorrectionSettings settings) {
        this.settings = settings;
        schedule = new CalibrationSchedule(settings);
        finishing = new Finishing(settings);
    }

    List<Stage> stages() {
        return List.of(new Stage(0, false, (day, context) -> correct(day)), finishing.stage());
    }

    private void correct(Day day) {
        Screening.screen(day, settings);
        schedule.assign(day);
        day.tempSensorC = day.missing();
        day.waterCm = day.tempSensorC;
        day.aod550 = day.tempSensorC;
        for (int row : day.litRows) {
            Calibration calibration = day.calibrations[row];
            double ghi = calibration.ghi * day.rawGhiWm2[row];
            // Jessen et al. 2015, Eq. 3: with no beam, the GHI channel is the better measure of the diffuse.
            boolean useGhi = settings.method() == Method.DLR2008 && Screening.hasNoBeam(day, row);
            double dhi = calibration.dhi * (useGhi ? day.rawGhiWm2[row] : day.rawDhiWm2[row]);
            Screening.store(day, row, ghi, Math.min(ghi, dhi));
            day.factorGhi[row] = calibration.ghi;
            day.factorDhi[row] = day.banded ? calibration.dhi : Double.NaN;
        }
        if (day.readings.has(Columns.DNI)) {
            scaleMeasuredDni(day);
        }
        finishing.noteGhi(day);
    }

    /** For an instrument that measures the beam itself; with no DHI channel, that follows by closure. */
    private static void scaleMeasuredDni(Day day) {
        double[] dni = day.measured(Columns.DNI, -Screening.LARGEST_READING_WM2, Screening.LARGEST_READING_WM2);
        for (int row = 0; row < day.size; row++) {
            Calibration calibration = day.calibrations[row];
            if (calibration.factors().containsKey(Columns.DNI) && !Flag.NIGHT.in(day.flags[row])) {
                day.givesDni = true;
                day.dniWm2[row] = calibration.dni * dni[row];
                day.dhiWm2[row] = day.banded
                        ? calibration.dhi * day.rawDhiWm2[row]
                        : day.ghiWm2[row] - day.dniWm2[row] * day.sun.cosZenith()[row];
            }
        }
    }
}
