package dev.gnomon.datasets.internal.time;

import dev.gnomon.series.Records;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the two passes through the hour that the clock repeats in autumn, from the order of a file's rows. Rows
 * of that hour are held back until all are at hand, so it does not matter where blocks end.
 */
public final class RepeatedHour {
    private static final int MOST_HELD_ROWS = 200_000;
    private static final long UNKNOWN = Long.MIN_VALUE;

    private final ZoneRules rules;
    private @Nullable Records held;
    private long previousMillis = UNKNOWN;

    // The next time that the clock is put back, and the span of instants for which it is the next.
    private long changeMillis;
    private long shiftMillis;
    private long validFromMillis;
    private long validToMillis = UNKNOWN;

    /** Starts on a file whose stamps were read in a zone, each as its earlier instant. */
    public RepeatedHour(ZoneId zone) {
        rules = zone.getRules();
    }

    /** Takes the next block, or null after the last, and returns the rows that are settled, or null at the end. */
    public @Nullable Records settle(@Nullable Records next) {
        List<Records> parts = new ArrayList<>();
        if (held != null) {
            parts.add(held);
        }
        if (next != null) {
            parts.add(next);
        }
        if (parts.isEmpty()) {
            return null;
        }
        Records block = Records.concat(parts);
        long[] stamps = block.epochMillis();
        held = null;
        for (int row = 0; row < stamps.length; row++) {
            if (isRepeated(stamps[row])) {
                int end = row;
                while (end < stamps.length && isInHour(stamps[end])) {
                    end++;
                }
                if (end == stamps.length && next != null && end - row < MOST_HELD_ROWS) {
                    held = block.slice(row, end);
                    return block.slice(0, row);
                }
                settle(stamps, row, end);
                row = end - 1;
            }
            previousMillis = stamps[row];
        }
        return block;
    }

    private boolean isRepeated(long stamp) {
        if (stamp < validFromMillis || stamp > validToMillis) {
            ZoneOffsetTransition change = rules.nextTransition(Instant.ofEpochMilli(stamp - WallClock.DAY_MILLIS));
            changeMillis = change == null ? Long.MAX_VALUE / 2 : change.toEpochSecond() * 1000;
            shiftMillis =
                    change == null || change.isGap() ? 0 : -change.getDuration().toMillis();
            validFromMillis = stamp;
            validToMillis = changeMillis + WallClock.DAY_MILLIS - 1;
        }
        return shiftMillis > 0 && isInHour(stamp);
    }

    /** The hour's closing stamp counts, because an interval that ends at the change may carry it. */
    private boolean isInHour(long stamp) {
        return (stamp >= changeMillis - shiftMillis && stamp < changeMillis) || stamp == changeMillis + shiftMillis;
    }

    private void settle(long[] stamps, int from, int to) {
        long following = to < stamps.length ? stamps[to] : UNKNOWN;
        boolean newestFirst = previousMillis != UNKNOWN
                ? previousMillis > changeMillis
                : following != UNKNOWN && following < changeMillis;
        int count = to - from;
        long[] first = new long[count];
        for (int i = 0; i < count; i++) {
            first[i] = Math.min(stamps[newestFirst ? to - 1 - i : from + i], changeMillis);
        }
        int turn = turn(first);
        if (turn < 0) {
            // One pass only: it is the second if the file has nothing before it and runs on from it.
            boolean second = (newestFirst ? following : previousMillis) == UNKNOWN
                    && (newestFirst ? previousMillis : following) != UNKNOWN;
            turn = second ? 0 : first[count - 1] == changeMillis ? count - 1 : count;
        }
        for (int i = 0; i < count; i++) {
            stamps[newestFirst ? to - 1 - i : from + i] = first[i] + (i >= turn ? shiftMillis : 0);
        }
    }

    /** Returns where the clock goes back, or -1. Only in hourly data does a stamp that stands still mean that. */
    private int turn(long[] stamps) {
        boolean hourly = true;
        for (long stamp : stamps) {
            hourly &= stamp == changeMillis || stamp == changeMillis - shiftMillis;
        }
        for (int i = 1; i < stamps.length; i++) {
            if (stamps[i] < stamps[i - 1] || (hourly && stamps[i] == stamps[i - 1])) {
                return i;
            }
        }
        return -1;
    }
}
