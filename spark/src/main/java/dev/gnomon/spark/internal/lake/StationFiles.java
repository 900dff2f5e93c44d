package dev.gnomon.spark.internal.lake;

import dev.gnomon.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Where a station's settings are kept, within the folder of all stations. */
record StationFiles(Path usualStationFile, @Nullable Path stationFile, List<Path> calibrations, List<String> warnings) {
    private static final String STATION_FILE = "station.toml";

    static StationFiles find(Lake lake, Path stationsFolder, String name) {
        requireFolderName(name);
        Path own = Lake.child(stationsFolder, name);
        List<Path> inside = tomlFiles(lake, own);
        Path stationFile = stationFile(lake, own, inside);
        List<Path> calibrations = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Path file : inside) {
            if (file.equals(stationFile)) {
                continue;
            }
            if (file.getName().toLowerCase(Locale.ROOT).contains("calibration")) {
                calibrations.add(file);
            } else {
                warnings.add(file + " is not used; if it is a calibration, move it into the folder calibrations");
            }
        }
        calibrations.addAll(tomlFiles(lake, Lake.child(own, "calibrations")));
        return new StationFiles(Lake.child(own, STATION_FILE), stationFile, calibrations, warnings);
    }

    /** Looks where the command line does for the station's folder, and for a file named after the station. */
    private static @Nullable Path stationFile(Lake lake, Path own, List<Path> inside) {
        List<Path> places = new ArrayList<>(List.of(
                Lake.child(own, STATION_FILE), Lake.child(own.getParent(), own.getName() + "." + STATION_FILE)));
        if (lake.exists(own)) {
            places.add(Lake.child(own.getParent(), STATION_FILE));
        }
        List<Path> named = inside.stream()
                .filter(file -> file.getName().endsWith("." + STATION_FILE))
                .toList();
        if (named.size() == 1) {
            places.addAll(named);
        }
        return places.stream().filter(lake::exists).findFirst().orElse(null);
    }

    /** A name comes from a cell of the user's table, and must not lead out of the stations' folder. */
    private static void requireFolderName(String name) {
        if (name.isEmpty()) {
            throw new InputException("some rows of the table name no station; fill in or remove them");
        }
        if (name.equals(".") || name.equals("..") || name.chars().anyMatch(c -> c == '/' || c == '\\' || c < ' ')) {
            throw new InputException("the station's name cannot be that of a folder; rename it without slashes");
        }
    }

    private static List<Path> tomlFiles(Lake lake, Path folder) {
        if (!lake.exists(folder)) {
            return List.of();
        }
        return lake.list(folder).stream()
                .filter(FileStatus::isFile)
                .map(FileStatus::getPath)
                .filter(file -> file.getName().toLowerCase(Locale.ROOT).matches("[^.~].*\\.toml"))
                .toList();
    }
}
