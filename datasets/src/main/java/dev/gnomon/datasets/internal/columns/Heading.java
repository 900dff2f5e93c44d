package dev.gnomon.datasets.internal.columns;

import dev.gnomon.datasets.internal.text.Cells;
import java.util.List;
import java.util.Locale;

/**
 * What stands above a table's data.
 *
 * @param names as the file has them, and empty where it has none
 * @param meanings the names to recognise, which differ where a format has codes of its own
 * @param units the cells of the row of units, if there is one
 */
public record Heading(List<String> names, List<String> meanings, List<String> units) {
    /** Makes a heading of names alone. */
    public static Heading of(List<String> names) {
        return new Heading(names, names, List.of());
    }

    /** Returns a column's name for people. */
    public String name(int field) {
        return names.get(field).isEmpty() ? Cells.unnamed(field) : names.get(field);
    }

    /** Returns the position of the column that a user names, allowing for case and spaces, or -1. */
    public int indexOf(String typed) {
        int exact = names.indexOf(typed);
        // SRML's elements 2010 and 2011 can share their names with the year, which stands above the time of day.
        if (exact >= 0 && meanings.get(exact).isEmpty() && !typed.isEmpty()) {
            return names.lastIndexOf(typed);
        }
        String key = exact >= 0 ? "" : key(typed);
        for (int field = 0; exact < 0 && field < names.size(); field++) {
            if (key.equals(key(names.get(field))) || key.equals(key(Cells.unnamed(field)))) {
                return field;
            }
        }
        return exact;
    }

    private static String key(String name) {
        return name.replace(" ", "").replace("\u00a0", "").toLowerCase(Locale.ROOT);
    }
}
