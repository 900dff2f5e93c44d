package dev.gnomon.datasets.internal.calibration;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Table;
import dev.gnomon.quality.Logbook;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;

/** The small CSV files of a station's keeper. A time with no offset is in the station's zone. */
public final class LogbookFiles {
    private static final int DATE_LENGTH = "2021-06-30".length();

    private LogbookFiles() {}

    /** Adds the rows of {@code start, end}, both included; a bare date is its whole day. */
    public static Logbook withExclusions(Logbook logbook, Path file, ZoneId zone) {
        Table table = Table.read(file);
        int start = table.require("start");
        int end = table.require("end");
        Logbook result = logbook;
        for (int row = 0; row < table.size(); row++) {
            Logbook before = result;
            String first = table.text(row, start);
            String last = table.text(row, end);
            result = table.explain(
                    row, () -> before.withExclusion(instant(first, zone, false), instant(last, zone, true)));
        }
        return result;
    }

    /** Adds the rows of {@code time} and, where it is noted, {@code ratio}: the reference DNI after over before. */
    public static Logbook withCleanings(Logbook logbook, Path file, ZoneId zone) {
        Table table = Table.read(file);
        int time = table.require("time");
        int ratio = table.find("ratio");
        Logbook result = logbook;
        for (int i = 0; i < table.size(); i++) {
            int row = i;
            Logbook before = result;
            Instant when = table.explain(row, () -> instant(table.text(row, time), zone, false));
            result = ratio < 0 || table.text(row, ratio).isEmpty()
                    ? before.withCleaning(when)
                    : table.explain(row, () -> before.withCleaning(when, table.number(row, ratio)));
        }
        return result;
    }

    private static Instant instant(String text, ZoneId zone, boolean isEnd) {
        try {
            if (text.length() <= DATE_LENGTH) {
                Instant midnight = LocalDate.parse(text)
                        .plusDays(isEnd ? 1 : 0)
                        .atStartOfDay(zone)
                        .toInstant();
                return midnight.minusMillis(isEnd ? 1 : 0);
            }
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replaceFirst(" ", "T"), OffsetDateTime::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.atZone(zone).toInstant() : Instant.from(time);
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "\"" + text + "\" is not a time; write it as 2021-06-30 14:05, or give a date alone", e);
        }
    }
}
