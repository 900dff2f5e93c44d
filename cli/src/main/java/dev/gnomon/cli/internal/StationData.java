package dev.gnomon.cli.internal;

import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.read.LocalSource;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.read.Source;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Workers;
import dev.gnomon.sun.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The data files that a command was given, with the progress bar and the messages that go with reading them. */
public final class StationData {
    private final Archive archive;
    private final Progress progress;
    private final Console console;

    /** Finds the files and looks at the start of each. */
    public StationData(List<Path> inputs, Request request, Console console) {
        List<Source> sources = LocalSource.find(inputs, request.station().files());
        this.progress =
                new Progress(sources.stream().mapToLong(Source::sizeBytes).sum(), "MB", 1 << 20);
        this.archive = Archive.open(sources, request, progress);
        this.console = console;
    }

    /** Returns the files as one series. */
    public Archive archive() {
        return archive;
    }

    /** Returns the station, with what the files say of it filled in. */
    public Station station() {
        return archive.station();
    }

    /** Returns the site, for commands that cannot do without one. */
    public Site requireSite() {
        Site site = station().place().requireSite();
        if (station().place().altitudeM() == null) {
            console.warn(
                    "no altitude is given, so sea level is assumed; set altitude under [site], or give --altitude");
        }
        return site;
    }

    /** Refuses an output that is one of the data files or of the station's files. */
    public void protectFrom(@Nullable Path output) {
        if (output == null) {
            return;
        }
        List<Path> inputs = new ArrayList<>(station().files());
        archive.files().forEach(file -> inputs.add(((LocalSource) file.source()).path()));
        OutputFile.refuseAmong(output, inputs);
    }

    /** Runs a job as {@link Archive#read} does, then prints what reading brought up. */
    public <T> T read(Workers workers, Function<Series, T> job) {
        return archive.read(workers, series -> {
            T result;
            try (progress) {
                result = job.apply(series);
            }
            console.report(series.log());
            return result;
        });
    }
}
