package dev.gnomon.calibration;

import dev.gnomon.correction.Corrector;
import dev.gnomon.internal.Check;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Averager;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** A series with the way it is stamped, which is what it takes to lay it beside another. */
record Stamped(Records records, Timing timing) {
    static final List<String> CHANNELS = List.of(Columns.GHI, Columns.DNI, Columns.DHI);

    /** The share of an interval that its mean must rest on. */
    private static final double LEAST_COVER = 0.8;

    Stamped {
        Check.timeOrder(records.epochMillis());
    }

    /** Averages records under a minute apart to minutes, as the corrector does. */
    Stamped atLeastMinutes() {
        if (!Corrector.averagesToMinutes(timing)) {
            return this;
        }
        Averager averager = new Averager(timing, Duration.ofMinutes(1));
        return new Stamped(Records.concat(List.of(averager.accept(records), averager.finish())), averager.timing());
    }

    /**
     * Returns this sensor's readings with a reference's in the {@code _ref} columns, on the intervals of the coarser
     * of the two. Weather that the sensor's logger lacks comes from the reference's.
     *
     * @param separate whether the reference is another series, whose {@code ghi} is then no sensor's
     */
    Stamped beside(Stamped reference, boolean separate, long shiftMillis) {
        long[] shifted = Arrays.stream(reference.records.epochMillis())
                .map(stamp -> stamp + shiftMillis)
                .toArray();
        boolean onSensor = timing.step().compareTo(reference.timing.step()) >= 0;
        Timing common = onSensor ? timing : reference.timing;
        Records joined = onSensor ? Records.at(records.epochMillis(), records.flags()) : Records.at(shifted);
        for (String name : records.names()) {
            if (name.equals(Columns.DNI) || Corrector.INPUTS.contains(name)) {
                joined = joined.with(name, onSensor ? records.column(name) : means(name, 0, shifted, common));
            }
        }
        for (String name : Corrector.INPUTS) {
            if (!CHANNELS.contains(name) && !joined.has(name) && reference.records.has(name)) {
                joined = joined.with(name, reference.means(name, shiftMillis, joined.epochMillis(), common));
            }
        }
        boolean suffixed = !separate || CHANNELS.stream().anyMatch(name -> reference.records.has(name + "_ref"));
        for (String channel : CHANNELS) {
            String name = suffixed ? channel + "_ref" : channel;
            if (reference.records.has(name)) {
                joined =
                        joined.with(channel + "_ref", reference.means(name, shiftMillis, joined.epochMillis(), common));
            }
        }
        return new Stamped(joined, common);
    }

    /** Averages a column over other intervals, weighting each record by its overlap. */
    private double[] means(String name, long shiftMillis, long[] targets, Timing target) {
        long[] stamps = records.epochMillis();
        double[] values = records.column(name);
        long length = timing.step().toMillis();
        long toStart = shiftMillis + timing.toMiddleMillis() - length / 2;
        double[] means = new double[targets.length];
        int first = 0;
        for (int i = 0; i < targets.length; i++) {
            long from = targets[i] + target.toMiddleMillis() - target.step().toMillis() / 2;
            long to = from + target.step().toMillis();
            while (first < stamps.length && stamps[first] + toStart + length <= from) {
                first++;
            }
            double sum = 0;
            double cover = 0;
            for (int row = first; row < stamps.length && stamps[row] + toStart < to; row++) {
                if (Double.isFinite(values[row]) && !Flag.BAD_ROW.in(records.flags()[row])) {
                    long start = stamps[row] + toStart;
                    double share = (Math.min(to, start + length) - Math.max(from, start)) / (double) (to - from);
                    sum += share * values[row];
                    cover += share;
                }
            }
            means[i] = cover > LEAST_COVER - 1e-9 ? sum / cover : Double.NaN;
        }
        return means;
    }
}
