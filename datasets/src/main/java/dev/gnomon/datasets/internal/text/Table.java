package dev.gnomon.datasets.internal.text;

import dev.gnomon.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** A small table, held in memory: cases, curves and logs. Every error names the file and the line. */
public final class Table {
    private final Path file;
    private final List<String> header;
    private final List<TableText.Row> rows;

    private Table(Path file, TableText text) {
        this.file = file;
        this.header = text.header();
        this.rows = text.rows();
    }

    /** Reads delimited text or a workbook's first sheet. Titles, units, blank lines and comments are passed over. */
    public static Table read(Path file) {
        return new Table(file, TableText.read(file));
    }

    /** Returns the column names. */
    public List<String> header() {
        return header;
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns a column's position, whatever its case and spaces, or -1. */
    public int find(String name) {
        if (header.contains(name)) {
            return header.indexOf(name);
        }
        for (int column = 0; column < header.size(); column++) {
            if (key(header.get(column)).equals(key(name))) {
                return column;
            }
        }
        return -1;
    }

    /** Returns a column's position, or says that it is needed. */
    public int require(String name) {
        if (find(name) < 0) {
            throw new InputException(
                    file + " has no column \"" + name + "\"; its columns are " + String.join(", ", header));
        }
        return find(name);
    }

    /** Returns a cell, empty if the row ends before it. */
    public String text(int row, int column) {
        return Cells.at(rows.get(row).cells(), column);
    }

    /** Returns a cell that must hold a number. */
    public double number(int row, int column) {
        double value = Numbers.parse(text(row, column));
        if (!Double.isFinite(value)) {
            String name = column < header.size() ? header.get(column) : "column " + (column + 1);
            throw new InputException(where(row) + name + " is \"" + text(row, column) + "\"; give a number");
        }
        return value;
    }

    /** Returns a row's number in a column, or the fallback if the table has no such column. */
    public double number(int row, String name, double fallback) {
        return find(name) < 0 ? fallback : number(row, find(name));
    }

    /** Returns a column that must hold numbers. */
    public double[] numbers(int column) {
        double[] values = new double[rows.size()];
        Arrays.setAll(values, row -> number(row, column));
        return values;
    }

    /** Returns a column that must be there and hold numbers. */
    public double[] numbers(String name) {
        return numbers(require(name));
    }

    /** Runs a step that may refuse the table's values, and adds the file to its message. */
    public <T> T explain(Supplier<T> step) {
        return explain(file + ": ", step);
    }

    /** Runs a step that may refuse a row's values, and adds the file and the line to its message. */
    public <T> T explain(int row, Supplier<T> step) {
        return explain(where(row), step);
    }

    private <T> T explain(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith(file.toString())
                    ? e
                    : new InputException(place + e.getMessage(), e);
        }
    }

    private String where(int row) {
        return file + ", line " + rows.get(row).line() + ": ";
    }

    /** Names match as words, and a unit in brackets is no part of one. */
    private static String key(String name) {
        return name.replaceFirst("\\s*[(\\[].*", "").replaceAll("[ _-]", "").toLowerCase(Locale.ROOT);
    }
}
