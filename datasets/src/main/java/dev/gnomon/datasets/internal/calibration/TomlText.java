package dev.gnomon.datasets.internal.calibration;

import dev.gnomon.internal.Check;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** Builds a TOML file line by line. */
final class TomlText {
    private final StringBuilder text = new StringBuilder();

    static String quoted(String value) {
        return "\"" + Toml.tomlEscape(value) + "\"";
    }

    /** Rounds, and drops the zeros at the end. */
    static String number(double value, int decimals) {
        return Check.plain(Double.parseDouble(String.format(Locale.ROOT, "%." + decimals + "f", value)));
    }

    static String numbers(double[] values, int decimals) {
        return Arrays.stream(values)
                .mapToObj(value -> number(value, decimals))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    void comment(String line) {
        text.append("# ").append(line).append('\n');
    }

    void section(String name, String remark) {
        text.append("\n[").append(name).append(remark.isEmpty() ? "]\n" : "]  # " + remark + "\n");
    }

    /** Adds a value that is already in TOML's form. */
    void put(String key, Object value) {
        text.append(key).append(" = ").append(value).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
