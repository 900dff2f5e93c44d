package dev.gnomon.datasets.internal.text;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads {@code 2021-06-30T12:00[:00[.5]][Z|+01:00]}, with a T or a space. */
public final class IsoStamps implements Stamps {
    private final int field;
    private final WallClock clock;
    private byte[] bytes = {};
    private int at;
    private int end;
    private @Nullable ZoneOffset firstOffset;

    /** Reads the stamps in one field. */
    public IsoStamps(int field, WallClock clock) {
        this.field = field;
        this.clock = clock;
    }

    /** Returns the first offset that a stamp has stated. */
    public @Nullable ZoneOffset firstOffset() {
        return firstOffset;
    }

    @Override
    public long read(Line line) {
        if (field >= line.fields()) {
            return NONE;
        }
        bytes = line.bytes();
        at = line.start(field);
        end = line.end(field);
        while (at < end && isWrapping(bytes[at])) {
            at++;
        }
        while (end > at && isWrapping(bytes[end - 1])) {
            end--;
        }
        int year = digits(4);
        int month = skip('-') ? digits(2) : -1;
        long midnight = month > 0 && skip('-') ? clock.midnight(year, month, digits(2)) : NONE;
        long time = skip('T') || skip(' ') ? timeOfDayMillis() : -1;
        if (midnight == NONE || time < 0) {
            return NONE;
        }
        return at == end ? clock.toEpochMillis(midnight + time) : withOffset(midnight + time);
    }

    private long timeOfDayMillis() {
        int hour = digits(2);
        int minute = skip(':') ? digits(2) : -1;
        int second = skip(':') ? digits(2) : 0;
        long millis = ((hour * 60L + minute) * 60 + second) * 1000;
        if (skip('.')) {
            for (int place = 100; at < end && bytes[at] >= '0' && bytes[at] <= '9'; place /= 10) {
                millis += (long) (bytes[at++] - '0') * place;
            }
        }
        return (hour | minute | second) < 0 || minute > 59 || second > 59 || millis > WallClock.DAY_MILLIS
                ? -1
                : millis;
    }

    private long withOffset(long wallMillis) {
        int seconds = 0;
        if (!skip('Z')) {
            int sign = skip('+') ? 1 : skip('-') ? -1 : 0;
            int hours = digits(2);
            skip(':');
            int minutes = at == end ? 0 : digits(2);
            if (sign == 0 || (hours | minutes) < 0 || hours > 17 || minutes > 59) {
                return NONE;
            }
            seconds = sign * (hours * 3600 + minutes * 60);
        }
        if (firstOffset == null) {
            firstOffset = ZoneOffset.ofTotalSeconds(seconds);
        }
        return at == end ? wallMillis - seconds * 1000L : NONE;
    }

    private boolean skip(char expected) {
        boolean found = at < end && bytes[at] == expected;
        at += found ? 1 : 0;
        return found;
    }

    private int digits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            if (at == end || bytes[at] < '0' || bytes[at] > '9') {
                return -1;
            }
            value = value * 10 + (bytes[at++] - '0');
        }
        return value;
    }

    private static boolean isWrapping(byte character) {
        return character == ' ' || character == '"';
    }
}
