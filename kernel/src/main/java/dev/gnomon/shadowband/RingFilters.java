package dev.gnomon.shadowband;

import static dev.gnomon.shadowband.RingSky.SOLAR_CONSTANT_WM2;

import dev.gnomon.series.Columns;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The paper's eleven quality filters, and the slipped days. A filter whose instrument is absent drops nothing. */
final class RingFilters {
    private static final double LEAST_WM2 = 0.19;

    private final Map<String, IntPredicate> faults = new LinkedHashMap<>();
    private final Map<String, Integer> dropped = new LinkedHashMap<>();

    RingFilters(RingSky sky, double[] reference, Set<Long> slippedDays, boolean requireBeam) {
        double[] global = sky.global;
        double[] beam = sky.beam;
        double[] diffuse = sky.diffuse;
        faults.put("low_sun", row -> !sky.isSunHigh(row));
        faults.put("ring_slipped", row -> slippedDays.contains(sky.day(row)));
        faults.put("missing", row -> !Double.isFinite(sky.reading[row] + reference[row] + global[row] + diffuse[row]));
        faults.put("ghi_limits", row -> global[row] < LEAST_WM2 || global[row] > 1.12 * SOLAR_CONSTANT_WM2);
        faults.put("dni_limit", row -> beam[row] > SOLAR_CONSTANT_WM2);
        faults.put(
                "no_beam",
                row -> requireBeam && (Double.isNaN(beam[row]) ? sky.impliedBeam(row) : beam[row]) < LEAST_WM2);
        faults.put(
                "dni_above_ghi", row -> beam[row] > global[row] / sky.sun.cosZenith()[row] + 0.5 * SOLAR_CONSTANT_WM2);
        faults.put("dhi_above_ghi", row -> diffuse[row] > 1.15 * global[row]);
        faults.put(
                "dhi_limits",
                row -> outsideDiffuseLimits(diffuse[row])
                        || outsideDiffuseLimits(sky.reading[row])
                        || outsideDiffuseLimits(reference[row]));
        double[] ground = sky.records.column(Columns.POA_GROUND_DIFFUSE);
        double groundInView = (1 - sky.setup.ring().normal().up()) / 2;
        faults.put(
                "reflected_limits",
                row -> groundInView > 0
                        && (ground[row] < LEAST_WM2 * groundInView || ground[row] > global[row] * groundInView));
    }

    /** Returns the rows that pass, and counts each other under the first filter that it fails. */
    int[] keep(int size) {
        int[] rows = IntStream.range(0, size).toArray();
        for (Map.Entry<String, IntPredicate> fault : faults.entrySet()) {
            int[] kept = IntStream.of(rows).filter(fault.getValue().negate()).toArray();
            if (kept.length < rows.length) {
                dropped.put(fault.getKey(), rows.length - kept.length);
            }
            rows = kept;
        }
        return rows;
    }

    Map<String, Integer> dropped() {
        return dropped;
    }

    private static boolean outsideDiffuseLimits(double irradianceWm2) {
        return irradianceWm2 < LEAST_WM2 || irradianceWm2 > 0.8 * SOLAR_CONSTANT_WM2;
    }
}
