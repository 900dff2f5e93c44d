package dev.gnomon.cli.internal.report;

import java.util.Locale;

/** Numbers as a report writes them, with a dash for one that is missing. */
public final class Figures {
    private Figures() {}

    /** Writes a number such as 1,234.5. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        String digits = String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value));
        return value < 0 && !isZero(digits) ? "−" + digits : digits;
    }

    /** Writes a number such as +1.2. */
    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 && !isZero(text) ? "+" + text : text;
    }

    private static boolean isZero(String digits) {
        return digits.chars().noneMatch(digit -> digit >= '1' && digit <= '9');
    }
}
