package dev.gnomon.datasets.internal.read;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.internal.Workers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** A station's data files, read as one series in time order and in bounded memory. */
public final class Archive {
    private final List<DataFile> files;
    private final Station station;
    private final ReadLog openingLog;

    private Archive(List<DataFile> files, Station station, ReadLog openingLog) {
        this.files = files;
        this.station = station;
        this.openingLog = openingLog;
    }

    /**
     * Looks at the start of each file.
     *
     * @param progress later gets the number of stored bytes read so far
     */
    public static Archive open(List<Source> sources, Request request, LongConsumer progress) {
        ReadLog log = new ReadLog(progress);
        List<DataFile> files = new ArrayList<>();
        for (Source source : sources) {
            List<DataFile> found = Formats.recognise(source, request, log);
            if (found.isEmpty()) {
                skip(
                        source,
                        "has no header with a time column, or no line with a readable stamp",
                        "name the columns on its first line, or set header under [file] in the station file",
                        log);
            } else if (found.get(0).result() && (request.raw() || !source.named())) {
                skip(source, "is a result of Gnomon's, not raw data", "give the logger's own files", log);
            } else {
                found.forEach(file -> requireColumns(file, request));
                files.addAll(found);
            }
        }
        if (files.isEmpty()) {
            ReadLog.Tally skipped = log.troubles().get(ReadLog.Trouble.SKIPPED_FILE);
            throw new InputException("no data files were found"
                    + (skipped == null ? "; check the folder" : ": " + String.join("; ", skipped.places())));
        }
        files.sort(Comparator.comparingLong(DataFile::firstEpochMillis)
                .thenComparing(file -> file.source().name()));
        Station given = request.station();
        DataFile first = files.get(0);
        return new Archive(
                files, given.with(given.place().or(first.place()), given.clock().or(first.clock())), log);
    }

    private static void skip(Source source, String reason, String fix, ReadLog log) {
        if (source.named()) {
            throw new InputException(source.name() + " " + reason + "; " + fix);
        }
        log.add(ReadLog.Trouble.SKIPPED_FILE, () -> source.name() + " " + reason);
    }

    private static void requireColumns(DataFile file, Request request) {
        for (String name : request.required()) {
            if (!file.columns().containsKey(name)) {
                throw new InputException(
                        file.source().name() + " has no " + name + " column; if it has another name there, write "
                                + name + " = \"that name\" under [columns] in the station file");
            }
        }
    }

    /** Returns the files, by their first stamp. */
    public List<DataFile> files() {
        return files;
    }

    /** Returns the station, with what it left unsaid filled in from the earliest file. */
    public Station station() {
        return station;
    }

    /** Returns the requested columns that at least one file has. */
    public Set<String> columns() {
        Set<String> names = new LinkedHashSet<>();
        files.forEach(file -> names.addAll(file.columns().keySet()));
        return names;
    }

    /**
     * Runs a job over the series. The job is started afresh if the files prove to be out of order, or their first
     * records had an unusual step, so it must keep nothing from a pass that ends with an exception.
     */
    public <T> T read(Workers workers, Function<Series, T> job) {
        boolean sort = false;
        Duration step = station.clock().step();
        while (true) {
            ReadLog log = openingLog.fork();
            try (Blocks blocks = sort ? ExternalSort.of(files, workers, log) : Merge.of(files, workers, log)) {
                return job.apply(new Series(blocks, station.clock(), step, log));
            } catch (Restart restart) {
                sort |= restart.step == null;
                step = restart.step == null ? step : restart.step;
            }
        }
    }
}
