package dev.gnomon.comparison;

import dev.gnomon.InputException;
import dev.gnomon.series.internal.Period;
import dev.gnomon.sun.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The records that count for one instrument, calibrated and grouped into averaging intervals. Records are chosen before
 * they are averaged, so that a mean of the test and that of the reference are always of the same instants.
 */
final class Pairs {
    private static final double CALIBRATION_ELEVATION_DEG = 10;
    private static final long DAY_MILLIS = 86_400_000;

    private final Campaign campaign;
    private final double[] readings;
    private final OptionalDouble calibrationFactor;
    private final boolean inSample;
    private final int[] rows;
    /** Where each interval starts in {@link #rows}, and then their end. */
    private final int[] starts;

    /** Pairs readings with the reference. A model's values are not calibrated, but are scored on the same period. */
    Pairs(Campaign campaign, String name, double[] readings, boolean calibrate) {
        this.campaign = campaign;
        this.readings = readings;
        int[] both = require(
                keep(
                        IntStream.range(0, readings.length),
                        row -> Double.isFinite(readings[row] - campaign.reference[row])),
                name + " and " + campaign.referenceName + " have no stamp in common with both values; check that they"
                        + " cover the same period, and their zones and labels");
        int[] inPeriod = require(
                keep(IntStream.of(both), row -> campaign.period.contains(campaign.stamp(row))),
                name + " and the reference have no common record in the chosen period; widen it");
        int[] lit = require(
                keep(IntStream.of(inPeriod), row -> campaign.sunReaches(campaign.minElevationDeg, row)),
                "the sun is too low in every record of " + name + "; check the site and the zone, or lower the least"
                        + " elevation");
        int[] shared = require(
                keep(IntStream.of(lit), campaign::hasCompanions),
                "no record has a value from every instrument; compare each on its own records");
        Period calibration = campaign.calibration;
        int[] heldOut = calibration == null
                ? shared
                : keep(IntStream.of(shared), row -> !calibration.contains(campaign.stamp(row)));
        inSample = calibrate && heldOut.length == 0;
        rows = heldOut.length == 0 ? shared : heldOut;
        calibrationFactor = calibration == null || !calibrate
                ? OptionalDouble.empty()
                : OptionalDouble.of(meanRatio(name, both, calibration));
        starts = IntStream.rangeClosed(0, rows.length)
                .filter(i -> i == 0 || i == rows.length || interval(rows[i]) != interval(rows[i - 1]))
                .toArray();
    }

    OptionalDouble calibrationFactor() {
        return calibrationFactor;
    }

    boolean isInSample() {
        return inSample;
    }

    double[] test() {
        double factor = calibrationFactor.orElse(1);
        return Arrays.stream(mean(readings)).map(value -> factor * value).toArray();
    }

    double[] reference() {
        return mean(campaign.reference);
    }

    /** Averages the finite values of any column over each interval's pairs. */
    double[] mean(double[] column) {
        return mean(row -> column[row]);
    }

    double[] mean(IntToDoubleFunction valueOfRow) {
        double[] means = new double[starts.length - 1];
        for (int interval = 0; interval < means.length; interval++) {
            double sum = 0;
            int count = 0;
            for (int i = starts[interval]; i < starts[interval + 1]; i++) {
                double value = valueOfRow.applyAsDouble(rows[i]);
                if (Double.isFinite(value)) {
                    sum += value;
                    count++;
                }
            }
            means[interval] = sum / count;
        }
        return means;
    }

    /** Returns the instant halfway between each interval's first pair and its last. */
    long[] middleEpochMillis() {
        long[] middles = new long[starts.length - 1];
        Arrays.setAll(middles, i -> (campaign.middle(rows[starts[i]]) + campaign.middle(rows[starts[i + 1] - 1])) / 2);
        return middles;
    }

    /** Returns each interval's day, in solar time where the site is known. */
    long[] days() {
        Site site = campaign.site;
        long offsetMillis = site == null ? campaign.standardOffsetMillis : site.solarOffsetMillis();
        return Arrays.stream(middleEpochMillis())
                .map(middle -> Math.floorDiv(middle + offsetMillis, DAY_MILLIS))
                .toArray();
    }

    int[] months() {
        return Arrays.stream(middleEpochMillis())
                .mapToInt(middle ->
                        Instant.ofEpochMilli(middle).atZone(campaign.zone).getMonthValue())
                .toArray();
    }

    private long interval(int row) {
        Duration average = campaign.average;
        return average == null
                ? row
                : Math.floorDiv(campaign.middle(row) + campaign.standardOffsetMillis, average.toMillis());
    }

    /** Blum et al. 2026, section 2.3. */
    private double meanRatio(String name, int[] both, Period calibration) {
        int[] used = require(
                keep(
                        IntStream.of(both),
                        row -> calibration.contains(campaign.stamp(row))
                                && campaign.sunReaches(CALIBRATION_ELEVATION_DEG, row)),
                name + " and the reference have no common record under a sun above 10° in the calibration period;"
                        + " choose another");
        double measured = IntStream.of(used).mapToDouble(row -> readings[row]).sum();
        double truth =
                IntStream.of(used).mapToDouble(row -> campaign.reference[row]).sum();
        if (!(measured > 0 && truth > 0)) {
            throw new InputException("the mean of " + (measured > 0 ? campaign.referenceName : name)
                    + " is not above zero in the calibration period; choose one with sunshine");
        }
        return truth / measured;
    }

    private static int[] keep(IntStream rows, IntPredicate wanted) {
        return rows.filter(wanted).toArray();
    }

    private static int[] require(int[] rows, String otherwise) {
        if (rows.length == 0) {
            throw new InputException(otherwise);
        }
        return rows;
    }
}
