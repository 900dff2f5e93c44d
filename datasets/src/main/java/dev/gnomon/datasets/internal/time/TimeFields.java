package dev.gnomon.datasets.internal.time;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Where a row keeps its stamp.
 *
 * @param fields the position of each part that it has
 * @param fixedYear the year, for rows that have none of their own
 */
public record TimeFields(Map<Part, Integer> fields, int fixedYear) {
    /** What a field holds of a stamp. */
    public enum Part {
        /** A date as text, with or without its time. */
        TEXT,
        /** A spreadsheet's serial number, a count since 1970, or digits such as 202106301200. */
        NUMBER,
        YEAR,
        MONTH,
        /** The day of the month, or of the year if there is no month. */
        DAY,
        /** A time of day: 9:05, 905, or a share of the day. */
        CLOCK,
        HOUR,
        MINUTE,
        SECOND
    }

    /** Describes a stamp whose parts stand side by side. */
    public static TimeFields from(int firstField, Part... parts) {
        Map<Part, Integer> fields = new EnumMap<>(Part.class);
        for (int i = 0; i < parts.length; i++) {
            fields.put(parts[i], firstField + i);
        }
        return new TimeFields(fields, 0);
    }

    /** Returns these fields and one more. */
    public TimeFields with(Part part, int field) {
        Map<Part, Integer> more = new EnumMap<>(fields);
        more.put(part, field);
        return new TimeFields(more, fixedYear);
    }

    /** Returns the same parts at other positions. */
    public TimeFields moved(IntUnaryOperator newField) {
        Map<Part, Integer> moved = new EnumMap<>(fields);
        moved.replaceAll((part, field) -> newField.applyAsInt(field));
        return new TimeFields(moved, fixedYear);
    }

    /** Returns a part's position, or -1. */
    public int field(Part part) {
        return fields.getOrDefault(part, -1);
    }

    /** Returns the position of the rightmost part. */
    public int lastField() {
        int last = 0;
        for (int field : fields.values()) {
            last = Math.max(last, field);
        }
        return last;
    }
}
