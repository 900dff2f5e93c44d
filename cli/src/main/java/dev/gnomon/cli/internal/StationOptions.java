package dev.gnomon.cli.internal;

import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.series.Label;
import dev.gnomon.series.internal.Period;
import dev.gnomon.sun.Site;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin with the flags that describe a station and choose a period. */
public final class StationOptions {
    @Option(
            names = "--station",
            paramLabel = "FILE",
            order = 50,
            description = "The station file. Default: station.toml in or beside the first input.")
    private @Nullable Path file;

    @Option(
            names = "--latitude",
            paramLabel = "DEG",
            order = 51,
            description = "North positive. This and the next five override the station file.")
    private @Nullable Double latitudeDeg;

    @Option(names = "--longitude", paramLabel = "DEG", order = 52, description = "East positive.")
    private @Nullable Double longitudeDeg;

    @Option(names = "--altitude", paramLabel = "M", order = 53, description = "Above sea level.")
    private @Nullable Double altitudeM;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            order = 54,
            description = "Of stamps with no offset: UTC, -08:00 or a name such as Europe/Madrid.")
    private @Nullable ZoneId zone;

    @Option(
            names = "--label",
            paramLabel = "LABEL",
            order = 55,
            description = "What a stamp marks in its interval: start, middle or end (the default).")
    private @Nullable Label label;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            order = 55,
            description =
                    "Of dates such as 01/02/2021, if the files leave it open: day-first, month-first or year-first.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            order = 56,
            description = "The first day, in station time, as 2021-06-30.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", order = 57, description = "The last day, which is included.")
    private @Nullable LocalDate to;

    /** Reads the station file, which is looked for at the input if none is named, and lays the flags over it. */
    public Station station(@Nullable Path firstInput, Console console) {
        if (from != null && to != null && from.isAfter(to)) {
            throw console.badUsage("--from " + from + " is after --to " + to + "; swap them");
        }
        console.fromFlags(() -> new Site(orZero(latitudeDeg), orZero(longitudeDeg), orZero(altitudeM)));
        Path found = file != null || firstInput == null ? file : StationFile.find(firstInput);
        Station stated = found == null ? Station.UNKNOWN : StationFile.read(found);
        return stated.with(stated.layout().with(dateOrder))
                .with(
                        new Station.Place(null, latitudeDeg, longitudeDeg, altitudeM).or(stated.place()),
                        new Station.Clock(zone, label, null).or(stated.clock()));
    }

    /** Returns the chosen days as instants. */
    public Period period(ZoneId stationZone) {
        return Period.ofDays(from, to, stationZone);
    }

    /** Returns the first day, if one is given. */
    public @Nullable LocalDate from() {
        return from;
    }

    /** Returns the last day, if one is given. */
    public @Nullable LocalDate to() {
        return to;
    }

    private static double orZero(@Nullable Double value) {
        return Objects.requireNonNullElse(value, 0.0);
    }
}
