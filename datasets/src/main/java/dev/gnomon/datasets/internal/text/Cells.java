package dev.gnomon.datasets.internal.text;

import java.util.List;

/** First looks at cells, by which titles, names and data are told apart. */
public final class Cells {
    private Cells() {}

    /** Tells whether a cell looks like a number, a date or a time: it starts as one, and is mostly digits. */
    public static boolean isValue(String cell) {
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
            return false;
        }
        int lead = 0;
        for (int i = 0; i < cell.length(); i++) {
            char character = cell.charAt(i);
            lead += Character.isDigit(character) ? 1 : Character.isLetter(character) ? -1 : 0;
        }
        return lead > 0;
    }

    /** Counts the cells that look like values. */
    public static int values(List<String> cells) {
        int count = 0;
        for (String cell : cells) {
            count += isValue(cell) ? 1 : 0;
        }
        return count;
    }

    /** Counts the cells that are not empty. */
    public static int filled(List<String> cells) {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns a cell, empty if the row ends before it. */
    public static String at(List<String> cells, int field) {
        return field >= 0 && field < cells.size() ? cells.get(field) : "";
    }

    /** Returns the name of a column that has none, from its position counted from 0. */
    public static String unnamed(int field) {
        return "column " + (field + 1);
    }

    /** Tells whether a name is one that {@link #unnamed} gives. */
    public static boolean isUnnamed(String name) {
        return name.startsWith("column ") && isValue(name.substring("column ".length()));
    }
}
