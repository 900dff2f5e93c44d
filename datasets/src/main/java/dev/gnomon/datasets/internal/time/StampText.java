package dev.gnomon.datasets.internal.time;

import static dev.gnomon.datasets.internal.time.Stamps.NONE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gnomon.datasets.internal.text.Line;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads dates and times of day from the bytes of a cell, and keeps what the last one showed of its form. */
final class StampText {
    static final int NO_OFFSET = Integer.MIN_VALUE;

    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";

    private final @Nullable DateOrder order;
    private final Calendar calendar = new Calendar();
    private byte[] bytes = {};
    private int at;
    private int end;
    private int digitCount;

    int offsetSeconds = NO_OFFSET;
    boolean hasTime;

    /** Whether a date has been met whose order cannot be seen from its form. */
    boolean metOpenDate;

    /** Whether one of those could also start with its year. */
    boolean metShortYear;

    StampText(@Nullable DateOrder order) {
        this.order = order;
    }

    /** Returns what the clock showed, as if in UTC, or {@link Stamps#NONE}. A date alone is its midnight. */
    long dateAndTime(Line line, int field) {
        moveTo(line, field);
        long midnight = date();
        hasTime = at < end;
        if (midnight == NONE || !hasTime) {
            return midnight;
        }
        if (!skip('T') && !skip('_') && !skip('t')) {
            skip(',');
            skipSpaces();
        }
        long time = time(true);
        return time < 0 ? NONE : midnight + time;
    }

    /** Returns the milliseconds since midnight, or -1. */
    long timeOfDay(Line line, int field) {
        moveTo(line, field);
        return time(false);
    }

    private void moveTo(Line line, int field) {
        bytes = line.bytes();
        at = line.start(field);
        end = line.end(field);
        offsetSeconds = NO_OFFSET;
        // Bytes outside ASCII are negative: a byte-order mark where files were joined, or a no-break space.
        while (at < end && (bytes[at] <= ' ' || bytes[at] == '"' || bytes[at] == '\'')) {
            at++;
        }
        while (end > at && (bytes[end - 1] <= ' ' || bytes[end - 1] == '"' || bytes[end - 1] == '\'')) {
            end--;
        }
    }

    private long date() {
        int first = number();
        if (digitCount == 4) {
            byte separator = separator();
            int month = isLetter() ? monthName() : number();
            return separator != 0 && separator() == separator ? calendar.ofMonth(first, month, number()) : NONE;
        }
        if (digitCount == 8) {
            return calendar.ofMonth(first / 10_000, first / 100 % 100, first % 100);
        }
        if (digitCount == 0) {
            int month = monthName();
            separator();
            int day = number();
            skip(',');
            separator();
            return calendar.ofMonth(year(), month, day);
        }
        return digitCount <= 2 ? dateAfter(first) : NONE;
    }

    private long dateAfter(int first) {
        byte separator = separator();
        skipSpaces();
        if (isLetter()) {
            int month = monthName();
            separator();
            return calendar.ofMonth(year(), month, first);
        }
        int second = number();
        if (separator == 0 || separator == ' ' || separator() != separator) {
            return NONE;
        }
        int year = year();
        metOpenDate |= separator != '.' && year > 0;
        metShortYear |= separator == '-' && digitCount == 2;
        if (order == DateOrder.YEAR_FIRST) {
            return digitCount == 2 ? calendar.ofMonth(Calendar.fullYear(first), second, year % 100) : NONE;
        }
        return order == DateOrder.MONTH_FIRST
                ? calendar.ofMonth(year, first, second)
                : calendar.ofMonth(year, second, first);
    }

    private int year() {
        int year = number();
        return digitCount == 4 ? year : digitCount == 2 ? Calendar.fullYear(year) : -1;
    }

    private int monthName() {
        String word = word();
        int found = word.length() < 3 ? -1 : MONTHS.indexOf(word.substring(0, 3).toLowerCase(Locale.ROOT) + " ");
        return found < 0 ? -1 : found / 4 + 1;
    }

