package dev.gnomon.datasets.internal.formats;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.columns.Channel;
import dev.gnomon.datasets.internal.columns.ColumnMatcher;
import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.columns.UnitSurvey;
import dev.gnomon.datasets.internal.formats.Origin.Trait;
import dev.gnomon.datasets.internal.read.Blocks;
import dev.gnomon.datasets.internal.read.DataFile;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.datasets.internal.time.Stamps;
import dev.gnomon.datasets.internal.time.WallClock;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tables with the same heading. Their columns, units and order of dates are settled together, as for one file. */
final class Family {
    private static final int SURVEY_CHUNK_BYTES = 32 << 10;

    /** A table whose stamps are understood. With no zone known, which only a survey allows, they are read as UTC. */
    private record Member(Reading reading, @Nullable ZoneId shownZone, boolean onWallClock, long firstEpochMillis) {}

    private final List<Sheet> sheets;
    private final Request request;
    private final ReadLog log;
    private final List<Channel> channels;

    Family(List<Sheet> sheets, Request given, ReadLog log) {
        this.sheets = sheets;
        this.log = log;
        Sheet first = sheets.get(0);
        request = first.origin().is(Trait.RESULT) || isConverted(given.station().layout()) ? given.ofResult() : given;
        channels = new ColumnMatcher(heading(), request, first.origin().is(Trait.NETWORK), name(), log).match();
    }

    /** Positions and scales that describe headerless files must not be applied again to a table made from them. */
    private boolean isConverted(Station.Layout stated) {
        List<String> names = heading().names();
        return names.get(0).equals("time")
                && Columns.MEASURED.containsAll(names.subList(1, names.size()))
                && sheets.get(0).top().length > 0
                && (stated.header() != null
                        || stated.columns().values().stream().anyMatch(Cells::isUnnamed));
    }

    List<Sheet> sheets() {
        return sheets;
    }

    Heading heading() {
        return sheets.get(0).layout().heading();
    }

    String name() {
        return sheets.get(0).content().name();
    }

    boolean has(String column) {
        return channels.stream().anyMatch(channel -> channel.name().equals(column));
    }

    List<DataFile> files() {
        DateOrders orders = new DateOrders(sheets, request, log);
        List<Member> members = new ArrayList<>();
        for (Sheet sheet : sheets) {
            members.add(member(sheet, orders.of(sheet)));
        }
        members.sort(Comparator.comparingLong(Member::firstEpochMillis));
        List<Channel> settled = settleUnits(members);
        Map<String, String> columns = new LinkedHashMap<>();
        for (Channel channel : settled) {
            columns.put(channel.name(), channel.ownName());
        }
        noteUnnamedFields();
        List<DataFile> files = new ArrayList<>();
        for (Member member : members) {
            Reading reading = member.reading().of(settled);
            Origin origin = reading.sheet().origin();
            files.add(new DataFile(
                    reading.sheet().content().source(),
                    origin.format(),
                    columns,
                    origin.place(),
                    new Station.Clock(member.shownZone(), origin.clock().label(), null),
                    member.firstEpochMillis(),
                    origin.is(Trait.RESULT),
                    new DataFile.Details(
                            reading.name(),
                            heading(),
                            reading.layout().time(),
                            reading.order(),
                            settled,
                            !member.onWallClock() || origin.is(Trait.FIXED_ZONE)),
                    (workers, passLog) ->
                            new TextBlocks(reading, member.onWallClock(), TextBlocks.CHUNK_BYTES, workers, passLog)));
        }
        return files;
    }

    private Member member(Sheet sheet, @Nullable DateOrder order) {
        Stamps probe = Stamps.probe(sheet.layout().time(), order);
        long first = probe.read(Line.of(sheet.firstRow(), sheet.layout().delimiter()));
        String name = sheet.content().name();
        if (first == Stamps.NONE) {
            throw new InputException("the first date of " + name + " does not fit the order of day and month in which"
                    + " it is read; check it, and date_order under [time] in the station file");
        }
        ZoneOffset offset = probe.ownOffset();
        ZoneId zone = zone(sheet.origin());
        if (offset == null && zone == null) {
            if (!request.survey()) {
                throw WallClock.noZone(name);
            }
            log.warn(WallClock.noZone(name()).getMessage() + "; they are shown as they stand");
        }
        if (offset == null && zone != null) {
            LocalDateTime wall = LocalDateTime.ofInstant(Instant.ofEpochMilli(first), ZoneOffset.UTC);
            first = wall.atZone(zone).toInstant().toEpochMilli();
        }
        Reading reading = new Reading(
                sheet,
                sheet.layout(),
                order,
                zone == null && request.survey() ? ZoneOffset.UTC : zone,
                channels,
                request.required(),
                request.station().layout().missingCodes());
        return new Member(reading, offset == null ? zone : offset, offset == null, first);
    }

    private @Nullable ZoneId zone(Origin origin) {
        ZoneId own = origin.clock().zone();
        ZoneId stated = request.station().clock().zone();
        if (own == null || stated == null || own.equals(stated.normalized())) {
            return own == null ? stated : own;
        }
        String says = name() + " is stamped in " + TimeWords.of(own);
        if (origin.is(Trait.FIXED_ZONE)) {
            log.note(says + " and is read so; " + TimeWords.of(stated) + " is the zone of the results");
            return own;
        }
        log.warn(says + " by its own account, but is read in " + TimeWords.of(stated) + " as you set; leave out the"
                + " zone unless the file is wrong");
        return stated;
    }

    private List<Channel> settleUnits(List<Member> members) {
        Origin origin = sheets.get(0).origin();
        List<Channel> judged = new ArrayList<>();
        List<Channel> unconverted = new ArrayList<>();
        for (Channel channel : channels) {
            judged.add(origin.is(Trait.FIXED_UNITS) ? channel.asSettled() : channel);
            unconverted.add(channel.unconverted());
        }
        boolean zoned = members.get(0).shownZone() != null;
        UnitSurvey survey = new UnitSurvey(
                judged, zoned ? request.station().place().or(origin.place()).site() : null);
        try (Workers caller = new Workers(1)) {
            for (int i = 0; i < members.size() && survey.wantsMore(); i++) {
                Reading reading = members.get(i).reading().of(unconverted);
                try (Blocks blocks =
                        new TextBlocks(reading, false, SURVEY_CHUNK_BYTES, caller, new ReadLog(bytes -> {}))) {
                    Records block;
                    while (survey.wantsMore() && (block = blocks.next()) != null) {
                        survey.add(block);
                    }
                }
            }
        }
        return survey.settle(log);
    }

    private void noteUnnamedFields() {
        Sheet sheet = sheets.get(0);
        int named = Cells.width(heading().names());
        int filled = Cells.width(Line.split(sheet.firstRow(), sheet.layout().delimiter()));
        if (named > 0 && filled > named && !sheet.origin().is(Trait.FIXED_UNITS)) {
            log.note(name() + " has " + filled + " fields but " + named
                    + " names, which are taken to be those of the first fields");
        }
    }
}
