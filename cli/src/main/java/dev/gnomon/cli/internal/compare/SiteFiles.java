package dev.gnomon.cli.internal.compare;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.datasets.internal.read.DataFile;
import dev.gnomon.datasets.internal.read.LocalSource;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.sun.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inputs of one site, and which of them hold each column. A column is {@code NAME} or {@code INPUT:NAME}. */
final class SiteFiles {
    /** About 10 km. */
    private static final double SAME_SITE_DEG = 0.1;

    private final List<Path> paths;
    private final Collection<String> columns;
    private final List<Input> inputs = new ArrayList<>();

    private record Input(Path path, Station station, StationData data) {}

    /** Files that are read as one series, under one station file. */
    record Group(List<Path> paths, Station station) {}

    /** Looks at the start of each file. An input with no station file of its own takes the first that another has. */
    SiteFiles(List<Path> paths, Collection<String> columns, StationOptions options, Console console) {
        this.paths = paths;
        this.columns = columns;
        Path described = paths.stream()
                .filter(path -> StationFile.find(path) != null)
                .findFirst()
                .orElse(paths.get(0));
        Path commonFile = StationFile.find(described);
        Station common = options.station(described, console);
        List<String> names = columns.stream().map(this::nameOf).distinct().toList();
        for (Path path : paths) {
            Path ownFile = StationFile.find(path);
            Station station = ownFile == null || ownFile.equals(commonFile) ? common : options.station(path, console);
            Request request = new Request(station, names, List.of(), false);
            inputs.add(new Input(path, station, new StationData(List.of(path), request, console)));
        }
    }

    /** Returns the place that the station files, or else the data files, give. */
    Station.Place place() {
        List<Input> located = inputs.stream()
                .filter(input -> input.data.station().place().site() != null)
                .toList();
        Input first = located.isEmpty() ? inputs.get(0) : located.get(0);
        for (Input other : located) {
            Site here = first.data.station().place().requireSite();
            Site there = other.data.station().place().requireSite();
            if (Math.hypot(here.latitudeDeg() - there.latitudeDeg(), here.longitudeDeg() - there.longitudeDeg())
                    > SAME_SITE_DEG) {
                throw new InputException(first.path + " and " + other.path
                        + " are from different places; give --sites to compare within each and rank them together");
            }
        }
        return first.data.station().place();
    }

    void protectFrom(ReportOption report) {
        inputs.forEach(input -> report.protect(input.data));
    }

    boolean has(String column) {
        return !holders(column).isEmpty();
    }

    /** Returns the names of all columns, as the files have them. */
    Stream<String> ownNames() {
        return inputs.stream()
                .flatMap(input -> input.data.archive().files().stream())
                .flatMap(file -> file.details().heading().names().stream())
                .filter(name -> !name.isEmpty());
    }

    /** Tells whether a column is read from a result, although another input has one of that name. */
    boolean prefersResult(String column) {
        return holders(column).size() < candidates(column).size();
    }

    /** Returns the files that hold a column: whole inputs where all their files do. */
    Group groupOf(String column) {
        List<Input> holders = holders(column);
        String name = nameOf(column);
        List<Path> files = holders.stream()
                .flatMap(input -> filesWith(name, input))
                .distinct()
                .toList();
        return new Group(files, holders.get(0).station);
    }

    /** Returns a column's name without its input. */
    String nameOf(String column) {
        Path input = inputOf(column);
        return input == null ? column : column.substring(prefixOf(column, input).length());
    }

    private @Nullable Path inputOf(String column) {
        return paths.stream()
                .filter(path -> !prefixOf(column, path).isEmpty())
                .findFirst()
                .orElse(null);
    }

    private static String prefixOf(String column, Path input) {
        return Stream.of(input + ":", input + "/:", "./" + input + ":", input.getFileName() + ":")
                .filter(column::startsWith)
                .findFirst()
                .orElse("");
    }

    /** A corrected column has the name of the raw one, so a result wins over the files that it was made from. */
    private List<Input> holders(String column) {
        List<Input> candidates = candidates(column);
        List<Input> results = candidates.stream()
                .filter(input -> input.data.archive().files().get(0).result())
                .toList();
        return results.isEmpty() ? candidates : results;
    }

    /** A bare name means the inputs that have it, apart from those that are asked for it by name. */
    private List<Input> candidates(String column) {
        Path named = inputOf(column);
        String name = nameOf(column);
        List<Path> taken = columns.stream()
                .filter(other -> nameOf(other).equals(name))
                .map(this::inputOf)
                .filter(Objects::nonNull)
                .toList();
        return inputs.stream()
                .filter(input -> named == null ? !taken.contains(input.path) : input.path.equals(named))
                .filter(input -> input.data.archive().columns().contains(name))
                .toList();
    }

    private static Stream<Path> filesWith(String name, Input input) {
        List<DataFile> all = input.data.archive().files();
        List<DataFile> with =
                all.stream().filter(file -> file.columns().containsKey(name)).toList();
        return with.size() == all.size()
                ? Stream.of(input.path)
                : with.stream().map(file -> file.source() instanceof LocalSource local ? local.path() : input.path);
    }
}
