package dev.gnomon.datasets.internal.time;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Zones as they stand in column names and after stamps. */
public final class ZoneNames {
    private ZoneNames() {}

    /** Returns the offset for which an abbreviation stands. The American ones are those of NREL's MIDC. */
    public static @Nullable ZoneOffset abbreviated(String word) {
        return switch (word.toUpperCase(Locale.ROOT)) {
            case "UTC", "GMT", "Z" -> ZoneOffset.UTC;
            case "SAST", "CEST", "MESZ", "EET" -> ZoneOffset.ofHours(2);
            case "CET", "MEZ" -> ZoneOffset.ofHours(1);
            case "AST", "EDT" -> ZoneOffset.ofHours(-4);
            case "EST", "CDT" -> ZoneOffset.ofHours(-5);
            case "CST", "MDT" -> ZoneOffset.ofHours(-6);
            case "MST", "PDT" -> ZoneOffset.ofHours(-7);
            case "PST" -> ZoneOffset.ofHours(-8);
            case "AKST" -> ZoneOffset.ofHours(-9);
            case "HST" -> ZoneOffset.ofHours(-10);
            default -> null;
        };
    }

    /** Returns the offset that a text such as {@code Time (UTC)} or {@code Date, GMT-05:00} spells out. */
    public static @Nullable ZoneOffset spelledIn(String text) {
        String upper = text.toUpperCase(Locale.ROOT)
                .replace(" ", "")
                .replace('\u2212', '-')
                .replace('\u2013', '-');
        int at = Math.max(upper.indexOf("UTC"), upper.indexOf("GMT"));
        if (at < 0) {
            return null;
        }
        int end = at + 3;
        while (end < upper.length() && "+-:.0123456789".indexOf(upper.charAt(end)) >= 0) {
            end++;
        }
        String offset = upper.substring(at + 3, end);
        if (offset.length() < 2) {
            return ZoneOffset.UTC;
        }
        try {
            // The tz database counts westward: Etc/GMT+7 is seven hours behind UTC.
            return ZoneOffset.ofTotalSeconds(upper.startsWith("ETC/GMT", at - 4) ? -seconds(offset) : seconds(offset));
        } catch (DateTimeException | NumberFormatException e) {
            return null;
        }
    }

    /** After a point, 30 and 45 are minutes, as no zone is 0.3 or 0.45 hours from a whole one; 5 and 75 are decimals. */
    private static int seconds(String offset) {
        String text = offset.endsWith(".30") || offset.endsWith(".45") ? offset.replace('.', ':') : offset;
        if (text.indexOf('.') > 0) {
            return (int) Math.round(Double.parseDouble(text) * 3600);
        }
        boolean shortHour = text.indexOf(':') == 2 || text.length() == 4;
        return ZoneOffset.of(shortHour ? text.charAt(0) + "0" + text.substring(1) : text)
                .getTotalSeconds();
    }
}
