package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.internal.Workers;
import java.util.Map;

/**
 * A file that a {@link Format} has recognised.
 *
 * @param format the format's name, for people
 * @param columns from each requested name that the file has to the file's own name
 * @param place what the file itself says of its site
 * @param clock what the file or its format says of its zone, label and step
 * @param firstEpochMillis the earliest stamp near the file's start
 * @param result whether Gnomon wrote it, with corrected values
 */
public record DataFile(
        Source source,
        String format,
        Map<String, String> columns,
        Station.Place place,
        Station.Clock clock,
        long firstEpochMillis,
        boolean result,
        Opener opener) {

    /** Reads a file's records in the file's own order, in standard units. */
    public interface Opener {
        /** Starts reading; bad rows and progress go to the log. */
        Blocks open(Workers workers, ReadLog log);
    }
}
