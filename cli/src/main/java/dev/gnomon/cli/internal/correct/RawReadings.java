package dev.gnomon.cli.internal.correct;

import dev.gnomon.correction.Corrector;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Averager;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Holds raw readings for the weeks until their results come, so that the two can be compared. */
final class RawReadings {
    private final Deque<Records> waiting = new ArrayDeque<>();
    private final @Nullable Averager averager;
    private final Timing timing;

    RawReadings(Timing readings) {
        averager = Corrector.averagesToMinutes(readings) ? new Averager(readings, Duration.ofMinutes(1)) : null;
        timing = averager == null ? readings : averager.timing();
    }

    /** Returns how the results are stamped. */
    Timing timing() {
        return timing;
    }

    void add(Records readings) {
        Records kept = Records.at(readings.epochMillis(), readings.flags())
                .with(Columns.GHI, readings.column(Columns.GHI))
                .with(Columns.DHI, readings.column(Columns.DHI));
        waiting.add(averager == null ? kept : averager.accept(kept));
    }

    /** Returns the raw GHI, DHI and DNI of the next results, and forgets whatever is older. */
    Records of(Records results) {
        long[] stamps = results.epochMillis();
        double[] ghi = new double[stamps.length];
        double[] dhi = new double[stamps.length];
        for (int row = 0; row < stamps.length; ) {
            Records block = blockReaching(stamps[row]);
            int from = block.firstAtOrAfter(stamps[row]);
            int count = Math.min(block.size() - from, stamps.length - row);
            System.arraycopy(block.column(Columns.GHI), from, ghi, row, count);
            System.arraycopy(block.column(Columns.DHI), from, dhi, row, count);
            row += count;
        }
        return withBeam(results, ghi, dhi);
    }

    private Records blockReaching(long stamp) {
        while (!waiting.isEmpty()
                && waiting.getFirst().firstAtOrAfter(stamp)
                        == waiting.getFirst().size()) {
            waiting.removeFirst();
        }
        if (waiting.isEmpty() && averager != null) {
            waiting.add(averager.finish());
        }
        return waiting.getFirst();
    }

    /** A raw value is kept only where it has a result, which leaves out loggers' marks and unreadable rows. */
    private static Records withBeam(Records results, double[] ghi, double[] dhi) {
        double[] zenithDeg = results.column(Columns.ZENITH);
        double[] correctedGhi = results.column(Columns.GHI);
        double[] correctedDhi = results.column(Columns.DHI);
        double[] dni = results.column(Columns.DNI).clone();
        for (int row = 0; row < dni.length; row++) {
            ghi[row] = Double.isNaN(correctedGhi[row]) ? Double.NaN : ghi[row];
            dhi[row] = Double.isNaN(correctedDhi[row]) ? Double.NaN : dhi[row];
            // At the horizon the result is 0 by rule, and the raw quotient is noise.
            if (zenithDeg[row] <= 88 && !Double.isNaN(dni[row])) {
                dni[row] = Math.max(0, ghi[row] - dhi[row]) / Math.cos(Math.toRadians(zenithDeg[row]));
            }
        }
        return Records.at(results.epochMillis())
                .with(Columns.GHI, ghi)
                .with(Columns.DNI, dni)
                .with(Columns.DHI, dhi);
    }
}
