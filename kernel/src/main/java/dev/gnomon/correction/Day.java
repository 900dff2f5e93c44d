package dev.gnomon.correction;

import dev.gnomon.quality.internal.Irradiance;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.sun.SunTrack;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The records of one day of local mean solar time, and what the stages have found out about them. */
@SuppressWarnings("NullAway.Init") // Each stage fills in its own fields, on a worker thread.
final class Day {
    final long number;
    final LocalDate date;
    final long monthStart;
    final long monthEnd;
    final Records readings;
    final int size;
    /** Whether the sensor measures DHI. */
    final boolean banded;

    // Screening
    long[] flags;
    SunTrack sun;
    double[] rawGhiWm2;
    double[] rawDhiWm2;
    /** The rows with a sun above the horizon and a GHI to correct. */
    int[] litRows;

    // Calibration
    Calibration[] calibrations;
    /** The gain of the beam, over the directional response. */
    double[] beamGain;
    /** The gain of the diffuse part of the GHI. */
    double[] skyGain;
    /** The diffuse share of the signal, in rows with no DHI. */
    double[] skyShare;
    /** The reference that the spectra follow, in a calibration. */
    @Nullable
    Irradiance guide;

    RollingGain.Sums rollingSums;

    // Weather
    double[] pressureHpa;
    double[] tempAirC;
    double[] tempSensorC;
    /** The logarithm of the water column that each record's own humidity gives. */
    double[] logSurfaceWater;

    double[] waterCm;

    // Sunny records
    double[] linke;
    /** The rows whose turbidity is low and steady. */
    int[] steadyRows;
    /** Their turbidities under a high sun. */
    double[] steadyLinke;

    int[] sunnyRows = new int[0];
    double sunnyAodSum;

    // Results
    /** Whether DNI and DHI are results, and not just working values. */
    boolean givesDni;

    double[] aod550;
    double[] rounds;
    double[] factorGhi;
    double[] factorDhi;
    double[] ghiWm2;
    double[] dniWm2;
    double[] dhiWm2;

    Day(long number, Records readings) {
        this.number = number;
        this.date = LocalDate.ofEpochDay(number);
        this.monthStart = number - date.getDayOfMonth() + 1;
        this.monthEnd = monthStart + date.lengthOfMonth() - 1;
        this.readings = readings;
        this.size = readings.size();
        this.banded = readings.has(Columns.DHI);
        this.givesDni = banded;
    }

    long stamp(int row) {
        return readings.epochMillis()[row];
    }

    void flag(int row, Flag flag) {
        flags[row] |= flag.bit();
    }

    /** Tells whether the reference gives the row's spectrum its GHI and DNI. */
    boolean isGuided(int row) {
        return guide != null && Double.isFinite(guide.ghiWm2()[row] + guide.dniWm2()[row]);
    }

    /** Returns the best GHI for simulating a spectrum: the guide's, else the sensor's own. */
    double bestGhiWm2(int row, double ownWm2) {
        return guide != null && isGuided(row) ? guide.ghiWm2()[row] : ownWm2;
    }

    /** Returns the best DNI for judging the sky: the guide's, else the sensor's own. */
    double bestDniWm2(int row, double ownWm2) {
        return guide != null && isGuided(row) ? Math.max(guide.dniWm2()[row], 0) : ownWm2;
    }

    /** Returns a new column of missing values. */
    double[] missing() {
        double[] column = new double[size];
        Arrays.fill(column, Double.NaN);
        return column;
    }

    /** Returns a copy of a measured column, with whatever is out of range missing. */
    double[] measured(String name, double min, double max) {
        if (!readings.has(name)) {
            return missing();
        }
        double[] values = readings.column(name).clone();
        long[] readerFlags = readings.flags();
        for (int row = 0; row < size; row++) {
            if (!(values[row] >= min && values[row] <= max) || Flag.BAD_ROW.in(readerFlags[row])) {
                values[row] = Double.NaN;
            }
        }
        return values;
    }

    Records result() {
        double[] sunny = new double[size];
        for (int row : sunnyRows) {
            sunny[row] = 1;
        }
        return Records.at(readings.epochMillis(), flags)
                .with(Columns.GHI, ghiWm2)
                .with(Columns.DNI, dniWm2)
                .with(Columns.DHI, dhiWm2)
                .with(Columns.ZENITH, sun.zenithDeg())
                .with(Columns.TEMP_SENSOR, tempSensorC)
                .with(Columns.PRECIPITABLE_WATER, waterCm)
                .with(Columns.AOD550, aod550)
                .with(Columns.SUNNY, sunny)
                .with(Columns.ITERATIONS, rounds)
                .with(Columns.FACTOR_GHI, factorGhi)
                .with(Columns.FACTOR_DHI, factorDhi);
    }
}
