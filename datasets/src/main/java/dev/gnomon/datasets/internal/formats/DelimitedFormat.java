package dev.gnomon.datasets.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.datasets.internal.read.Content;
import dev.gnomon.datasets.internal.read.DataFile;
import dev.gnomon.datasets.internal.read.Format;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.Chunks;
import dev.gnomon.datasets.internal.text.DayOfYearStamps;
import dev.gnomon.datasets.internal.text.IsoStamps;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Stamps;
import dev.gnomon.datasets.internal.text.WallClock;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Comma-separated text with a {@code time} column, and MIDC raw files, whose time column is named for its zone. */
public final class DelimitedFormat implements Format {
    private static final byte COMMA = ',';
    private static final int HEAD_BYTES = 4096;
    private static final Map<String, Integer> MIDC_ZONE_HOURS =
            Map.of("UTC", 0, "AST", -4, "EST", -5, "CST", -6, "MST", -7, "PST", -8, "HST", -10);

    @Override
    public List<DataFile> recognise(Content content, Request request, ReadLog log) throws IOException {
        String name = content.name();
        String stated = request.station().layout().header();
        String first = new String(content.head(HEAD_BYTES), UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .findFirst()
                .orElse("");
        boolean result = first.startsWith("time,") && Line.split(first, COMMA).contains("flags");
        List<String> header = Line.split(stated == null || result ? first : stated, COMMA);
        int year = ColumnMatcher.indexOf(header, "Year");
        int day = ColumnMatcher.indexOf(header, "DOY");
        Integer midcHours =
                year >= 0 && day >= 0 && day + 1 < header.size() ? MIDC_ZONE_HOURS.get(header.get(day + 1)) : null;
        int time = result ? 0 : ColumnMatcher.find(header, "time", request, name);
        if (midcHours == null && time < 0) {
            return List.of();
        }
        ZoneId ownZone = midcHours == null ? null : ZoneOffset.ofHours(midcHours);
        ZoneId zone = request.station().clock().zone() == null
                ? ownZone
                : request.station().clock().zone();
        Supplier<Stamps> stamps = () -> midcHours == null
                ? new IsoStamps(time, new WallClock(zone, name))
                : new DayOfYearStamps(year, day, day + 1, new WallClock(zone, name));
        Stamps probe = stamps.get();
        long firstEpochMillis = firstStamp(content, probe);
        if (firstEpochMillis == Stamps.NONE) {
            return List.of();
        }
        Request effective =
                result ? new Request(Station.UNKNOWN, request.columns(), request.required(), false) : request;
        Map<String, Integer> fields = ColumnMatcher.match(header, effective, name);
        Map<String, String> columns = new LinkedHashMap<>();
        fields.forEach((column, field) -> columns.put(column, header.get(field)));
        RowParser parser = new RowParser(COMMA, header, fields, request.required(), stamps);
        return List.of(new DataFile(
                content.source(),
                midcHours == null ? "CSV" : "MIDC raw",
                columns,
                Station.UNKNOWN.place(),
                new Station.Clock(
                        probe instanceof IsoStamps iso ? iso.firstOffset() : Objects.requireNonNull(ownZone),
                        null,
                        null),
                firstEpochMillis,
                result,
                (workers, passLog) -> new TextBlocks(content, parser, workers, passLog)));
    }

    private static long firstStamp(Content content, Stamps stamps) throws IOException {
        try (InputStream in = content.open(count -> {})) {
            Chunks chunks = new Chunks(in, content.name(), HEAD_BYTES);
            for (Chunks.Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
                Line line = new Line(chunk.bytes(), 0, chunk.length(), COMMA);
                while (line.advance()) {
                    long stamp = stamps.read(line);
                    if (stamp != Stamps.NONE) {
                        return stamp;
                    }
                }
            }
            return Stamps.NONE;
        }
    }
}
