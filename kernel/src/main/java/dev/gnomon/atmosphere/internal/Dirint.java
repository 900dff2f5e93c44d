package dev.gnomon.atmosphere.internal;

import dev.gnomon.internal.Check;
import dev.gnomon.internal.Tables;
import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** DNI from GHI alone: Maxwell's 1987 DISC model, scaled by the table of Perez et al. 1992. */
public final class Dirint {
    /** By water bin, then by the other three. */
    static final double[][] COEFFICIENTS = Tables.columns(Dirint.class, "dirint.csv");

    private static final double[] CLEARNESS_EDGES = {0.24, 0.4, 0.56, 0.7, 0.8};
    private static final double[] ZENITH_EDGES_DEG = {25, 40, 55, 70, 80};
    private static final double[] CHANGE_EDGES = {0.015, 0.035, 0.07, 0.15, 0.3};
    private static final double[] WATER_EDGES_CM = {1, 2, 3};

    private static final double SOLAR_CONSTANT_WM2 = 1370;
    private static final double LEAST_COS_ZENITH = 0.065;
    private static final double GREATEST_ZENITH_DEG = 87;
    private static final double GREATEST_AIR_MASS = 12;
    private static final long DAY_MILLIS = 86_400_000;

    private Dirint() {}

    /**
     * Estimates the DNI of a series in time order: 0 past a zenith angle of 87°, NaN where the GHI or pressure is.
     *
     * @param step records more than one and a half steps apart are not neighbours
     * @param waterCm precipitable water; null, or NaN in a row, where it is not known
     */
    public static double[] dniWm2(
            long[] epochMillis,
            Duration step,
            double[] ghiWm2,
            double[] zenithDeg,
            double[] pressureHpa,
            double @Nullable [] waterCm) {
        int size = epochMillis.length;
        Check.length("ghi", ghiWm2.length, size);
        Check.length("zenith", zenithDeg.length, size);
        Check.length("pressure", pressureHpa.length, size);
        double[] dni = new double[size];
        double[] clearness = new double[size];
        disc(epochMillis, ghiWm2, zenithDeg, pressureHpa, dni, clearness);
        double gapMillis = 1.5 * step.toMillis();
        for (int i = 0; i < size; i++) {
            if (dni[i] > 0) {
                int sky = bin(CLEARNESS_EDGES, clearness[i]) * 6 + bin(ZENITH_EDGES_DEG, zenithDeg[i]);
                int change = bin(CHANGE_EDGES, meanChange(epochMillis, clearness, i, gapMillis));
                dni[i] *=
                        COEFFICIENTS[bin(WATER_EDGES_CM, waterCm == null ? Double.NaN : waterCm[i])][sky * 7 + change];
            }
        }
        return dni;
    }

    /** Fills in DISC's DNI, and the clearness index freed of the zenith angle (Perez Eq. 1). */
    private static void disc(
            long[] epochMillis, double[] ghi, double[] zenithDeg, double[] pressureHpa, double[] dni, double[] clear) {
        long day = Long.MIN_VALUE;
        double aboveWm2 = 0;
        for (int i = 0; i < dni.length; i++) {
            if (!(zenithDeg[i] <= 90)) {
                clear[i] = Double.NaN;
                dni[i] = Double.isNaN(ghi[i] + zenithDeg[i]) ? Double.NaN : 0;
                continue;
            }
            if (Math.floorDiv(epochMillis[i], DAY_MILLIS) != day) {
                day = Math.floorDiv(epochMillis[i], DAY_MILLIS);
                aboveWm2 = extraterrestrialWm2(LocalDate.ofEpochDay(day).getDayOfYear());
            }
            double cosZenith = Math.cos(Math.toRadians(zenithDeg[i]));
            double kt = Math.max(0, Math.min(ghi[i] / (aboveWm2 * Math.max(cosZenith, LEAST_COS_ZENITH)), 1));
            double kasten1966 = 1 / (cosZenith + 0.15 * Math.pow(93.885 - zenithDeg[i], -1.253));
            double m = Math.min(kasten1966 * pressureHpa[i] / Turbidity.SEA_LEVEL_HPA, GREATEST_AIR_MASS);
            clear[i] = Math.min(kt / (1.031 * Math.exp(-1.4 / (0.9 + 9.4 / m)) + 0.1), 1);
            double beam = Math.max(0, beamTransmittance(kt, m) * aboveWm2);
            dni[i] = (zenithDeg[i] > GREATEST_ZENITH_DEG || ghi[i] <= 0) && !Double.isNaN(beam) ? 0 : beam;
        }
    }

    private static double beamTransmittance(double kt, double m) {
        double clear = 0.866 + m * (-0.122 + m * (0.0121 + m * (-0.000653 + 1.4e-5 * m)));
        if (kt <= 0.6) {
            double a = 0.512 + kt * (-1.56 + kt * (2.286 - 2.222 * kt));
            return clear - a - (0.37 + 0.962 * kt) * Math.exp(m * (-0.28 + kt * (0.932 - 2.048 * kt)));
        }
        double a = -5.743 + kt * (21.77 + kt * (-27.49 + 11.56 * kt));
        double b = 41.4 + kt * (-118.5 + kt * (66.05 + 31.9 * kt));
        return clear - a - b * Math.exp(m * (-47.01 + kt * (184.2 + kt * (-222 + 73.81 * kt))));
    }

    /** Spencer 1971, with which the model was fitted. */
    private static double extraterrestrialWm2(int dayOfYear) {
        double angle = 2 * Math.PI * (dayOfYear - 1) / 365;
        return SOLAR_CONSTANT_WM2
                * (1.00011
                        + 0.034221 * Math.cos(angle)
                        + 0.00128 * Math.sin(angle)
                        + 0.000719 * Math.cos(2 * angle)
                        + 0.000077 * Math.sin(2 * angle));
    }

    /** Perez Eq. 2 and 3; NaN with no neighbour. */
    private static double meanChange(long[] epochMillis, double[] clearness, int i, double gapMillis) {
        double sum = 0;
        int count = 0;
        for (int other = i - 1; other <= i + 1; other += 2) {
            boolean near = other >= 0
                    && other < clearness.length
                    && Math.abs(epochMillis[other] - epochMillis[i]) <= gapMillis;
            if (near && !Double.isNaN(clearness[other])) {
                sum += Math.abs(clearness[other] - clearness[i]);
                count++;
            }
        }
        return count == 0 ? Double.NaN : sum / count;
    }

    /** An unknown value has a bin of its own, after the others. */
    private static int bin(double[] edges, double value) {
        if (Double.isNaN(value)) {
            return edges.length + 1;
        }
        int bin = 0;
        while (bin < edges.length && value >= edges[bin]) {
            bin++;
        }
        return bin;
    }
}
