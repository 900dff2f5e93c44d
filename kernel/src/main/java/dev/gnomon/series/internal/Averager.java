package dev.gnomon.series.internal;

import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Averages a stream of records to longer intervals, aligned to UTC and stamped with the same label. */
public final class Averager {
    private final Timing source;
    private final Timing target;
    private Records open = Records.at(new long[0]);

    /** Averages records stamped as {@code source} to intervals of the given length. */
    public Averager(Timing source, Duration interval) {
        this.source = source;
        this.target = new Timing(interval, source.label());
    }

    /** Returns how the averages are stamped. */
    public Timing timing() {
        return target;
    }

    /** Takes the next block and returns the intervals that it completes. */
    public Records accept(Records block) {
        Records all = open.size() == 0 ? block : Records.concat(List.of(open, block));
        int complete = all.size();
        while (complete > 0 && interval(all, complete - 1) == interval(all, all.size() - 1)) {
            complete--;
        }
        open = all.slice(complete, all.size());
        return average(all, complete);
    }

    /** Returns the last interval. */
    public Records finish() {
        return average(open, open.size());
    }

    private long interval(Records records, int row) {
        return Math.floorDiv(
                records.epochMillis()[row] + source.toMiddleMillis(),
                target.step().toMillis());
    }

    private Records average(Records records, int rows) {
        int[] starts = new int[rows + 1];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (row == 0 || interval(records, row) != interval(records, row - 1)) {
                starts[count++] = row;
            }
        }
        starts[count] = rows;
        long stepMillis = target.step().toMillis();
        long[] stamps = new long[count];
        long[] flags = new long[count];
        for (int i = 0; i < count; i++) {
            stamps[i] = interval(records, starts[i]) * stepMillis + stepMillis / 2 - target.toMiddleMillis();
            flags[i] = merge(records.flags(), starts[i], starts[i + 1]);
        }
        Records means = Records.at(stamps, flags);
        for (String name : records.names()) {
            double[] values = records.column(name);
            double[] mean = new double[count];
            Arrays.setAll(mean, i -> mean(values, records.flags(), starts[i], starts[i + 1]));
            means = means.with(name, mean);
        }
        return means;
    }

    /** An interval is a bad row only if all of its rows are. */
    private static long merge(long[] flags, int from, int to) {
        long any = 0;
        long every = -1;
        for (int row = from; row < to; row++) {
            any |= flags[row];
            every &= flags[row];
        }
        return (any & ~Flag.BAD_ROW.bit()) | every;
    }

    private static double mean(double[] values, long[] flags, int from, int to) {
        double sum = 0;
        int count = 0;
        for (int row = from; row < to; row++) {
            if (Double.isFinite(values[row]) && !Flag.BAD_ROW.in(flags[row])) {
                sum += values[row];
                count++;
            }
        }
        return count == 0 ? Double.NaN : sum / count;
    }
}
