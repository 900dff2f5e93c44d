package dev.gnomon.datasets.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Finds what separates the fields of a text. */
public final class Delimiters {
    /** Stands for any run of spaces. */
    public static final char SPACES = ' ';

    /** A comma comes after those that may have decimal commas between them. */
    private static final char[] CANDIDATES = {'\t', ';', ',', '|', SPACES};

    private static final int MOST_ROWS = 30;

    private Delimiters() {}

    /** Returns the first candidate that most rows of numbers hold, preferring one that a line of names holds too. */
    public static char of(List<String> lines) {
        List<String> numeric = new ArrayList<>();
        List<String> worded = new ArrayList<>();
        for (int i = 0; i < lines.size() && numeric.size() < MOST_ROWS; i++) {
            String line = lines.get(i);
            if (!line.isBlank()) {
                (isNumeric(line) && !line.startsWith("#") ? numeric : worded).add(line);
            }
        }
        List<String> rows = numeric.isEmpty() ? worded : numeric;
        char unconfirmed = 0;
        for (char candidate : CANDIDATES) {
            if (2 * holding(rows, candidate) > rows.size()) {
                if (holding(worded, candidate) > 0 && (candidate != SPACES || unconfirmed == 0 || isAligned(rows))) {
                    return candidate;
                }
                unconfirmed = unconfirmed == 0 ? candidate : unconfirmed;
            }
        }
        if (unconfirmed != 0) {
            return unconfirmed;
        }
        return holding(lines, ';') > holding(lines, ',') ? ';' : ',';
    }

    private static boolean isNumeric(String line) {
        int lead = 0;
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i);
            lead += Character.isDigit(character) ? 2 : Character.isLetter(character) ? -1 : 0;
        }
        return lead > 0;
    }

    /** One space may be that within a stamp, and those after commas are padding. */
    private static boolean isAligned(List<String> rows) {
        String row = rows.get(rows.size() - 1).strip();
        return row.indexOf(' ') != row.lastIndexOf(' ') && !row.contains(", ");
    }

    private static int holding(List<String> lines, char delimiter) {
        int count = 0;
        for (String line : lines) {
            boolean quoted = false;
            int at = 0;
            while (at < line.length() && (quoted || line.charAt(at) != delimiter)) {
                quoted ^= line.charAt(at++) == '"';
            }
            count += at < line.length() ? 1 : 0;
        }
        return count;
    }
}
