package dev.gnomon.correction;

import dev.gnomon.correction.internal.VigKing;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.sun.SunTrack;
import java.util.Arrays;

/** The edges that every method shares: night, low sun, and readings that cannot be corrected. */
final class Screening {
    static final double LOW_SUN_ZENITH_DEG = 85;
    private static final double NO_BEAM_ZENITH_DEG = 88;

    /** A number beyond this is a logger's overflow mark, not a reading. */
    static final double LARGEST_READING_WM2 = 50_000;

    private static final long NO_DHI = Flag.DHI_MISSING.bit() | Flag.DHI_NOT_POSITIVE.bit();

    private Screening() {}

    /** Finds the sun, flags the edges, and settles every row that needs no correction. */
    static void screen(Day day, CorrectionSettings settings) {
        day.flags = day.readings.flags().clone();
        day.sun = SunTrack.of(
                settings.site(), day.readings.epochMillis(), settings.timing().toMiddleMillis());
        day.rawGhiWm2 = day.measured(Columns.GHI, -LARGEST_READING_WM2, LARGEST_READING_WM2);
        day.rawDhiWm2 = day.measured(Columns.DHI, -LARGEST_READING_WM2, LARGEST_READING_WM2);
        day.ghiWm2 = day.missing();
        day.dniWm2 = day.missing();
        day.dhiWm2 = day.missing();
        day.factorGhi = day.missing();
        day.factorDhi = day.missing();
        day.rounds = new double[day.size];
        int[] lit = new int[day.size];
        int count = 0;
        for (int row = 0; row < day.size; row++) {
            if (!Flag.BAD_ROW.in(day.flags[row]) && screen(day, row)) {
                lit[count++] = row;
            }
        }
        day.litRows = Arrays.copyOf(lit, count);
    }

    /** Returns whether the row is left to be corrected. */
    private static boolean screen(Day day, int row) {
        double zenithDeg = day.sun.zenithDeg()[row];
        double ghi = day.rawGhiWm2[row];
        double dhi = day.rawDhiWm2[row];
        if (Double.isNaN(ghi)) {
            day.flag(row, Flag.GHI_MISSING);
        }
        if (Double.isNaN(dhi) && day.banded) {
            day.flag(row, Flag.DHI_MISSING);
        }
        if (zenithDeg < LOW_SUN_ZENITH_DEG) {
            if (ghi <= 0) {
                day.flag(row, Flag.GHI_NOT_POSITIVE);
            }
            if (dhi <= 0) {
                day.flag(row, Flag.DHI_NOT_POSITIVE);
            }
            return ghi > 0;
        }
        day.flag(row, zenithDeg >= 90 ? Flag.NIGHT : Flag.LOW_SUN);
        if (zenithDeg < 90 && ghi > 0) {
            return true;
        }
        day.ghiWm2[row] = ghi;
        day.dhiWm2[row] = dhi;
        day.dniWm2[row] = Double.isNaN(ghi) ? Double.NaN : 0;
        return false;
    }

    static boolean hasDhi(Day day, int row) {
        return day.banded && (day.flags[row] & NO_DHI) == 0;
    }

    static boolean hasNoBeam(Day day, int row) {
        return day.rawGhiWm2[row] - day.rawDhiWm2[row]
                < VigKing.LEAST_BEAM_WM2 * day.sun.cosZenith()[row];
    }

    /** Stores a corrected GHI and DHI with the DNI that they imply, leaving empty what cannot be had. */
    static void store(Day day, int row, double ghiWm2, double dhiWm2) {
        day.ghiWm2[row] = ghiWm2;
        if ((day.flags[row] & NO_DHI) == 0) {
            day.dhiWm2[row] = day.sun.zenithDeg()[row] > NO_BEAM_ZENITH_DEG ? ghiWm2 : dhiWm2;
            day.dniWm2[row] = (ghiWm2 - day.dhiWm2[row]) / day.sun.cosZenith()[row];
        }
    }
}
