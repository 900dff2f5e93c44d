package dev.gnomon.datasets.internal.time;

import static dev.gnomon.datasets.internal.time.TimeFields.Part.CLOCK;
import static dev.gnomon.datasets.internal.time.TimeFields.Part.DAY;
import static dev.gnomon.datasets.internal.time.TimeFields.Part.HOUR;
import static dev.gnomon.datasets.internal.time.TimeFields.Part.MINUTE;
import static dev.gnomon.datasets.internal.time.TimeFields.Part.MONTH;
import static dev.gnomon.datasets.internal.time.TimeFields.Part.NUMBER;
import static dev.gnomon.datasets.internal.time.TimeFields.Part.SECOND;
import static dev.gnomon.datasets.internal.time.TimeFields.Part.TEXT;
import static dev.gnomon.datasets.internal.time.TimeFields.Part.YEAR;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold a table's stamps, from their names and from its first rows. */
public final class TimeColumns {
    private static final List<String> TIME_WORDS = List.of(
            "time", "date", "stamp", "epoch", "unix", "utc", "zeit", "datum", "fecha", "hora", "heure", "period");

    private final List<String> header;
    private final List<String> keys = new ArrayList<>();
    private final List<List<String>> rows;

    /** Starts on a table; a column with no name has an empty one. */
    public TimeColumns(List<String> header, List<List<String>> rows) {
        this.header = header;
        this.rows = rows;
        for (String name : header) {
            keys.add(key(name));
        }
    }

    /** Tells whether a name is one that stamps or their parts go by. */
    public static boolean isTimeName(String name) {
        String key = key(name);
        for (String word : TIME_WORDS) {
            if (key.contains(word)) {
                return true;
            }
        }
        return key.equals("year") || key.equals("doy") || key.equals("ts") || key.equals("t");
    }

    /** Tells whether a cell holds a date, in any order. */
    public static boolean isDate(String cell) {
        return isDate(cell, false);
    }

    private static boolean isDate(String cell, boolean withTime) {
        if (cell.length() < 6 || cell.length() > 60) {
            return false;
        }
        Line line = Line.of(cell, (byte) 0);
        for (DateOrder order : DateOrder.values()) {
            StampText text = new StampText(order);
            if (text.dateAndTime(line, 0) != Stamps.NONE) {
                return text.hasTime || !withTime;
            }
        }
        return false;
    }

    /**
     * Returns the fields, or null if the table has no stamps.
     *
     * @param stated the position of the column that the station file names, or -1
     */
    public @Nullable TimeFields find(int stated, String fileName) {
        if (stated >= 0) {
            TimeFields own = startingAt(stated, true);
            if (own != null) {
                return own;
            }
        }
        List<TimeFields> found = new ArrayList<>();
        for (int field = 0; field < header.size(); field++) {
            TimeFields time = startingAt(field, false);
            if (time != null && (stated < 0 || time.fields().containsValue(stated))) {
                found.add(time);
            }
        }
        TimeFields parts = fromParts();
        // A date with no time of day beside it is a last resort.
        List<TimeFields> whole = new ArrayList<>(found);
        whole.removeIf(time -> time.fields().size() == 1 && time.field(TEXT) >= 0 && !holds(time.field(TEXT), true));
        if (whole.isEmpty()) {
            return parts != null || found.isEmpty() ? parts : found.get(0);
        }
        return choose(whole, fileName);
    }

    private @Nullable TimeFields startingAt(int field, boolean stated) {
        TimeFields date;
        boolean complete;
        if (holds(field, false) && (stated || !isNumber(field) || isTimeName(header.get(field)))) {
            date = TimeFields.from(field, TEXT);
            complete = holds(field, true) && !isAlwaysMidnight(date);
        } else if ((stated || isTimeName(header.get(field))) && reads(TimeFields.from(field, NUMBER))) {
            date = TimeFields.from(field, NUMBER);
            complete = !isAlwaysMidnight(date);
        } else {
            return null;
        }
        TimeFields timed = complete ? null : withTimeOfDay(date, field);
        return timed == null ? date : timed;
    }

