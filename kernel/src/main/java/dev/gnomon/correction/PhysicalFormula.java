package dev.gnomon.correction;

import dev.gnomon.sensor.DirectionalResponse;

/** Turns raw readings and their spectral factors into irradiance (Forstinger et al. 2020, Eq. 2.6 to 2.8). */
final class PhysicalFormula {
    /** A raw DNI below this is noise (Jessen et al. 2015, Eq. 3). */
    private static final double LEAST_BEAM_WM2 = 2;

    private final DirectionalResponse directional;

    PhysicalFormula(DirectionalResponse directional) {
        this.directional = directional;
    }

    static double limitDhiFactor(double factor) {
        return factor < 0.8 ? 0.8 : factor > 2 ? 2 : factor;
    }

    /** The directional error belongs to the beam alone. */
    double ghiWm2(Day day, int row) {
        double diffuse = day.factorDhi[row] * day.rawDhiWm2[row];
        double response = directional.at(Math.min(day.sun.zenithDeg()[row], Screening.LOW_SUN_ZENITH_DEG));
        return (day.factorGhi[row] * day.rawGhiWm2[row] - diffuse) / response + diffuse;
    }

    double dhiWm2(Day day, int row, double ghiWm2) {
        double diffuse = day.factorDhi[row] * day.rawDhiWm2[row];
        boolean noBeam = day.rawGhiWm2[row] - day.rawDhiWm2[row]
                < LEAST_BEAM_WM2 * day.sun.cosZenith()[row];
        return noBeam || diffuse > ghiWm2 ? ghiWm2 : diffuse;
    }

    /** Stores the irradiance that the row's present factors give. */
    void store(Day day, int row) {
        double ghi = ghiWm2(day, row);
        Screening.store(day, row, ghi, dhiWm2(day, row, ghi));
    }
}
