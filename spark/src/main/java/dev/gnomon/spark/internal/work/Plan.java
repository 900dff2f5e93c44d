package dev.gnomon.spark.internal.work;

import dev.gnomon.InputException;
import dev.gnomon.correction.Method;
import dev.gnomon.spectrum.Kernel;
import java.io.Serializable;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a run is asked to do.
 *
 * @param stationsFolder where the station and calibration files are, in full
 * @param method null for that of each station's calibrations, else the physical one
 * @param kernel null for the fastest that each executor can run
 * @param years the years wanted, in station time, or none for all
 * @param tasks how many tasks share each step
 */
public record Plan(
        Path stationsFolder,
        @Nullable Method method,
        @Nullable Kernel kernel,
        boolean diagnostics,
        Set<Integer> years,
        int monthsPerPeriod,
        int tasks)
        implements Serializable {

    /** With a year, about a tenth of the work goes into margins. */
    public static final int USUAL_MONTHS_PER_PERIOD = 12;

    private static final int TASKS_PER_CORE = 4;

    /** Refuses a period that would straddle two years. */
    public static int requireMonths(int monthsPerPeriod) {
        if (monthsPerPeriod < 1 || 12 % monthsPerPeriod != 0) {
            throw new InputException(
                    "a period of " + monthsPerPeriod + " months does not divide the year; give 1, 2, 3, 4, 6 or 12");
        }
        return monthsPerPeriod;
    }

    /** Returns enough tasks to keep every core busy to the end, and no fewer than the input has parts. */
    public static int usualTasks(int cores, int inputParts) {
        return Math.max(TASKS_PER_CORE * cores, inputParts);
    }

    boolean wantsYear(int year) {
        return years.isEmpty() || years.contains(year);
    }
}
