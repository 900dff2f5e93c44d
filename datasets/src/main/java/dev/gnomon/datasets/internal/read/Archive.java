package dev.gnomon.datasets.internal.read;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.columns.Channel;
import dev.gnomon.datasets.internal.formats.DataFiles;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Label;
import dev.gnomon.sun.Site;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** A station's data files, read as one series in time order and in bounded memory. */
public final class Archive {
    private static final double SAME_SITE_DEG = 0.2;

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
        List<DataFile> files = DataFiles.find(sources, request, log);
        if (files.isEmpty()) {
            ReadLog.Tally skipped = log.troubles().get(ReadLog.Trouble.SKIPPED_FILE);
            throw new InputException("no data files were found"
                    + (skipped == null ? "; check the folder" : ": " + String.join("; ", skipped.places())));
        }
        files.sort(Comparator.comparingLong(DataFile::firstEpochMillis)
                .thenComparing(file -> file.details().name()));
        Station given = request.station();
        DataFile first = files.get(0);
        Station station =
                given.with(given.place().or(first.place()), given.clock().or(first.clock()));
        warnOfDisagreement(files, station, log);
        return new Archive(files, station, log);
    }

    private static void warnOfDisagreement(List<DataFile> files, Station station, ReadLog log) {
        Site site = station.place().site();
        Label label =
                station.clock().label() == null ? Label.END : station.clock().label();
        boolean elsewhere = false;
        boolean relabelled = false;
        for (DataFile file : files) {
            Site own = file.place().site();
            if (!elsewhere
                    && site != null
                    && own != null
                    && Math.hypot(own.latitudeDeg() - site.latitudeDeg(), own.longitudeDeg() - site.longitudeDeg())
                            > SAME_SITE_DEG) {
                elsewhere = true;
                log.warn(file.details().name() + " says that it is from latitude " + Check.plain(own.latitudeDeg())
                        + ", longitude "
                        + Check.plain(own.longitudeDeg()) + ", but " + Check.plain(site.latitudeDeg()) + ", "
                        + Check.plain(site.longitudeDeg())
                        + " is used; check [site], and give one station's files at a time");
            }
            Label ownLabel = file.clock().label();
            if (!relabelled && ownLabel != null && ownLabel != label) {
                relabelled = true;
                log.warn("the stamps of " + file.details().name() + " mark the " + Names.of(ownLabel)
                        + " of their intervals by its own account, but are taken for the " + Names.of(label)
                        + "; check label under [time]");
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

    /** Returns each requested column as the earliest file that has it gives it. */
    public List<Channel> channels() {
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (DataFile file : files) {
            for (Channel channel : file.details().channels()) {
                channels.putIfAbsent(channel.name(), channel);
            }
        }
        return List.copyOf(channels.values());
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
                return job.apply(new Series(blocks, this, step, log));
            } catch (Restart restart) {
                sort |= restart.step == null;
                step = restart.step == null ? step : restart.step;
            }
        }
    }
}
