package dev.gnomon.correction;

import dev.gnomon.atmosphere.internal.Turbidity;
import java.util.Arrays;
import java.util.List;

/** Finds the records whose sun no cloud covers, from the level and steadiness of their Linke turbidity. */
final class SunnyRecords {
    static final int REACH_DAYS = 3;

    private static final double GREATEST_LINKE = 13;
    private static final double GREATEST_LINKE_PER_MILLI = 1.2 / 3_600_000;
    private static final double HIGH_SUN_ZENITH_DEG = 80;
    private static final double CLEAR_QUANTILE = 0.05;

    private final Turbidity turbidity;
    private final double gapMillis;

    SunnyRecords(CorrectionSettings settings) {
        turbidity = new Turbidity(settings.site().altitudeM());
        gapMillis = 1.5 * settings.timing().step().toMillis();
    }

    /** Finds the turbidity of the first guess. It is missing where the DNI is. */
    void findTurbidity(Day day) {
        day.linke = day.missing();
        for (int row : day.litRows) {
            day.linke[row] = turbidity.linke(
                    day.bestDniWm2(row, day.dniWm2[row]),
                    day.sun.extraterrestrialWm2()[row],
                    absoluteAirMass(day, row));
        }
    }

    void findSteady(Day day, List<Day> neighbours) {
        int position = neighbours.indexOf(day);
        Day before = neighbours.get(Math.max(position - 1, 0));
        Day after = neighbours.get(Math.min(position + 1, neighbours.size() - 1));
        int[] rows = new int[day.litRows.length];
        double[] highSun = new double[rows.length];
        int count = 0;
        int highCount = 0;
        for (int row : day.litRows) {
            double zenithDeg = day.sun.zenithDeg()[row];
            if (zenithDeg >= Screening.LOW_SUN_ZENITH_DEG || !(day.linke[row] <= GREATEST_LINKE)) {
                continue;
            }
            double back = row > 0 ? rate(day, row, day, row - 1) : rate(day, row, before, before.size - 1);
            double ahead = row < day.size - 1 ? rate(day, row, day, row + 1) : rate(day, row, after, 0);
            boolean isolated = Double.isNaN(back) && Double.isNaN(ahead);
            if (!isolated && !(back > GREATEST_LINKE_PER_MILLI) && !(ahead > GREATEST_LINKE_PER_MILLI)) {
                rows[count++] = row;
                if (zenithDeg < HIGH_SUN_ZENITH_DEG) {
                    highSun[highCount++] = day.linke[row];
                }
            }
        }
        day.steadyRows = Arrays.copyOf(rows, count);
        day.steadyLinke = Arrays.copyOf(highSun, highCount);
    }

    /** Returns how fast the turbidity changes toward a neighbour, or NaN across a gap. */
    private double rate(Day day, int row, Day other, int otherRow) {
        long apartMillis = Math.abs(day.stamp(row) - other.stamp(otherRow));
        return apartMillis > gapMillis ? Double.NaN : Math.abs(day.linke[row] - other.linke[otherRow]) / apartMillis;
    }

    /** Keeps the steady records whose DNI is near that of the week's clearest air. */
    void findSunny(Day day, List<Day> week) {
        double clearLinke = clearLinke(week);
        int[] rows = new int[day.steadyRows.length];
        int count = 0;
        for (int row : day.steadyRows) {
            double airMass = absoluteAirMass(day, row);
            double allowedLoss = 0.1 + 0.2 * Math.max(0, Math.min((airMass - 1) / 9, 1));
            double clearDni = turbidity.clearDniWm2(clearLinke, day.sun.extraterrestrialWm2()[row], airMass);
            if (day.bestDniWm2(row, day.dniWm2[row]) >= (1 - allowedLoss) * clearDni) {
                rows[count++] = row;
            }
        }
        day.sunnyRows = Arrays.copyOf(rows, count);
    }

    /** Returns the 5th percentile of the week's steady turbidities, or NaN if there are none. */
    private static double clearLinke(List<Day> week) {
        int total = 0;
        for (Day day : week) {
            total += day.steadyLinke.length;
        }
        if (total == 0) {
            return Double.NaN;
        }
        // Only the least few are needed, which a heap finds without a sort.
        double rank = CLEAR_QUANTILE * (total - 1);
        double[] least = new double[Math.min((int) rank + 2, total)];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (Day day : week) {
            for (double linke : day.steadyLinke) {
                if (linke < least[0]) {
                    replaceGreatest(least, linke);
                }
            }
        }
        double upper = least[0];
        replaceGreatest(least, Double.NEGATIVE_INFINITY);
        return total == 1 ? upper : least[0] + (upper - least[0]) * (rank - Math.floor(rank));
    }

    /** Replaces the root of a binary heap whose greatest value comes first. */
    private static void replaceGreatest(double[] heap, double value) {
        int hole = 0;
        for (int child = 1; child < heap.length; child = 2 * hole + 1) {
            int greater = child + 1 < heap.length && heap[child + 1] > heap[child] ? child + 1 : child;
            if (heap[greater] <= value) {
                break;
            }
            heap[hole] = heap[greater];
            hole = greater;
        }
        heap[hole] = value;
    }

    private static double absoluteAirMass(Day day, int row) {
        return day.sun.airMass()[row] * day.pressureHpa[row] * (1 / Turbidity.SEA_LEVEL_HPA);
    }
}
