package dev.gnomon.cli.internal.data;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.datasets.internal.columns.Channel;
import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.read.DataFile;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.datasets.internal.write.CsvText;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.sun.Site;
import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} found, for people and for scripts. */
record Findings(Archive archive, Coverage coverage, List<String> notes) {
    private static final int LISTED_NAMES = 40;

    String toText() {
        StringBuilder text = new StringBuilder();
        line(
                text,
                "Format",
                formats().entrySet().stream()
                        .map(format -> format.getKey() + " (" + Console.count(format.getValue())
                                + (format.getValue() == 1 ? " file)" : " files)"))
                        .collect(Collectors.joining(", ")));
        line(text, "Site", site());
        line(text, "Stamps", "from " + String.join(", ", timeColumns()));
        line(text, "Zone", zone() == null ? "not known" : String.valueOf(zone()));
        line(
                text,
                "Label",
                Names.of(coverage.timing().label()) + (archive.station().clock().label() == null ? " (assumed)" : ""));
        line(text, "Step", TimeWords.of(coverage.timing().step()));
        line(
                text,
                "Records",
                Console.count(coverage.rows()) + ", " + shown(coverage.first()) + " to " + shown(coverage.last()));
        line(
                text,
                "Gaps",
                coverage.gaps() == 0
                        ? "none"
                        : Console.count(coverage.gaps()) + ", with " + Console.count(coverage.missingRecords())
                                + " records missing; the longest:");
        for (Coverage.Gap gap : coverage.longestGaps()) {
            line(
                    text,
                    "",
                    Console.count(gap.records()) + " between " + shown(coverage.stamp(gap.afterEpochMillis())) + " and "
                            + shown(coverage.stamp(gap.beforeEpochMillis())));
        }
        text.append('\n').append(columnTable());
        List<String> unused = unused();
        if (!unused.isEmpty()) {
            text.append("\nNot used: ")
                    .append(String.join(", ", unused.subList(0, Math.min(LISTED_NAMES, unused.size()))))
                    .append(unused.size() > LISTED_NAMES ? ", ...\n" : "\n");
        }
        return text.toString();
    }

    Json toJson() {
        Station.Place place = archive.station().place();
        Json columns = new Json();
        for (Channel channel : archive.channels()) {
            DoubleSummaryStatistics values = coverage.of(channel.name());
            columns.with(
                    channel.name(),
                    new Json()
                            .with("column", channel.ownName())
                            .with("file_unit", channel.unitText())
                            .with("unit", channel.quantity().unit())
                            .with("missing", coverage.rows() - values.getCount())
                            .with("min", values.getMin())
                            .with("max", values.getMax()));
        }
        List<Json> longest = coverage.longestGaps().stream()
                .map(gap -> new Json()
                        .with("after", shown(coverage.stamp(gap.afterEpochMillis())))
                        .with("before", shown(coverage.stamp(gap.beforeEpochMillis())))
                        .with("records", gap.records()))
                .toList();
        return new Json()
                .with("formats", formats())
                .with("name", place.name())
                .with("latitude", place.latitudeDeg())
                .with("longitude", place.longitudeDeg())
                .with("altitude", place.altitudeM())
                .with("time_columns", timeColumns())
                .with("zone", zone())
                .with("label", Names.of(coverage.timing().label()))
                .with("step", TimeWords.of(coverage.timing().step()))
                .with("rows", coverage.rows())
                .with("first", shown(coverage.first()))
                .with("last", shown(coverage.last()))
                .with(
                        "gaps",
                        new Json()
                                .with("count", coverage.gaps())
                                .with("records", coverage.missingRecords())
                                .with("longest", longest))
                .with("columns", columns)
                .with("unused_columns", unused())
                .with("notes", notes);
    }

    private String columnTable() {
        if (archive.channels().isEmpty()) {
            return "No column is recognised; name them under [columns] in the station file.\n";
        }
        int width = archive.channels().stream()
                .mapToInt(channel -> channel.ownName().length())
                .max()
                .orElse(0);
        String row = "%-18s  %-" + Math.max(width, 11) + "s  %-14s %9s %9s %9s  %s";
        StringBuilder text = new StringBuilder();
        text.append(String.format(Locale.ROOT, row, "Column", "In the file", "Its unit", "Missing", "Least", "Most", "")
                        .stripTrailing())
                .append('\n');
        for (Channel channel : archive.channels()) {
            DoubleSummaryStatistics values = coverage.of(channel.name());
            text.append(String.format(
                            Locale.ROOT,
                            row,
                            channel.name(),
                            channel.ownName(),
                            channel.unitText(),
                            Console.count(coverage.rows() - values.getCount()),
                            CsvText.number(values.getMin(), 5),
                            CsvText.number(values.getMax(), 5),
                            channel.quantity().unit()))
                    .append('\n');
        }
        return text.toString();
    }

    private Map<String, Long> formats() {
        return archive.files().stream()
                .collect(Collectors.groupingBy(DataFile::format, TreeMap::new, Collectors.counting()));
    }

    private String site() {
        Station.Place place = archive.station().place();
        Site site = place.site();
        String where = site == null
                ? "position not known"
                : "latitude " + Check.plain(site.latitudeDeg()) + ", longitude " + Check.plain(site.longitudeDeg())
                        + (place.altitudeM() == null ? "" : ", " + Check.plain(site.altitudeM()) + " m");
        return place.name() == null ? where : place.name() + ", " + where;
    }

    private @Nullable String zone() {
        ZoneId zone = archive.station().clock().zone();
        return zone == null ? null : TimeWords.of(zone);
    }

    /** With no zone known, the stamps were read as if in UTC, which must not be shown as a fact. */
    private String shown(String stamp) {
        return zone() == null ? stamp.replace("Z", "") : stamp;
    }

    private List<String> timeColumns() {
        DataFile.Details details = archive.files().get(0).details();
        return details.time().fields().values().stream()
                .map(details.heading()::name)
                .toList();
    }

    private List<String> unused() {
        Set<String> names = new LinkedHashSet<>();
        for (DataFile file : archive.files()) {
            DataFile.Details details = file.details();
            for (int field = 0; field < details.heading().names().size(); field++) {
                String name = details.heading().name(field);
                if (!details.time().fields().containsValue(field)
                        && !file.columns().containsValue(name)) {
                    names.add(name);
                }
            }
        }
        return List.copyOf(names);
    }

    private static void line(StringBuilder text, String title, String value) {
        text.append(String.format(Locale.ROOT, "%-9s%s", title, value)).append('\n');
    }
}
