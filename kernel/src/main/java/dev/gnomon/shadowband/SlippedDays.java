package dev.gnomon.shadowband;

import dev.gnomon.series.Columns;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Finds the days on which the sun reached the sensor. A ring can only take light away, so its reading is held against
 * the best witness that each record has.
 */
final class SlippedDays {
    /** What two sound pyranometers may differ by. */
    private static final double GAIN_TOLERANCE = 1.03;

    private static final double OFFSET_TOLERANCE_WM2 = 5;

    /** A diffuse found by difference carries the errors of the global and the beam. */
    private static final double CLOSURE_TOLERANCE = 0.08;

    /** Sensors of unlike speed disagree briefly at the edge of each cloud. */
    private static final long SHORTEST_MEASURED_MILLIS = 15 * 60_000;

    /** Bright cloud can pass for sun a little longer. */
    private static final long SHORTEST_INFERRED_MILLIS = 60 * 60_000;

    private final RingSky sky;
    private final double[] reference;
    private final double[] diffuseOnPlane;
    private final double[] globalOnPlane;
    private final double[] ground;

    private SlippedDays(RingSky sky) {
        this.sky = sky;
        boolean level = sky.setup.ring().isHorizontal();
        reference = sky.records.column(level ? Columns.DHI_REF : Columns.POA_DIFFUSE_REF);
        diffuseOnPlane = level ? sky.either(Columns.DHI_REF, Columns.DHI) : reference;
        globalOnPlane = level ? sky.global : sky.records.column(Columns.POA_GLOBAL);
        ground = level ? new double[sky.size()] : sky.records.column(Columns.POA_GROUND_DIFFUSE);
    }

    /** Returns the days, as {@link RingSky#day} counts them. */
    static SortedSet<Long> of(RingSky sky) {
        SlippedDays finder = new SlippedDays(sky);
        Map<Long, Double> evidence = new HashMap<>();
        for (int row = 0; row < sky.size(); row++) {
            double weight = sky.isSunHigh(row) && sky.cosIncidence[row] > 0 ? finder.evidence(row) : 0;
            if (weight > 0) {
                evidence.merge(sky.day(row), weight, Double::sum);
            }
        }
        SortedSet<Long> days = new TreeSet<>();
        evidence.forEach((day, weight) -> {
            if (weight > 1 - 1e-9) {
                days.add(day);
            }
        });
        return days;
    }

    /** Returns a record's share of what it takes to call its day slipped. */
    private double evidence(int row) {
        double stepMillis = (double) sky.setup.timing().step().toMillis();
        if (sky.reading[row] > measuredCeiling(row)) {
            return stepMillis / SHORTEST_MEASURED_MILLIS;
        }
        // A logger may have worked out its dhi and dni from the ring itself, so only a reference clears a record.
        boolean cleared = reference[row] > 0;
        return !cleared && looksSunlit(row) ? stepMillis / SHORTEST_INFERRED_MILLIS : 0;
    }

    /** Returns the most that a shaded sensor could read, or NaN if no instrument tells. */
    private double measuredCeiling(int row) {
        if (diffuseOnPlane[row] > 0) {
            // The sensor sees the ground as well, which a reference may leave out.
            return GAIN_TOLERANCE * (diffuseOnPlane[row] + (ground[row] > 0 ? ground[row] : 0)) + OFFSET_TOLERANCE_WM2;
        }
        double beam = sky.beam[row];
        if (Double.isNaN(beam) && !sky.setup.ring().isHorizontal()) {
            beam = sky.impliedBeam(row);
        }
        double diffuse = globalOnPlane[row] - sky.onPlane(beam, row);
        return diffuse > 0 ? diffuse + CLOSURE_TOLERANCE * globalOnPlane[row] + 2 * OFFSET_TOLERANCE_WM2 : Double.NaN;
    }

    private boolean looksSunlit(int row) {
        double reading = sky.reading[row];
        double cosZenith = sky.sun.cosZenith()[row];
        if (!sky.setup.ring().isHorizontal()) {
            // More than sky and ground could give, by half of a strong beam.
            double beam = sky.onPlane(sky.impliedBeam(row), row);
            return beam > 200 && reading > 1.5 * sky.diffuse[row] + 0.15 * sky.global[row] + 0.5 * beam;
        }
        if (sky.isKnown(row)) {
            // A sky this bright is never all diffuse.
            return cosZenith > 0.25
                    && sky.clearnessIndex(row) > 0.65
                    && reading * sky.geometricFactor(row) > 0.95 * sky.global[row];
        }
        // BSRN's limit for extremely rare diffuse.
        return reading > 0.75 * sky.extraterrestrialWm2(row) * Math.pow(cosZenith, 1.2) + 30;
    }
}
