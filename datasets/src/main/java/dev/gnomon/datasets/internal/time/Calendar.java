package dev.gnomon.datasets.internal.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** Finds the midnight of a date, and remembers the last because most rows share it. */
final class Calendar {
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2198;

    private int knownDate = -1;
    private long knownMidnight;

    /** Returns a date's midnight as if in UTC, or {@link Stamps#NONE}. With month 0, the day is that of the year. */
    long midnight(int year, int month, int day) {
        if (year < FIRST_YEAR || year > LAST_YEAR || month < 0 || month > 12 || day < 1 || day > 366) {
            return Stamps.NONE;
        }
        int date = (year * 16 + month) * 512 + day;
        if (date != knownDate) {
            boolean leap = Year.isLeap(year);
            if (day > (month > 0 ? Month.of(month).length(leap) : leap ? 366 : 365)) {
                return Stamps.NONE;
            }
            LocalDate local = month == 0 ? LocalDate.ofYearDay(year, day) : LocalDate.of(year, month, day);
            knownMidnight = local.toEpochDay() * WallClock.DAY_MILLIS;
            knownDate = date;
        }
        return knownMidnight;
    }

    /** As {@link #midnight}, for a date that must have a month. */
    long ofMonth(int year, int month, int day) {
        return month < 1 ? Stamps.NONE : midnight(year, month, day);
    }

    /** Two digits stand for 1970 to 2069. */
    static int fullYear(int year) {
        return year < 0 || year > 99 ? year : year + (year < 70 ? 2000 : 1900);
    }

    /** Returns the milliseconds since midnight, up to 24:00, or -1. */
    static long timeOfDay(int hour, int minute, int second) {
        long millis = ((hour * 60L + minute) * 60 + second) * 1000;
        return (hour | minute | second) < 0 || minute > 59 || second > 59 || millis > WallClock.DAY_MILLIS
                ? -1
                : millis;
    }
}
