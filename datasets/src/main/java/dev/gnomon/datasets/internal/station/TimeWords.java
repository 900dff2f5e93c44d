package dev.gnomon.datasets.internal.station;

import dev.gnomon.InputException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Zones and steps as users type them. */
public final class TimeWords {
    private static final Pattern STEP = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(s|sec|min|h|d)");

    private TimeWords() {}

    /** Reads an offset or an IANA name. */
    public static ZoneId zone(String text) {
        try {
            return ZoneId.of(text.strip().toUpperCase(Locale.ROOT).equals("UTC") ? "Z" : text.strip())
                    .normalized();
        } catch (DateTimeException e) {
            throw new InputException(
                    "the zone \"" + text
                            + "\" is unknown; give UTC, an offset such as -08:00, or a name such as Europe/Madrid",
                    e);
        }
    }

    /** Reads a length of time from a millisecond to a day, such as {@code 10min}. */
    public static Duration step(String text) {
        Matcher matcher = STEP.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (matcher.matches()) {
            double unitMillis = switch (matcher.group(2)) {
                case "min" -> 60_000;
                case "h" -> 3_600_000;
                case "d" -> 86_400_000;
                default -> 1000;
            };
            long millis = Math.round(Double.parseDouble(matcher.group(1)) * unitMillis);
            if (millis >= 1 && millis <= 86_400_000) {
                return Duration.ofMillis(millis);
            }
        }
        throw new InputException("\"" + text + "\" is not a step; give one such as 10s, 1min or 1h, up to 1d");
    }

    /** Writes a step as {@link #step} reads it. */
    public static String of(Duration step) {
        long millis = step.toMillis();
        if (millis % 3_600_000 == 0) {
            return millis / 3_600_000 + "h";
        }
        if (millis % 60_000 == 0) {
            return millis / 60_000 + "min";
        }
        return millis % 1000 == 0 ? millis / 1000 + "s" : millis / 1000.0 + "s";
    }

    /** Writes a zone as {@link #zone} reads it. */
    public static String of(ZoneId zone) {
        return zone.getId().equals("Z") ? "UTC" : zone.getId();
    }
}
