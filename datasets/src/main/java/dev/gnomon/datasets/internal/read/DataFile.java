package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.columns.Channel;
import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.datasets.internal.time.TimeFields;
import dev.gnomon.internal.Workers;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table that has been recognised: a file, or a member or sheet of one.
 *
 * @param format the format's name, for people
 * @param columns from each requested name that the file has to the file's own name
 * @param place what the file itself says of its site
 * @param clock the zone of its first stamp, and what the file or its format says of its label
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
        Details details,
        Opener opener) {

    /**
     * How a table was understood.
     *
     * @param name the source's, and then that of the member or sheet
     * @param order of its dates, unless they show their own
     * @param zoneFixed whether the stamps or the format give the zone, so that the station's has no say
     */
    public record Details(
            String name,
            Heading heading,
            TimeFields time,
            @Nullable DateOrder order,
            List<Channel> channels,
            boolean zoneFixed) {}

    /** Reads a file's records in the file's own order, in standard units. */
    public interface Opener {
        /** Starts reading; bad rows and progress go to the log. */
        Blocks open(Workers workers, ReadLog log);
    }
}
