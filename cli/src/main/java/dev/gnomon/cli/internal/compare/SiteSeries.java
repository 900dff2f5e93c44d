package dev.gnomon.cli.internal.compare;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Alignment;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The columns of a site, from however many loggers, on one set of stamps. */
record SiteSeries(Records records, Timing timing, ZoneId zone) {
    /**
     * Reads columns, and names each as it was asked for. The stamps are those of the first of the compared columns, or
     * of one with a longer step.
     */
    static SiteSeries read(
            SiteFiles files, List<String> compared, Collection<String> all, Workers workers, Console console) {
        Map<SiteFiles.Group, List<String>> groups = new LinkedHashMap<>();
        all.forEach(column -> groups.computeIfAbsent(files.groupOf(column), unused -> new ArrayList<>())
                .add(column));
        Map<String, SiteSeries> sources = new LinkedHashMap<>();
        groups.forEach((group, columns) -> {
            List<String> names = columns.stream().map(files::nameOf).distinct().toList();
            SiteSeries source = new StationData(
                            group.paths(), new Request(group.station(), names, List.of(), false), console)
                    .read(workers, series -> new SiteSeries(series.readAll(), series.timing(), series.zone()));
            columns.forEach(column -> sources.put(column, source));
        });
        SiteSeries base = compared.stream()
                .map(sources::get)
                .reduce((first, other) -> other.timing.step().compareTo(first.timing.step()) > 0 ? other : first)
                .orElseThrow();
        long[] stamps = base.records.epochMillis();
        Records joined = Records.at(stamps);
        for (var entry : sources.entrySet()) {
            SiteSeries source = entry.getValue();
            if (compared.contains(entry.getKey()) && !source.timing.step().equals(base.timing.step())) {
                console.say("note: " + entry.getKey() + " is averaged from " + TimeWords.of(source.timing.step())
                        + " to " + TimeWords.of(base.timing.step()) + ", the longest step among those compared");
            }
            joined = joined.with(
                    entry.getKey(),
                    Alignment.onto(stamps, base.timing, source.records, source.timing, files.nameOf(entry.getKey())));
        }
        return new SiteSeries(joined, base.timing, base.zone);
    }
}
