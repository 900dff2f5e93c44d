package dev.gnomon.calibration;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.List;
import java.util.stream.IntStream;

/** Lays a sun photometer's samples, which come only while the sun is out, on a station's records. */
final class Atmosphere {
    private static final long HOUR_MILLIS = 3_600_000;

    /** Amounts change within hours; the kind of aerosol and the ozone hold for a day. */
    private static final List<String> QUICK = List.of(Columns.AOD550, Columns.PRECIPITABLE_WATER);

    private static final List<String> SLOW =
            List.of(Columns.OZONE, Columns.ALPHA1, Columns.ALPHA2, Columns.SINGLE_SCATTERING_ALBEDO, Columns.ASYMMETRY);

    private Atmosphere() {}

    /** Gives each record the nearest sample within reach, and leaves it its own value where there is none. */
    static Records join(Records records, Records samples) {
        Records joined = records;
        for (String name : samples.names()) {
            if (QUICK.contains(name) || SLOW.contains(name)) {
                long reachMillis = (QUICK.contains(name) ? 3 : 24) * HOUR_MILLIS;
                joined = joined.with(name, nearest(records, samples, name, reachMillis));
            }
        }
        return joined;
    }

    private static double[] nearest(Records records, Records samples, String name, long reachMillis) {
        double[] values = samples.column(name);
        long[] times = samples.epochMillis();
        int[] known = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        double[] result = records.column(name).clone();
        int at = 0;
        for (int row = 0; row < result.length && known.length > 0; row++) {
            long stamp = records.epochMillis()[row];
            while (at + 1 < known.length && times[known[at + 1]] - stamp <= stamp - times[known[at]]) {
                at++;
            }
            if (Math.abs(times[known[at]] - stamp) <= reachMillis) {
                result[row] = values[known[at]];
            }
        }
        return result;
    }

    /** Tells whether any sample lies within a day of the records. */
    static boolean reaches(Records records, Records samples) {
        long[] stamps = records.epochMillis();
        return samples.firstAtOrAfter(stamps[0] - 24 * HOUR_MILLIS)
                < samples.firstAtOrAfter(stamps[stamps.length - 1] + 24 * HOUR_MILLIS);
    }
}
