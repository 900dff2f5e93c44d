package dev.gnomon.datasets.internal.text;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.gnomon.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A small CSV file with a header, held in memory: cases, curves and logs. Every error names the file and the line. */
public final class Table {
    private final Path file;
    private final List<String> header;
    private final List<CsvRecord> rows;

    private Table(Path file, List<String> header, List<CsvRecord> rows) {
        this.file = file;
        this.header = header;
        this.rows = rows;
    }

    /** Reads a file. Blank lines and those that start with {@code #} are passed over. */
    public static Table read(Path file) {
        List<CsvRecord> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .commentStrategy(CommentStrategy.SKIP)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(TextFiles.read(file))) {
            reader.stream()
                    .filter(row -> !String.join("", row.getFields()).isBlank())
                    .forEach(rows::add);
        } catch (IOException | CsvParseException e) {
            throw new InputException(file + " is not valid CSV: " + e.getMessage(), e);
        }
        if (rows.size() < 2) {
            throw new InputException(file + " has no rows; give a header line and at least one row");
        }
        return new Table(
                file, rows.remove(0).getFields().stream().map(String::strip).toList(), rows);
    }

    /** Returns the column names. */
    public List<String> header() {
        return header;
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns a column's position, whatever its case, or -1. */
    public int find(String name) {
        for (int column = 0; column < header.size(); column++) {
            if (header.get(column).equalsIgnoreCase(name)) {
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
        return column < rows.get(row).getFieldCount()
                ? rows.get(row).getField(column).strip()
                : "";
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
        return file + ", line " + rows.get(row).getStartingLineNumber() + ": ";
    }
}
