package dev.gnomon.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Loads the published coefficient tables that ship in the jar. */
public final class Tables {
    private Tables() {}

    /** Returns the columns of a comma-separated resource beside {@code owner}; {@code #} starts a comment line. */
    public static double[][] columns(Class<?> owner, String name) {
        List<String[]> rows = new ArrayList<>();
        InputStream resource = Objects.requireNonNull(owner.getResourceAsStream(name), name);
        try (var reader = new BufferedReader(new InputStreamReader(resource, UTF_8))) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                if (!line.startsWith("#")) {
                    rows.add(line.split(",", -1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double[][] columns = new double[rows.get(0).length][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = Double.parseDouble(rows.get(row)[column]);
            }
        }
        return columns;
    }
}
