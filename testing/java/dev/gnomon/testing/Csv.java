package dev.gnomon.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A plain CSV file, read with none of the code under test. */
public record Csv(List<String> header, List<String[]> rows) {
    public static Csv read(Path file) {
        try {
            return parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Csv parse(String text) {
        List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
        return new Csv(List.of(lines.get(0)), lines.subList(1, lines.size()));
    }

    public int size() {
        return rows.size();
    }

    public List<String> texts(String name) {
        int column = header.indexOf(name);
        if (column < 0) {
            throw new AssertionError("no column " + name + " in " + header);
        }
        return rows.stream().map(row -> row[column]).toList();
    }

    /** Returns a column, with NaN for an empty cell. */
    public double[] numbers(String name) {
        return texts(name).stream()
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
