package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.station.Station;
import java.util.List;

/**
 * What a command wants from its data files.
 *
 * @param columns standard names, or names as the files have them; those that no file has are left out
 * @param required those that some file must have; a row with one of them unreadable is a bad row
 * @param raw whether the readings must be uncorrected, so that Gnomon's own results are refused even by name
 * @param survey whether the files are only looked at, so that what they leave open is a warning and not an error
 */
public record Request(Station station, List<String> columns, List<String> required, boolean raw, boolean survey) {
    /** Asks for data to work on. */
    public Request(Station station, List<String> columns, List<String> required, boolean raw) {
        this(station, columns, required, raw, false);
    }

    /** Returns this request as it applies to a result of Gnomon's, whose names and units are not the logger's. */
    public Request ofResult() {
        return new Request(station.with(Station.UNKNOWN.layout()), columns, required, false, survey);
    }
}
