package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.columns.Channel;
import dev.gnomon.datasets.internal.columns.Quantity;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks at a record every few minutes for signs that the files were misread, or the station misdescribed. */
final class Plausibility {
    /** The columns that best show daylight, the best first. */
    private static final List<String> LIGHT =
            List.of(Columns.GHI, Columns.GHI_REF, Columns.DHI, Columns.DHI_REF, Columns.DHI_BAND);

    private static final double HOTTEST_AIR_C = 60;

    private final List<Channel> channels;
    private final @Nullable Daylight daylight;
    private final String light;
    private final long[] present;
    private final long[] outOfRange;
    private final Pair[] pairs = {new Pair(Columns.GHI, Columns.DHI), new Pair(Columns.GHI_REF, Columns.DHI_REF)};
    private long nextSampleMillis = Long.MIN_VALUE;

    /** Starts on a series; without a site, daylight is not checked. */
    Plausibility(List<Channel> channels, @Nullable Site site, ZoneId zone, boolean zoneFixed, Timing timing) {
        this.channels = channels;
        present = new long[channels.size()];
        outOfRange = new long[channels.size()];
        List<String> lit = new ArrayList<>();
        for (Channel channel : channels) {
            if (channel.quantity() == Quantity.IRRADIANCE) {
                lit.add(channel.name());
            }
        }
        List<String> best = new ArrayList<>(LIGHT);
        best.retainAll(lit);
        best.addAll(lit);
        light = best.isEmpty() ? "" : best.get(0);
        daylight = site == null || best.isEmpty() ? null : new Daylight(site, zone, zoneFixed, timing);
    }

    void add(Records block) {
        int[] rows = sample(block.epochMillis());
        for (int column = 0; column < present.length; column++) {
            Quantity quantity = channels.get(column).quantity();
            boolean air = channels.get(column).name().equals(Columns.TEMP_AIR);
            double[] values = block.column(channels.get(column).name());
            for (int row : rows) {
                if (!Double.isNaN(values[row])) {
                    present[column]++;
                    outOfRange[column] += quantity.allows(values[row]) && !(air && values[row] > HOTTEST_AIR_C) ? 0 : 1;
                }
            }
        }
        for (Pair pair : pairs) {
            pair.add(block, rows);
        }
        if (daylight != null) {
            double[] values = block.column(light);
            for (int row : rows) {
                daylight.add(block.epochMillis()[row], values[row]);
            }
        }
    }

    void finish(ReadLog log) {
        String misplaced = daylight == null ? null : daylight.finish();
        if (misplaced != null) {
            log.warn(misplaced);
        }
        if (daylight != null && daylight.isDim() && LIGHT.contains(light)) {
            log.warn(
                    light
                            + " stays below 20 W/m² with the sun up; if it is in mV, give its factor under [scale] in the station file");
        }
        for (Pair pair : pairs) {
            if (pair.inverted > 2 * pair.upright) {
                log.warn(pair.global + " and " + pair.diffuse + " look swapped: the diffuse is mostly well above the"
                        + " global; name each under [columns] in the station file");
            }
        }
        for (int column = 0; column < present.length; column++) {
            Channel channel = channels.get(column);
            if (20 * outOfRange[column] > present[column]) {
                log.warn(100 * outOfRange[column] / present[column] + " % of the values of \"" + channel.ownName()
                        + "\" are impossible in " + channel.unitText() + "; check the sensor, or set " + channel.name()
                        + " under [units] or [scale] in the station file");
            }
        }
    }

    private int[] sample(long[] epochMillis) {
        int[] rows = new int[epochMillis.length];
        int count = 0;
        for (int row = 0; row < epochMillis.length; row++) {
            if (epochMillis[row] >= nextSampleMillis) {
                nextSampleMillis = epochMillis[row] + Daylight.SAMPLE_MILLIS;
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** A global and a diffuse column, and how often each is well above the other. */
    private static final class Pair {
        final String global;
        final String diffuse;
        long upright;
        long inverted;

        Pair(String global, String diffuse) {
            this.global = global;
            this.diffuse = diffuse;
        }

        void add(Records block, int[] rows) {
            if (!block.has(global) || !block.has(diffuse)) {
                return;
            }
            double[] ghi = block.column(global);
            double[] dhi = block.column(diffuse);
            for (int row : rows) {
                // A dead sensor reads nothing, whereas both of a swapped pair see the sky.
                if (Math.min(ghi[row], dhi[row]) > 10) {
                    upright += ghi[row] > 1.2 * dhi[row] + 20 ? 1 : 0;
                    inverted += dhi[row] > 1.2 * ghi[row] + 20 ? 1 : 0;
                }
            }
        }
    }
}
