package dev.gnomon.datasets.internal.time;

import dev.gnomon.InputException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/** Turns what a logger's clock showed into instants. It remembers the last offset, so it serves one thread. */
public final class WallClock {
    /** The length of a day on the clock. */
    public static final long DAY_MILLIS = 86_400_000;

    private final @Nullable ZoneId zone;
    private final String fileName;
    private long validFromMillis;
    private long validToMillis;
    private long offsetMillis;

    /** Makes a clock for a file; with no zone, a stamp must carry its own offset. */
    public WallClock(@Nullable ZoneId zone, String fileName) {
        this.zone = zone;
        this.fileName = fileName;
    }

    /** Words the refusal of stamps with no zone. */
    public static InputException noZone(String fileName) {
        return new InputException(
                fileName + " has stamps with no time zone; set zone under [time] in the station file, or give --zone");
    }

    /**
     * Returns the instant of a reading, or {@link Stamps#SKIPPED} within the hour that spring leaves out. In autumn's
     * repeated hour it is the earlier one; {@link RepeatedHour} moves those that are the later.
     */
    long toEpochMillis(long wallMillis) {
        return wallMillis >= validFromMillis && wallMillis < validToMillis
                ? wallMillis - offsetMillis
                : lookUp(wallMillis);
    }

    private long lookUp(long wallMillis) {
        if (zone == null) {
            throw noZone(fileName);
        }
        ZoneRules rules = zone.getRules();
        LocalDateTime wall = LocalDateTime.ofInstant(Instant.ofEpochMilli(wallMillis), ZoneOffset.UTC);
        ZoneOffsetTransition change = rules.getTransition(wall);
        if (change != null && change.isGap()) {
            // An interval that ends as the clock is put forward may be stamped either way.
            return wall.equals(change.getDateTimeBefore()) ? change.toEpochSecond() * 1000 : Stamps.SKIPPED;
        }
        offsetMillis = rules.getOffset(wall).getTotalSeconds() * 1000L;
        ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochMilli(wallMillis - offsetMillis));
        validFromMillis = rules.isFixedOffset() ? Long.MIN_VALUE : wallMillis;
        validToMillis = next == null ? Long.MAX_VALUE : next.toEpochSecond() * 1000 + offsetMillis;
        return wallMillis - offsetMillis;
    }
}
