package dev.gnomon.correction;

import java.util.List;
import java.util.function.Function;

/** The mean of a column over the 24 hours centred on each record. */
final class CentredMean {
    private static final long HALF_WINDOW_MILLIS = 12 * 3_600_000L;

    private CentredMean() {}

    /** Returns the means for a day, NaN where the window holds no value. */
    static double[] of(Day day, List<Day> neighbours, Function<Day, double[]> column) {
        Edge entering = new Edge(neighbours, column);
        Edge leaving = new Edge(neighbours, column);
        double[] means = new double[day.size];
        for (int row = 0; row < day.size; row++) {
            entering.passAllBefore(day.stamp(row) + HALF_WINDOW_MILLIS);
            leaving.passAllBefore(day.stamp(row) - HALF_WINDOW_MILLIS);
            int count = entering.count - leaving.count;
            means[row] = count == 0 ? Double.NaN : (entering.sum - leaving.sum) / count;
        }
        return means;
    }

    /** One end of the window, with the sum and count of the values behind it. */
    private static final class Edge {
        private final List<Day> days;
        private final Function<Day, double[]> column;
        private long[] stamps = {};
        private double[] values = {};
        private int nextDay;
        private int row;
        double sum;
        int count;

        Edge(List<Day> days, Function<Day, double[]> column) {
            this.days = days;
            this.column = column;
        }

        void passAllBefore(long epochMillis) {
            while ((row < stamps.length || openNextDay()) && stamps[row] < epochMillis) {
                double value = values[row++];
                if (!Double.isNaN(value)) {
                    sum += value;
                    count++;
                }
            }
        }

        private boolean openNextDay() {
            if (nextDay == days.size()) {
                return false;
            }
            Day day = days.get(nextDay++);
            stamps = day.readings.epochMillis();
            values = column.apply(day);
            row = 0;
            return true;
        }
    }
}