    private long time(boolean afterDate) {
        int hour = number();
        int minute;
        int second = 0;
        if (afterDate && (digitCount == 4 || digitCount == 6)) {
            int hhmmss = digitCount == 4 ? hour * 100 : hour;
            hour = hhmmss / 10_000;
            minute = hhmmss / 100 % 100;
            second = hhmmss % 100;
        } else {
            minute = skip(':') || (afterDate && skip('.')) ? twoDigits() : -1;
            second = skip(':') ? twoDigits() : 0;
        }
        long fractionMillis = 0;
        if (skip('.') || skip(',')) {
            for (int place = 100; at < end && bytes[at] >= '0' && bytes[at] <= '9'; place /= 10) {
                fractionMillis += (long) (bytes[at++] - '0') * place;
            }
        }
        if (at < end) {
            hour = suffixes(hour);
        }
        long millis = Calendar.timeOfDay(hour, minute, second);
        return millis < 0 || at < end ? -1 : millis + fractionMillis;
    }

    /** Reads AM or PM and a zone, and returns the hour of 24, or -1. */
    private int suffixes(int shownHour) {
        int hour = shownHour;
        skipSpaces();
        if (end - at >= 2
                && (bytes[at + 1] | 0x20) == 'm'
                && ((bytes[at] | 0x20) == 'a' || (bytes[at] | 0x20) == 'p')) {
            hour = hour < 0 || hour > 12 ? -1 : hour % 12 + ((bytes[at] | 0x20) == 'p' ? 12 : 0);
            at += 2;
            skipSpaces();
        }
        if (end - at == 1 && skip('Z')) {
            offsetSeconds = 0;
        } else if (isLetter()) {
            ZoneOffset named = ZoneNames.abbreviated(word());
            if (named == null) {
                return -1;
            }
            offsetSeconds = named.getTotalSeconds();
        }
        int sign = skip('+') ? 1 : skip('-') ? -1 : 0;
        return sign == 0 || offset(sign) ? hour : -1;
    }

    private boolean offset(int sign) {
        int hours = number();
        int minutes = digitCount == 4 ? hours % 100 : 0;
        if (digitCount == 4) {
            hours /= 100;
        } else if (skip(':')) {
            minutes = twoDigits();
        }
        if ((hours | minutes) < 0 || hours > 17 || minutes > 59) {
            return false;
        }
        offsetSeconds = sign * (hours * 3600 + minutes * 60);
        if (skip('[') && bytes[end - 1] == ']') {
            at = end;
        }
        return true;
    }

    private byte separator() {
        boolean found = at < end && (bytes[at] == '-' || bytes[at] == '/' || bytes[at] == '.' || bytes[at] == ' ');
        return found ? bytes[at++] : 0;
    }

    private boolean skip(char expected) {
        boolean found = at < end && bytes[at] == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpaces() {
        while (at < end && bytes[at] <= ' ') {
            at++;
        }
    }

    private boolean isLetter() {
        return at < end && (bytes[at] | 0x20) >= 'a' && (bytes[at] | 0x20) <= 'z';
    }

    private String word() {
        int start = at;
        while (isLetter()) {
            at++;
        }
        return new String(bytes, start, at - start, ISO_8859_1);
    }

    private int twoDigits() {
        int value = number();
        return digitCount == 2 ? value : -1;
    }

    /** Reads up to nine digits, or gives -1 for none. */
    private int number() {
        int start = at;
        int stop = Math.min(end, start + 9);
        int value = 0;
        int next = start;
        for (; next < stop && bytes[next] >= '0' && bytes[next] <= '9'; next++) {
            value = value * 10 + (bytes[next] - '0');
        }
        at = next;
        digitCount = next - start;
        return digitCount == 0 ? -1 : value;
    }
}
