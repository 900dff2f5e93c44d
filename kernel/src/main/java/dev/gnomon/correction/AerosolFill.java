package dev.gnomon.correction;

import dev.gnomon.series.Flag;
import java.util.List;

/** Lends an aerosol depth to the records whose sun is covered. */
final class AerosolFill {
    static final int REACH_DAYS = 3;
    private static final long REACH_MILLIS = REACH_DAYS * 86_400_000L;

    private final List<Day> days;
    private int dayIndex;
    private int sunnyIndex;
    private long beforeMillis = Long.MIN_VALUE / 2;
    private double beforeAod;
    private long afterMillis = Long.MIN_VALUE / 2;
    private double afterAod;

    private AerosolFill(List<Day> days, Day day) {
        this.days = days.stream()
                .filter(other -> Math.abs(other.number - day.number) <= REACH_DAYS)
                .toList();
    }

    /** Gives each row with no measured depth the nearest sunny record's, else the month's mean, else the default. */
    static void fill(Day day, int[] rows, List<Day> context, double defaultAod550) {
        AerosolFill sunny = new AerosolFill(context, day);
        double monthlyMean = monthlyMean(day, context);
        for (int row : rows) {
            if (Double.isNaN(day.aod550[row])) {
                day.aod550[row] = sunny.nearest(day.stamp(row));
            }
            if (Double.isNaN(day.aod550[row])) {
                day.aod550[row] = Double.isNaN(monthlyMean) ? defaultAod550 : monthlyMean;
                day.flag(row, Double.isNaN(monthlyMean) ? Flag.AOD_DEFAULT : Flag.AOD_MONTHLY_MEAN);
            }
        }
    }

    private static double monthlyMean(Day day, List<Day> context) {
        double sum = 0;
        int count = 0;
        for (Day other : context) {
            if (other.monthStart == day.monthStart) {
                sum += other.sunnyAodSum;
                count += other.sunnyRows.length;
            }
        }
        return count == 0 ? Double.NaN : sum / count;
    }

    /** Returns the depth of the nearest sunny record within reach, or NaN. The instants asked for must rise. */
    private double nearest(long epochMillis) {
        while (afterMillis < epochMillis) {
            beforeMillis = afterMillis;
            beforeAod = afterAod;
            advance();
        }
        long back = epochMillis - beforeMillis;
        long ahead = afterMillis - epochMillis;
        return Math.min(back, ahead) > REACH_MILLIS ? Double.NaN : back <= ahead ? beforeAod : afterAod;
    }

    private void advance() {
        while (dayIndex < days.size() && sunnyIndex == days.get(dayIndex).sunnyRows.length) {
            dayIndex++;
            sunnyIndex = 0;
        }
        if (dayIndex == days.size()) {
            afterMillis = Long.MAX_VALUE / 2;
            return;
        }
        Day day = days.get(dayIndex);
        int row = day.sunnyRows[sunnyIndex++];
        afterMillis = day.stamp(row);
        afterAod = day.aod550[row];
    }
}
