package dev.gnomon.spark.internal.lake;

import dev.gnomon.InputException;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Method;
import dev.gnomon.datasets.internal.calibration.CorrectionPlan;
import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.read.Source;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** A station's settings, read from its station and calibration files as the command line reads them. */
public final class StationSetup {
    private final StationFiles found;
    private final Station station;
    private final CorrectionPlan plan;
    private final LocalCopies copies;

    private StationSetup(StationFiles found, LocalCopies copies, @Nullable Method method) {
        this.found = found;
        Path file = found.stationFile();
        station = file == null
                ? Station.UNKNOWN
                : StationFile.read(copies.fetch(file), name -> copies.fetch(Lake.child(file.getParent(), name)));
        plan = new CorrectionPlan(
                found.calibrations().stream().map(copies::fetch).toList(), method, false);
        this.copies = copies;
    }

    /** Fetches the named station's files for as long as some work takes. A null method is left to its calibrations. */
    public static <T> T use(
            Lake lake, Path stationsFolder, String name, @Nullable Method method, Function<StationSetup, T> work) {
        StationFiles found = StationFiles.find(lake, stationsFolder, name);
        try (LocalCopies copies = new LocalCopies(lake)) {
            try {
                return work.apply(new StationSetup(found, copies, method));
            } catch (InputException e) {
                throw copies.reword(e);
            }
        }
    }

    /** Tells whether the settings came from a file, which so is no data file. */
    public boolean uses(Path file) {
        return copies.hasCopyOf(file);
    }

    java.nio.file.Path temporaryFile() throws IOException {
        return copies.emptyFile();
    }

    /** Returns the names of the calibration files. */
    public List<String> calibrations() {
        return found.calibrations().stream().map(Path::toString).toList();
    }

    /** Returns what the user should know of the files that were found. */
    public List<String> warnings() {
        return found.warnings();
    }

    /** Looks at the start of each data file. */
    public Archive open(List<Source> sources) {
        return plan.open(station, request -> Archive.open(sources, request, bytes -> {}), archive -> archive);
    }

    /** Returns the site, from the station file or the data files, or says where to give it. */
    public Site requireSite(Archive archive) {
        Site site = archive.station().place().site();
        if (site == null) {
            throw new InputException("the site is not known; put latitude, longitude and altitude under [site] in "
                    + Objects.requireNonNullElse(found.stationFile(), found.usualStationFile()));
        }
        return site;
    }

    /** Returns the settings, given what the data files have added to the station file. */
    public CorrectionSettings settings(Station.Place place, Timing timing, ZoneId zone) {
        return plan.settings(station.with(place, station.clock()), timing, zone);
    }
}
