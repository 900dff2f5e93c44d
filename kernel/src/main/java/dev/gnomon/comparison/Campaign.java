package dev.gnomon.comparison;

import dev.gnomon.InputException;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Component;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Period;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records of one site, with the sun and the settings that all its instruments share. */
final class Campaign {
    final Records records;
    final Timing timing;
    final String referenceName;
    final double[] reference;
    final @Nullable Component component;
    final @Nullable Site site;
    final @Nullable SunTrack sun;
    final ZoneId zone;
    final long standardOffsetMillis;
    final double minElevationDeg;
    final @Nullable Duration average;
    final Period period;
    final @Nullable Period calibration;
    private final long toMiddleMillis;
    private final double[][] companions;

    Campaign(Comparison.Builder settings) {
        records = settings.records;
        timing = settings.timing;
        referenceName = settings.reference;
        component = settings.component;
        site = settings.site;
        zone = settings.zone;
        minElevationDeg = settings.minElevationDeg;
        average = settings.average;
        period = settings.period;
        calibration = settings.calibration;
        requireTimeOrder(records.epochMillis());
        reference = column(referenceName);
        toMiddleMillis = timing.toMiddleMillis();
        sun = site == null ? null : SunTrack.of(site, records.epochMillis(), toMiddleMillis);
        standardOffsetMillis = 1000L
                * zone.getRules()
                        .getStandardOffset(Instant.ofEpochMilli(stamp(0)))
                        .getTotalSeconds();
        companions = settings.together.stream().map(this::column).toArray(double[][]::new);
    }

    /** Returns a column that must be there. */
    double[] column(String name) {
        if (!records.has(name)) {
            throw new InputException(
                    "there is no column \"" + name + "\"; give one of " + String.join(", ", records.names()));
        }
        return records.column(name);
    }

    /** Returns the reference for a component, all NaN if there is none. */
    double[] referenceOf(Component wanted) {
        return wanted == component
                ? reference
                : records.column(
                        switch (wanted) {
                            case GHI -> Columns.GHI_REF;
                            case DNI -> Columns.DNI_REF;
                            case DHI -> Columns.DHI_REF;
                        });
    }

    long stamp(int row) {
        return records.epochMillis()[row];
    }

    long middle(int row) {
        return stamp(row) + toMiddleMillis;
    }

    /** With no site known, every record counts. */
    boolean sunReaches(double elevationDeg, int row) {
        return sun == null || 90 - sun.zenithDeg()[row] >= elevationDeg;
    }

    boolean hasCompanions(int row) {
        for (double[] companion : companions) {
            if (!Double.isFinite(companion[row])) {
                return false;
            }
        }
        return true;
    }

    /** Blanks the values of the records in which none of some columns has one. */
    double[] whereAnyOf(List<String> names, double[] values) {
        double[] kept = new double[values.length];
        Arrays.fill(kept, Double.NaN);
        for (String name : names) {
            double[] column = column(name);
            Arrays.setAll(kept, row -> Double.isFinite(column[row]) ? values[row] : kept[row]);
        }
        return kept;
    }

    private static void requireTimeOrder(long[] epochMillis) {
        if (epochMillis.length == 0) {
            throw new InputException("there are no records to compare; give at least one");
        }
        for (int i = 1; i < epochMillis.length; i++) {
            if (epochMillis[i] <= epochMillis[i - 1]) {
                throw new InputException("the stamps repeat or go backward at " + Instant.ofEpochMilli(epochMillis[i])
                        + "; give the records in time order, each once");
            }
        }
    }
}
