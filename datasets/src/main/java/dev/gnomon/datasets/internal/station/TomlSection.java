package dev.gnomon.datasets.internal.station;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Spelling;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.internal.Check;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a TOML file, read with types and ranges. Every error names the file and the line. */
public final class TomlSection {
    private final Path file;
    private final String title;
    private final @Nullable TomlTable table;

    private TomlSection(Path file, String title, @Nullable TomlTable table) {
        this.file = file;
        this.title = title;
        this.table = table;
    }

    /** Reads a file's top level. */
    public static TomlSection read(Path file) {
        return parse(file, TextFiles.read(file));
    }

    /** Reads a text's top level; {@code file} is what errors call it. */
    public static TomlSection parse(Path file, String text) {
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new InputException(file + ", line " + error.position().line() + ": this is not valid TOML ("
                    + error.getMessage() + "); write key = value, with text in double quotes and a point in numbers");
        }
        return new TomlSection(file, "", toml);
    }

    /** Returns the file that this section is in. */
    public Path file() {
        return file;
    }

    /** Returns the keys that are present. */
    public Set<String> keys() {
        return table == null ? Set.of() : table.keySet();
    }

    /** Refuses any other key, naming the nearest known one. */
    public TomlSection allow(Collection<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw error(
                        key,
                        "unknown key \"" + key + "\"" + (title.isEmpty() ? "" : " in [" + title + "]")
                                + "; the nearest known key is \"" + Spelling.nearest(key, known) + "\" (known here: "
                                + String.join(", ", known) + ")");
            }
        }
        return this;
    }

    /** Refuses any other key, naming the nearest known one. */
    public TomlSection allow(String... known) {
        return allow(Arrays.asList(known));
    }

    /** Returns a section within this one, empty if it is absent. */
    public TomlSection section(String key) {
        Object value = value(key);
        if (value != null && !(value instanceof TomlTable)) {
            throw error(key, key + " must be a section; write [" + key + "] on a line of its own");
        }
        return new TomlSection(file, title.isEmpty() ? key : title + "." + key, (TomlTable) value);
    }

    /** Returns a number within a range, or null if the key is absent. */
    public @Nullable Double number(String key, double min, double max, String unit) {
        Object value = value(key);
        return value == null ? null : at(key, () -> Check.range(key, asNumber(key, value), min, max, unit));
    }

    /** Returns a list of numbers, a lone number as a list of one, or null if the key is absent. */
    public double @Nullable [] numbers(String key) {
        Object value = value(key);
        if (value == null) {
            return null;
        }
        List<Object> items = value instanceof TomlArray array ? array.toList() : List.of(value);
        return at(
                key,
                () -> items.stream().mapToDouble(item -> asNumber(key, item)).toArray());
    }

    /** Returns a text, or null if the key is absent. */
    public @Nullable String text(String key) {
        Object value = value(key);
        if (value != null && !(value instanceof String)) {
            throw error(key, key + " must be text; put it in double quotes");
        }
        return (String) value;
    }

    /** Returns what a text means, or null if the key is absent. */
    public <T> @Nullable T text(String key, Function<String, T> parser) {
        String text = text(key);
        return text == null ? null : at(key, () -> parser.apply(text));
    }

    /** Returns a key's value as the TOML library has it, or null. */
    public @Nullable Object value(String key) {
        return table == null ? null : table.get(List.of(key));
    }

    /** Runs a step that may refuse a key's value, and adds the key's line to its message. */
    public <T> T at(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(where(key) + e.getMessage(), e);
        }
    }

    /** Returns an error at a key's line. */
    public InputException error(String key, String message) {
        return new InputException(where(key) + message);
    }

    private String where(String key) {
        TomlPosition position = table == null ? null : table.inputPositionOf(List.of(key));
        return file + (position == null ? "" : ", line " + position.line()) + ": ";
    }

    private static double asNumber(String key, Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new InputException(key + " must be a number, with no quotes or unit");
    }
}
