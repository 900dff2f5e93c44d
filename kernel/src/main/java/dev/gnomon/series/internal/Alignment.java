package dev.gnomon.series.internal;

import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;

/** Brings a column from one logger to the intervals of another. Intervals are matched by their middles. */
public final class Alignment {
    private Alignment() {}

    /**
     * Returns a column's value for each stamp. With equal steps the middles must be the same. Shorter records are
     * averaged where more than half of them are there, and a longer record lends its value to those within it.
     */
    public static double[] onto(long[] epochMillis, Timing timing, Records source, Timing sourceTiming, String name) {
        double[] values = source.column(name);
        long[] stamps = source.epochMillis();
        long step = timing.step().toMillis();
        long sourceStep = sourceTiming.step().toMillis();
        long width = step == sourceStep ? 1 : Math.max(step, sourceStep);
        long shift = timing.toMiddleMillis() - sourceTiming.toMiddleMillis() - width / 2;
        double[] aligned = new double[epochMillis.length];
        int first = 0;
        for (int row = 0; row < aligned.length; row++) {
            long from = epochMillis[row] + shift;
            while (first < stamps.length && stamps[first] < from) {
                first++;
            }
            double sum = 0;
            int count = 0;
            for (int i = first; i < stamps.length && stamps[i] < from + width; i++) {
                if (Double.isFinite(values[i])) {
                    sum += values[i];
                    count++;
                }
            }
            aligned[row] = 2L * count * sourceStep > step ? sum / count : Double.NaN;
        }
        return aligned;
    }
}
