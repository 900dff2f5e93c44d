package dev.gnomon.datasets.internal.text;

import static dev.gnomon.datasets.internal.text.Words.EACH_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;

/** Reads the numbers in data files. */
public final class Numbers {
    /** What {@link #parse} gives for text that is neither a number nor a word for a missing one. */
    public static final double UNREADABLE = Double.POSITIVE_INFINITY;

    private static final Set<String> MISSING_WORDS =
            Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-", "inf", "-inf", "+inf");
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numbers() {}

    /** Returns a cell's value, NaN if it is marked missing, or {@link #UNREADABLE}. */
    public static double parse(String cell) {
        byte[] bytes = cell.getBytes(UTF_8);
        return parse(bytes, 0, bytes.length);
    }

    /** Returns a cell's value, NaN if it is marked missing, or {@link #UNREADABLE}. */
    public static double parse(byte[] bytes, int from, int to) {
        // Most cells are up to eight digits and a point, which are read at once with no branch on their length.
        int length = to - from;
        if (length < 1 || length > 8 || from + 8 > bytes.length) {
            return parseByDigit(bytes, from, to);
        }
        long digits = (Words.at(bytes, from) ^ ('0' * EACH_BYTE)) << (64 - 8 * length);
        long others = ((digits + 0x76 * EACH_BYTE) | digits) & (EACH_BYTE << 7);
        if (others == 0) {
            return eightDigits(digits);
        }
        long point = others >>> 7;
        if (Long.bitCount(others) > 1 || (digits & (0xff * point)) != ('.' ^ '0') * point || length == 1) {
            return parseByDigit(bytes, from, to);
        }
        long closedUp = ((digits & (point - 1)) << 8) | (digits & -(point << 8));
        return eightDigits(closedUp) / POWERS_OF_TEN[Long.numberOfLeadingZeros(others) >>> 3];
    }

    /** Joins neighbouring digits into pairs, then fours, then the whole. */
    private static int eightDigits(long digits) {
        long pairs = ((digits * (10 * 0x100 + 1)) >>> 8) & 0x00ff00ff00ff00ffL;
        long fours = ((pairs * (100 * 0x10000 + 1)) >>> 16) & 0x0000ffff0000ffffL;
        return (int) ((fours * (10_000 * 0x100000000L + 1)) >>> 32);
    }

    private static double parseByDigit(byte[] bytes, int from, int to) {
        // Up to 15 digits and a power of ten are both exact, so one division rounds correctly.
        boolean negative = from < to && bytes[from] == '-';
        int start = negative ? from + 1 : from;
        long digits = 0;
        int point = -1;
        for (int i = start; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (bytes[i] == '.' && point < 0) {
                point = i;
            } else {
                return parseRare(bytes, from, to);
            }
        }
        int count = to - start - (point < 0 ? 0 : 1);
        if (count == 0 || count > 15) {
            return from == to ? Double.NaN : parseRare(bytes, from, to);
        }
        double value = point < 0 ? (double) digits : digits / POWERS_OF_TEN[to - point - 1];
        return negative ? -value : value;
    }

    /** Tells whether a value is one of the codes by which loggers and networks mark a missing one. */
    public static boolean isMissingCode(double value) {
        if (value <= -999) {
            // A broken sensor's -1777.631 is a reading, and quality control must see it.
            return value <= -6999
                    || value == Math.rint(value)
                    || value == -999.9
                    || value == -999.99
                    || value == -999.999;
        }
        return value == 7999 || value == 6999 || value == 9999 || value == 9999.9 || value == 99_999;
    }

    private static double parseRare(byte[] bytes, int from, int to) {
        String cell = new String(bytes, from, to - from, UTF_8)
                .replace('"', ' ')
                .strip()
                .toLowerCase(Locale.ROOT);
        if (MISSING_WORDS.contains(cell)) {
            return Double.NaN;
        }
        // Java's own suffixes and hexadecimal forms are not numbers in a data file.
        char last = cell.charAt(cell.length() - 1);
        if ((last != '.' && !Character.isDigit(last)) || cell.indexOf('x') >= 0) {
            return UNREADABLE;
        }
        try {
            double value = JavaDoubleParser.parseDouble(cell);
            return Double.isFinite(value) ? value : UNREADABLE;
        } catch (NumberFormatException e) {
            return UNREADABLE;
        }
    }
}
