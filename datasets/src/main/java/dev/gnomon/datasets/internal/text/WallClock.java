package dev.gnomon.datasets.internal.text;

import dev.gnomon.InputException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Turns what a logger's clock showed into instants. It keeps state from stamp to stamp. */
public final class WallClock {
    static final long DAY_MILLIS = 86_400_000;

    private final @Nullable ZoneId zone;
    private final String fileName;
    private long previousEpochMillis = Long.MIN_VALUE;
    private int knownDate = -1;
    private long knownMidnight;

    /** Makes a clock for a file; with no zone, a stamp must carry its own offset. */
    public WallClock(@Nullable ZoneId zone, String fileName) {
        this.zone = zone;
        this.fileName = fileName;
    }

    /** Returns a date's midnight on this clock, or {@link Stamps#NONE}. With month 0, the day is that of the year. */
    long midnight(int year, int month, int day) {
        if (year < 1800 || year > 2198 || month < 0 || month > 12 || day < 1 || day > 366) {
            return Stamps.NONE;
        }
        int date = (year * 16 + month) * 512 + day;
        if (date != knownDate) {
            if (day
                    > (month == 0
                            ? Year.of(year).length()
                            : YearMonth.of(year, month).lengthOfMonth())) {
                return Stamps.NONE;
            }
            LocalDate local = month == 0 ? LocalDate.ofYearDay(year, day) : LocalDate.of(year, month, day);
            knownMidnight = local.toEpochDay() * DAY_MILLIS;
            knownDate = date;
        }
        return knownMidnight;
    }

    /** Returns the instant of a reading of this clock. In autumn's repeated hour, time is taken to move forward. */
    long toEpochMillis(long wallMillis) {
        if (zone instanceof ZoneOffset offset) {
            return wallMillis - offset.getTotalSeconds() * 1000L;
        }
        if (zone == null) {
            throw new InputException(fileName
                    + " has stamps with no time zone; set zone under [time] in the station file, or give --zone");
        }
        ZonedDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(wallMillis), ZoneOffset.UTC)
                .atZone(zone);
        long earlier = time.toInstant().toEpochMilli();
        previousEpochMillis = earlier > previousEpochMillis
                ? earlier
                : time.withLaterOffsetAtOverlap().toInstant().toEpochMilli();
        return previousEpochMillis;
    }
}
