package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.station.Station;
import java.util.List;

/**
 * What a command wants from its data files.
 *
 * @param columns standard names, or names as the files have them; those that no file has are left out
 * @param required those that each file must have; a row with one of them unreadable is a bad row
 * @param raw whether the readings must be uncorrected, so that Gnomon's own results are refused even by name
 */
public record Request(Station station, List<String> columns, List<String> required, boolean raw) {}