    private @Nullable TimeFields fromParts() {
        int year = named("year", "yr", "yyyy", "yearrtm", "jahr");
        int month = named("month", "mo", "mon", "monat");
        int day = month < 0 ? -1 : named("day", "dd", "dy", "tag");
        int dayOfYear = named("doy", "dayofyear", "jday", "julianday", "julian", "jd", "yday", "dayrtm", "day");
        if (year >= 0 && (day >= 0 || dayOfYear >= 0)) {
            TimeFields date = TimeFields.from(year, YEAR);
            return day >= 0
                    ? withTimeOfDay(date.with(MONTH, month).with(DAY, day), day)
                    : withTimeOfDay(date.with(DAY, dayOfYear), dayOfYear);
        }
        // A Campbell array: perhaps its number, then the year, the day of the year, and hours and minutes.
        for (int field = 0; field < 3 && field + 2 < header.size(); field++) {
            double first = Numbers.parse(Cells.at(rows.get(0), field));
            TimeFields array = TimeFields.from(field, YEAR, DAY, CLOCK);
            if (first >= 1950 && first <= 2100 && reads(array)) {
                TimeFields finer = array.with(SECOND, field + 3);
                if (!looksLikeMonthAndDay(field)) {
                    return stepsWithinMinutes(finer) ? finer : array;
                }
            }
        }
        return null;
    }

    /** An array stored several times a minute has the seconds next, which then give most rows one short step. */
    private boolean stepsWithinMinutes(TimeFields time) {
        Stamps stamps = Stamps.probe(time, null);
        List<Long> steps = new ArrayList<>();
        long previous = Stamps.NONE;
        for (List<String> row : rows) {
            long stamp = stamps.read(line(row));
            if (previous != Stamps.NONE && stamp > previous && stamp - previous <= 30_000) {
                steps.add(stamp - previous);
            }
            previous = stamp;
        }
        return steps.size() > 1 && 2 * Collections.frequency(steps, steps.get(steps.size() / 2)) > rows.size();
    }

    /** Year, month and day would also pass for year, day and time, but would give most rows the same stamp. */
    private boolean looksLikeMonthAndDay(int yearField) {
        int repeats = 0;
        for (int row = 1; row < rows.size(); row++) {
            repeats +=
                    Cells.at(rows.get(row), yearField + 2).equals(Cells.at(rows.get(row - 1), yearField + 2)) ? 1 : 0;
        }
        return 2 * repeats > rows.size() && Numbers.parse(Cells.at(rows.get(0), yearField + 1)) <= 12;
    }

    private @Nullable TimeFields withTimeOfDay(TimeFields date, int dateField) {
        int hour = named("hour", "hr", "hh", "h", "hours", "stunde");
        for (int field = 0; hour < 0 && field < keys.size(); field++) {
            // The MIDC's hourly files have HOUR-MST.
            String key = keys.get(field);
            hour = key.startsWith("hour") && ZoneNames.abbreviated(key.substring(4)) != null ? field : -1;
        }
        int minute = named("minute", "min", "mm", "mn", "minutes");
        int second = named("second", "sec", "ss", "seconds");
        List<TimeFields> tries = new ArrayList<>();
        if (hour >= 0 && minute >= 0) {
            tries.add(date.with(HOUR, hour).with(MINUTE, minute));
        }
        for (int step = 1; step < header.size(); step++) {
            int field = (dateField + step) % header.size();
            String key = keys.get(field);
            boolean named = key.startsWith("hhmm")
                    || key.startsWith("hourmin")
                    || key.equals("hrmn")
                    || key.equals("time")
                    || (step == 1 && ZoneNames.abbreviated(key) != null);
            if (Cells.at(rows.get(0), field).indexOf(':') > 0 || named) {
                tries.add(date.with(CLOCK, field));
            }
        }
        if (hour >= 0) {
            // Loggers also call 1230 the hour.
            boolean hhmm = false;
            for (List<String> row : rows) {
                hhmm |= Numbers.parse(Cells.at(row, hour)) > 24;
            }
            tries.add(date.with(hhmm ? CLOCK : HOUR, hour));
        }
        for (TimeFields time : tries) {
            if (reads(time)) {
                return second >= 0 && reads(time.with(SECOND, second)) ? time.with(SECOND, second) : time;
            }
        }
        return null;
    }

