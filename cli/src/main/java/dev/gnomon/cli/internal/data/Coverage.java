package dev.gnomon.cli.internal.data;

import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a series spans, where its gaps are, and the range of each column. */
final class Coverage {
    private static final int LISTED_GAPS = 5;

    /** The stamps either side of a gap, and how many records would fit between them. */
    record Gap(long afterEpochMillis, long beforeEpochMillis, long records) {}

    private final ZoneId zone;
    private final Timing timing;
    private final Map<String, DoubleSummaryStatistics> values = new LinkedHashMap<>();
    private final List<Gap> longestGaps = new ArrayList<>();
    private long rows;
    private long firstEpochMillis;
    private long lastEpochMillis;
    private long gaps;
    private long missingRecords;

    Coverage(Series series, List<String> columns) {
        zone = series.zone();
        timing = series.timing();
        columns.forEach(name -> values.put(name, new DoubleSummaryStatistics()));
    }

    void add(Records block) {
        long stepMillis = timing.step().toMillis();
        for (long stamp : block.epochMillis()) {
            if (rows++ == 0) {
                firstEpochMillis = stamp;
            } else if (2 * (stamp - lastEpochMillis) > 3 * stepMillis) {
                addGap(new Gap(
                        lastEpochMillis, stamp, Math.round((double) (stamp - lastEpochMillis) / stepMillis) - 1));
            }
            lastEpochMillis = stamp;
        }
        values.forEach((name, statistics) -> {
            for (double value : block.column(name)) {
                if (!Double.isNaN(value)) {
                    statistics.accept(value);
                }
            }
        });
    }

    private void addGap(Gap gap) {
        gaps++;
        missingRecords += gap.records();
        longestGaps.add(gap);
        longestGaps.sort(Comparator.comparingLong(other -> -other.records()));
        if (longestGaps.size() > LISTED_GAPS) {
            longestGaps.remove(LISTED_GAPS);
        }
    }

    Timing timing() {
        return timing;
    }

    long rows() {
        return rows;
    }

    long gaps() {
        return gaps;
    }

    long missingRecords() {
        return missingRecords;
    }

    List<Gap> longestGaps() {
        return longestGaps;
    }

    DoubleSummaryStatistics of(String column) {
        return Objects.requireNonNull(values.get(column));
    }

    String first() {
        return stamp(firstEpochMillis);
    }

    String last() {
        return stamp(lastEpochMillis);
    }

    String stamp(long epochMillis) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                Instant.ofEpochMilli(epochMillis).atZone(zone));
    }
}
