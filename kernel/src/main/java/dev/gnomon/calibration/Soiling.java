package dev.gnomon.calibration;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.Map;
import java.util.NavigableMap;

/** Corrects the reference DNI by a factor that rises from 1 at one cleaning to the next one's ratio of after to before. */
final class Soiling {
    /** The cleaner's hand shades the instruments for a moment. */
    private static final long PAUSE_MILLIS = 2 * 60_000;

    private static final long WINDOW_MILLIS = 15 * 60_000;

    private Soiling() {}

    static Records correct(Stamped paired, double[] cosZenith, NavigableMap<Long, Double> cleanings) {
        Records records = paired.records();
        double[] dni = records.column(Columns.DNI_REF).clone();
        for (Map.Entry<Long, Double> cleaning : cleanings.entrySet()) {
            long end = cleaning.getKey();
            Long start = cleanings.lowerKey(end);
            if (start == null) {
                continue;
            }
            double ratio = cleaning.getValue().isNaN() ? measure(paired, cosZenith, end) : cleaning.getValue();
            int to = records.firstAtOrAfter(end + 1);
            for (int row = records.firstAtOrAfter(start + 1); row < to; row++) {
                dni[row] *= 1 + (ratio - 1) * (records.epochMillis()[row] - start) / (end - start);
            }
        }
        return records.with(Columns.DNI_REF, dni);
    }

    /** The sensor's diffuser hardly minds dirt, so it tells a cleaning from a change in the sky. Unknown is 1. */
    private static double measure(Stamped paired, double[] cosZenith, long epochMillis) {
        long stepMillis = paired.timing().step().toMillis();
        long pause = PAUSE_MILLIS + stepMillis;
        long reach = pause + Math.max(WINDOW_MILLIS, stepMillis);
        double ratio = overSensor(paired.records(), cosZenith, epochMillis + pause, epochMillis + reach)
                / overSensor(paired.records(), cosZenith, epochMillis - reach, epochMillis - pause);
        return ratio > 1 && ratio < 1.25 ? ratio : 1;
    }

    private static double overSensor(Records records, double[] cosZenith, long from, long to) {
        double[] dni = records.column(Columns.DNI_REF);
        double[] ghi = records.column(Columns.GHI);
        double[] dhi = records.column(records.has(Columns.DHI) ? Columns.DHI : Columns.DHI_REF);
        double reference = 0;
        double sensor = 0;
        for (int row = records.firstAtOrAfter(from); row < records.firstAtOrAfter(to); row++) {
            if (dni[row] > Selection.LEAST_DNI_WM2 && ghi[row] > dhi[row]) {
                reference += dni[row] * cosZenith[row];
                sensor += ghi[row] - dhi[row];
            }
        }
        return reference / sensor;
    }
}
