package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;

/** Formats records as CSV lines. It is immutable, so blocks can be formatted in parallel. */
final class CsvRows {
    private static final long DAY_MILLIS = 86_400_000;

    private final ZoneId zone;
    private final List<OutputColumn> columns;

    CsvRows(ZoneId zone, List<OutputColumn> columns) {
        this.zone = zone;
        this.columns = columns;
    }

    String header() {
        List<String> names = new ArrayList<>(List.of("time"));
        columns.forEach(column -> names.add(column.name()));
        return CsvText.line(names);
    }

    TextBuffer format(Records block) {
        TextBuffer text = new TextBuffer(block.size() * (32 + 7 * columns.size()));
        StampText stamps = new StampText(zone);
        Cell[] cells = new Cell[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = new Cell(columns.get(i), block);
        }
        for (int row = 0; row < block.size(); row++) {
            formatRow(block.epochMillis()[row], stamps, cells, row, text);
        }
        return text;
    }

    private static void formatRow(long epochMillis, StampText stamps, Cell[] cells, int row, TextBuffer text) {
        stamps.add(epochMillis, text);
        for (Cell cell : cells) {
            text.add(',');
            cell.add(row, text);
        }
        text.add('\n');
    }

    /** One column of one block. */
    private static final class Cell {
        private final int decimals;
        private final boolean trimmed;
        private final double[] values;
        private final long[] flags;
        private long shownFlags;
        private byte[] words;

        Cell(OutputColumn column, Records block) {
            decimals = column instanceof OutputColumn.Decimal decimal ? decimal.decimals() : -1;
            trimmed = column instanceof OutputColumn.Decimal decimal && decimal.trimmed() && decimals > 0;
            values = decimals >= 0 ? block.column(column.name()) : new double[0];
            flags = column instanceof OutputColumn.Flags ? block.flags() : new long[0];
            words = (column instanceof OutputColumn.Constant constant ? CsvText.cell(constant.text()) : "")
                    .getBytes(UTF_8);
        }

        void add(int row, TextBuffer text) {
            if (decimals >= 0) {
                text.addFixed(values[row], decimals);
                if (trimmed && Math.abs(values[row]) < 1e9) {
                    text.trimDecimals();
                }
                return;
            }
            if (row < flags.length && flags[row] != shownFlags) {
                shownFlags = flags[row];
                words = Flag.words(shownFlags).getBytes(UTF_8);
            }
            text.add(words);
        }
    }

    /** ISO 8601 with seconds and an offset. The date and the offset are kept for as long as they hold. */
    private static final class StampText {
        private final ZoneId zone;
        private long validFromMillis;
        private long validToMillis;
        private long midnightMillis;
        private byte[] date = {};
        private byte[] offset = {};

        StampText(ZoneId zone) {
            this.zone = zone;
        }

        void add(long epochMillis, TextBuffer text) {
            if (epochMillis < validFromMillis || epochMillis >= validToMillis) {
                moveTo(epochMillis);
            }
            int millis = (int) (epochMillis - midnightMillis);
            text.add(date);
            text.addTimeOfDay(millis / 1000);
            if (millis % 1000 != 0) {
                text.add('.');
                text.addDigits(millis % 1000, 3);
            }
            text.add(offset);
        }

        private void moveTo(long epochMillis) {
            Instant instant = Instant.ofEpochMilli(epochMillis);
            ZoneOffset now = zone.getRules().getOffset(instant);
            ZoneOffsetTransition change = zone.getRules().nextTransition(instant);
            long day = Math.floorDiv(epochMillis + now.getTotalSeconds() * 1000L, DAY_MILLIS);
            midnightMillis = day * DAY_MILLIS - now.getTotalSeconds() * 1000L;
            validFromMillis = epochMillis;
            validToMillis = Math.min(
                    midnightMillis + DAY_MILLIS, change == null ? Long.MAX_VALUE : change.toEpochSecond() * 1000);
            date = (LocalDate.ofEpochDay(day) + "T").getBytes(UTF_8);
            offset = (now.getTotalSeconds() == 0 ? "+00:00" : now.getId()).getBytes(UTF_8);
        }
    }
}
