package dev.gnomon.datasets.internal.text;

/** Reads stamps in three fields: year, day of the year, and hours and minutes as one number such as 905 or 2400. */
public record DayOfYearStamps(int yearField, int dayField, int timeField, WallClock clock) implements Stamps {
    @Override
    public long read(Line line) {
        long midnight = clock.midnight(whole(line, yearField), 0, whole(line, dayField));
        int time = whole(line, timeField);
        if (midnight == NONE || time < 0 || time > 2400 || time % 100 > 59) {
            return NONE;
        }
        return clock.toEpochMillis(midnight + (time / 100 * 60 + time % 100) * 60_000L);
    }

    private static int whole(Line line, int field) {
        double value = field < line.fields() ? line.number(field) : -1;
        return value == (int) value ? (int) value : -1;
    }
}
