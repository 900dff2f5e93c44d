package dev.gnomon.datasets.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A column's name, taken apart.
 *
 * @param words its words and numbers in lower case, without the unit
 * @param unit the unit from the row of units, else from the name
 */
public record ColumnName(List<String> words, @Nullable Unit unit) {
    private static final int LONGEST_NAME = 200;
    private static final int MOST_UNIT_PIECES = 3;

    /** Takes apart a name such as {@code Pressure_mBar_Avg} or {@code Global (uncorrected) [W/m^2]}. */
    public static ColumnName of(String name, String unitCell) {
        List<String> pieces = split(name.substring(0, Math.min(name.length(), LONGEST_NAME)));
        List<String> words = new ArrayList<>();
        Unit named = null;
        for (int at = 0; at < pieces.size(); ) {
            int length = at == 0 || named != null ? 0 : unitLength(pieces, at);
            if (length > 0) {
                named = Unit.find(String.join("", pieces.subList(at, at + length)));
                at += length;
            } else {
                addWords(pieces.get(at++), words);
            }
        }
        // Campbell's program generator joins these units to the name.
        String start = pieces.isEmpty() ? "" : pieces.get(0).toLowerCase(Locale.ROOT);
        Unit joined = start.equals("airtf") ? Unit.FAHRENHEIT : start.equals("slrkw") ? Unit.KILOWATT : named;
        Unit stated = Unit.find(unitCell);
        return new ColumnName(words, stated != null ? stated : joined);
    }

    private static int unitLength(List<String> pieces, int at) {
        for (int length = Math.min(MOST_UNIT_PIECES, pieces.size() - at); length > 0; length--) {
            if (Unit.find(String.join("", pieces.subList(at, at + length))) != null) {
                return length;
            }
        }
        return 0;
    }

    private static List<String> split(String name) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= name.length(); at++) {
            if (at == name.length() || " _,.-/()[]{}\u00a0".indexOf(name.charAt(at)) >= 0) {
                if (at > start) {
                    pieces.add(name.substring(start, at));
                }
                start = at + 1;
            }
        }
        return pieces;
    }

    /** Parts words at signs, between letters and digits, and at the capitals of {@code AirTemp} and {@code DNICalc}. */
    private static void addWords(String piece, List<String> words) {
        int start = 0;
        for (int at = 0; at <= piece.length(); at++) {
            boolean sign = at == piece.length() || !Character.isLetterOrDigit(piece.charAt(at));
            if (sign || (at > start && startsWord(piece, at))) {
                if (at > start) {
                    words.add(piece.substring(start, at).toLowerCase(Locale.ROOT));
                }
                start = sign ? at + 1 : at;
            }
        }
    }

    private static boolean startsWord(String piece, int at) {
        char before = piece.charAt(at - 1);
        char here = piece.charAt(at);
        boolean lowerNext = at + 1 < piece.length() && Character.isLowerCase(piece.charAt(at + 1));
        return Character.isDigit(before) != Character.isDigit(here)
                || (Character.isUpperCase(here) && (Character.isLowerCase(before) || lowerNext));
    }
}
