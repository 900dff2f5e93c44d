package dev.gnomon.correction;

import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.sun.Sun;
import java.time.Instant;

/** Turns raw readings and their spectral factors into irradiance (Forstinger et al. 2020, Eq. 2.6 to 2.8). */
final class PhysicalFormula {
    private final CorrectionSettings settings;
    private final DirectionalResponse directional;

    PhysicalFormula(CorrectionSettings settings) {
        this.settings = settings;
        this.directional = settings.sensor().directional();
    }

    static double limitDhiFactor(double factor) {
        return factor < 0.8 ? 0.8 : factor > 2 ? 2 : factor;
    }

    /** Finds what no spectrum changes: the gains of beam and sky, and the split of a GHI that has no DHI. */
    void prepare(Day day) {
        day.beamGain = new double[day.size];
        day.skyGain = new double[day.size];
        double[] beamShare = null;
        for (int row : day.litRows) {
            double zenithDeg = Math.min(day.sun.zenithDeg()[row], Screening.LOW_SUN_ZENITH_DEG);
            double response = directional.at(zenithDeg);
            Calibration calibration = day.calibrations[row];
            DirectionalFit own = calibration.directional().orElse(null);
            day.beamGain[row] =
                    (own == null ? calibration.ghi : own.beamGain(zenithDeg, azimuthDeg(day, row, own))) / response;
            day.skyGain[row] = own == null ? calibration.ghi : own.diffuseGain();
            if (!Screening.hasDhi(day, row)) {
                if (beamShare == null) {
                    beamShare = BeamShare.of(day, settings.timing().step());
                    day.skyShare = new double[day.size];
                }
                day.skyShare[row] = (1 - beamShare[row]) / (beamShare[row] * response + 1 - beamShare[row]);
            }
        }
    }

    private double azimuthDeg(Day day, int row, DirectionalFit own) {
        if (own.tiltDeg() == 0) {
            return 0;
        }
        Instant middle = Instant.ofEpochMilli(day.stamp(row) + settings.timing().toMiddleMillis());
        return Sun.position(middle, settings.site()).azimuthDeg();
    }

    /** The directional error belongs to the beam alone. */
    double ghiWm2(Day day, int row) {
        double global = day.factorGhi[row] * day.rawGhiWm2[row];
        double diffuse =
                Screening.hasDhi(day, row) ? day.factorDhi[row] * day.rawDhiWm2[row] : global * day.skyShare[row];
        return (global - diffuse) * day.beamGain[row] + diffuse * day.skyGain[row];
    }

    double dhiWm2(Day day, int row, double ghiWm2) {
        if (!Screening.hasDhi(day, row)) {
            return day.factorGhi[row] * day.rawGhiWm2[row] * day.skyShare[row] * day.skyGain[row];
        }
        double diffuse = day.calibrations[row].dhi * day.factorDhi[row] * day.rawDhiWm2[row];
        return Screening.hasNoBeam(day, row) || diffuse > ghiWm2 ? ghiWm2 : diffuse;
    }

    /** Stores the irradiance that the row's present factors give. */
    void store(Day day, int row) {
        double ghi = ghiWm2(day, row);
        Screening.store(day, row, ghi, dhiWm2(day, row, ghi));
    }
}
