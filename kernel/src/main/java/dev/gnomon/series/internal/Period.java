package dev.gnomon.series.internal;

import dev.gnomon.series.Records;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The stamps from one instant up to but not including another. */
public record Period(long fromEpochMillis, long toEpochMillis) {
    /** All time, with room to be widened. */
    public static final Period ALWAYS = new Period(Long.MIN_VALUE / 2, Long.MAX_VALUE / 2);

    /** Returns the days from the first to the last, both included; null leaves that end open. */
    public static Period ofDays(@Nullable LocalDate first, @Nullable LocalDate last, ZoneId zone) {
        return new Period(
                first == null
                        ? ALWAYS.fromEpochMillis
                        : first.atStartOfDay(zone).toInstant().toEpochMilli(),
                last == null
                        ? ALWAYS.toEpochMillis
                        : last.plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli());
    }

    /** Returns this period with a margin at both ends. */
    public Period widen(Duration margin) {
        return new Period(fromEpochMillis - margin.toMillis(), toEpochMillis + margin.toMillis());
    }

    /** Tells whether a stamp lies within. */
    public boolean contains(long epochMillis) {
        return epochMillis >= fromEpochMillis && epochMillis < toEpochMillis;
    }

    /** Returns the part of a block in time order that lies within. */
    public Records clip(Records block) {
        return block.slice(block.firstAtOrAfter(fromEpochMillis), block.firstAtOrAfter(toEpochMillis));
    }
}