    /** Of several, takes one that settles its own zone or has the plain name, and otherwise asks. */
    private TimeFields choose(List<TimeFields> found, String fileName) {
        List<TimeFields> best = new ArrayList<>();
        List<String> names = new ArrayList<>();
        int bestRank = -1;
        for (TimeFields time : found) {
            int field = Math.max(time.field(TEXT), time.field(NUMBER));
            Stamps stamps = Stamps.probe(time, null);
            stamps.read(line(rows.get(0)));
            boolean zoned = stamps.ownOffset() != null || ZoneNames.spelledIn(header.get(field)) != null;
            boolean plain = List.of("time", "timestamp", "datetime", "tmstamp").contains(keys.get(field));
            int rank = (plain ? 4 : 0) + (zoned ? 2 : 0) + (keys.get(field).endsWith("end") ? 1 : 0);
            if (rank > bestRank) {
                best.clear();
                names.clear();
                bestRank = rank;
            }
            if (rank == bestRank && (best.isEmpty() || !agree(best.get(0), time))) {
                best.add(time);
                names.add('"' + (header.get(field).isEmpty() ? Cells.unnamed(field) : header.get(field)) + '"');
            }
        }
        if (best.size() > 1) {
            throw new InputException(fileName + " has more than one column of stamps: " + String.join(", ", names)
                    + "; choose one with time = " + names.get(0) + " under [columns] in the station file");
        }
        return best.get(0);
    }

    private boolean agree(TimeFields one, TimeFields other) {
        Line line = line(rows.get(0));
        return Stamps.probe(one, null).read(line) == Stamps.probe(other, null).read(line);
    }

    private boolean isAlwaysMidnight(TimeFields time) {
        Stamps stamps = Stamps.probe(time, null);
        for (List<String> row : rows) {
            if (stamps.read(line(row)) % WallClock.DAY_MILLIS != 0) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(int field, boolean withTime) {
        int count = 0;
        for (List<String> row : rows) {
            count += isDate(Cells.at(row, field), withTime) ? 1 : 0;
        }
        return 2 * count >= rows.size();
    }

    private boolean isNumber(int field) {
        return Double.isFinite(Numbers.parse(Cells.at(rows.get(0), field)));
    }

    private boolean reads(TimeFields time) {
        Stamps dayFirst = Stamps.probe(time, DateOrder.DAY_FIRST);
        Stamps monthFirst = Stamps.probe(time, DateOrder.MONTH_FIRST);
        int count = 0;
        for (List<String> row : rows) {
            Line line = line(row);
            count += dayFirst.read(line) != Stamps.NONE || monthFirst.read(line) != Stamps.NONE ? 1 : 0;
        }
        return 2 * count >= rows.size();
    }

    private static Line line(List<String> cells) {
        return Line.of(String.join("\0", cells), (byte) 0);
    }

    private int named(String... names) {
        for (String name : names) {
            if (keys.contains(name)) {
                return keys.indexOf(name);
            }
        }
        return -1;
    }

    /** Returns the letters of a name before any bracket, in lower case. */
    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char character : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (character == '(' || character == '[') {
                break;
            }
            if (Character.isLetter(character)) {
                key.append(character);
            }
        }
        return key.toString();
    }
}
