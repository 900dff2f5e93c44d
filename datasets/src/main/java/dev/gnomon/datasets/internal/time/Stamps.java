package dev.gnomon.datasets.internal.time;

import static dev.gnomon.datasets.internal.time.WallClock.DAY_MILLIS;

import dev.gnomon.datasets.internal.text.DecimalMark;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.time.TimeFields.Part;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads the stamp of each line. An instance keeps state from line to line, so it serves one thread. */
public final class Stamps {
    /** What {@link #read} gives for a line with no readable stamp. */
    public static final long NONE = Long.MIN_VALUE;

    /** What {@link #read} gives for a time that the zone leaves out when summer time begins. */
    public static final long SKIPPED = NONE + 1;

    /** 1970-01-01 in a spreadsheet's count of days. */
    private static final int SERIAL_OF_1970 = 25_569;

    private final int textField;
    private final int numberField;
    private final int yearField;
    private final int monthField;
    private final int dayField;
    private final int clockField;
    private final int hourField;
    private final int minuteField;
    private final int secondField;
    private final int lastField;
    private final int fixedYear;
    private final StampText text;
    private final WallClock clock;
    private final Calendar calendar = new Calendar();

    /** Makes a reader. With no order given, a date that does not show its own is read day first. */
    public Stamps(TimeFields time, @Nullable DateOrder order, WallClock clock) {
        textField = time.field(Part.TEXT);
        numberField = time.field(Part.NUMBER);
        yearField = time.field(Part.YEAR);
        monthField = time.field(Part.MONTH);
        dayField = time.field(Part.DAY);
        clockField = time.field(Part.CLOCK);
        hourField = time.field(Part.HOUR);
        minuteField = time.field(Part.MINUTE);
        secondField = time.field(Part.SECOND);
        lastField = time.lastField();
        fixedYear = time.fixedYear();
        text = new StampText(order);
        this.clock = clock;
    }

    /** Makes a reader for looking at stamps before their zone is known, which takes it to be UTC. */
    public static Stamps probe(TimeFields time, @Nullable DateOrder order) {
        return new Stamps(time, order, new WallClock(ZoneOffset.UTC, ""));
    }

    /** Returns a line's stamp in milliseconds since 1970-01-01T00:00Z, {@link #NONE} or {@link #SKIPPED}. */
    public long read(Line line) {
        if (line.fields() <= lastField) {
            return NONE;
        }
        long wall = textField >= 0 ? text.dateAndTime(line, textField) : numberField >= 0 ? counted(line) : date(line);
        if (wall != NONE && (clockField >= 0 || hourField >= 0)) {
            long time = clockField >= 0 ? clockTime(line) : hourAndMinute(line);
            wall = time < 0 ? NONE : wall - Math.floorMod(wall, DAY_MILLIS) + time;
        }
        if (wall == NONE) {
            return NONE;
        }
        return text.offsetSeconds == StampText.NO_OFFSET
                ? clock.toEpochMillis(wall)
                : wall - text.offsetSeconds * 1000L;
    }

    /** As {@link #read}, but a stamp at the very end of a row with too few fields may itself be cut short. */
    public long readWithin(Line line, int leastFields) {
        return line.fields() < leastFields && line.fields() == lastField + 1 ? NONE : read(line);
    }

    /** Returns the offset that the last stamp carried itself. */
    public @Nullable ZoneOffset ownOffset() {
        return text.offsetSeconds == StampText.NO_OFFSET ? null : ZoneOffset.ofTotalSeconds(text.offsetSeconds);
    }

    /** Tells whether a date has been met, such as 01/02/2021, whose form does not show its order. */
    public boolean metOpenDate() {
        return text.metOpenDate;
    }

    /** Tells whether a date has been met, such as 21-02-01, that could start with its year. */
    public boolean metShortYear() {
        return text.metShortYear;
    }

    private long date(Line line) {
        int year = yearField < 0 ? fixedYear : Calendar.fullYear(whole(line, yearField));
        return monthField < 0
                ? calendar.midnight(year, 0, whole(line, dayField))
                : calendar.ofMonth(year, whole(line, monthField), whole(line, dayField));
    }

    private long clockTime(Line line) {
        text.offsetSeconds = StampText.NO_OFFSET;
        for (int at = line.start(clockField); at < line.end(clockField); at++) {
            if (line.bytes()[at] == ':') {
                return text.timeOfDay(line, clockField);
            }
        }
        double value = number(line, clockField);
        if (value > 0 && value < 1) {
            return Math.round(value * 86_400) * 1000;
        }
        int hhmm = value == (int) value ? (int) value : -1;
        return Calendar.timeOfDay(hhmm / 100, hhmm % 100, secondField < 0 ? 0 : whole(line, secondField));
    }

    private long hourAndMinute(Line line) {
        if (minuteField < 0) {
            double hours = number(line, hourField);
            return hours >= 0 && hours <= 24 ? Math.round(hours * 3600) * 1000 : -1;
        }
        return Calendar.timeOfDay(
                whole(line, hourField), whole(line, minuteField), secondField < 0 ? 0 : whole(line, secondField));
    }

    /** The ranges of the kinds of number do not overlap for the years from 1982 to 2031. */
    private long counted(Line line) {
        double value = number(line, numberField);
        text.offsetSeconds = StampText.NO_OFFSET;
        if (value >= 18_000 && value < 80_000) {
            return Math.round((value - SERIAL_OF_1970) * 86_400) * 1000;
        }
        long digits = ((long) value) * (value < 1e10 ? 10_000 : value < 1e12 ? 100 : 1);
        if (digits >= 1.98e13 && digits < 2.1e13) {
            int date = (int) (digits / 1_000_000);
            int hhmmss = (int) (digits % 1_000_000);
            long midnight = calendar.ofMonth(date / 10_000, date / 100 % 100, date % 100);
            long time = Calendar.timeOfDay(hhmmss / 10_000, hhmmss / 100 % 100, hhmmss % 100);
            return midnight == NONE || time < 0 ? NONE : midnight + time;
        }
        for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000) {
            if (value >= 3.8e8 * perSecond && value < 4.1e9 * perSecond) {
                text.offsetSeconds = 0;
                return Math.round(value / perSecond * 1000);
            }
        }
        return NONE;
    }

    private static int whole(Line line, int field) {
        double value = number(line, field);
        return value == (int) value ? (int) value : -1;
    }

    private static double number(Line line, int field) {
        double value = line.number(field);
        return value == Numbers.UNREADABLE ? DecimalMark.EITHER.parse(line.text(field)) : value;
    }
}
