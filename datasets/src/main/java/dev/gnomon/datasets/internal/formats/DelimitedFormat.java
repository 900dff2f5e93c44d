package dev.gnomon.datasets.internal.formats;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.DecimalMark;
import dev.gnomon.datasets.internal.text.Delimiters;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.datasets.internal.time.Stamps;
import dev.gnomon.datasets.internal.time.TimeColumns;
import dev.gnomon.datasets.internal.time.TimeFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any table of delimited text with stamps. {@link Dialects} tells TOA5, MIDC and SAURAN files from the rest. */
final class DelimitedFormat implements Format {
    @Override
    public @Nullable Sheet recognise(Head plain, Station.Layout stated) throws IOException {
        char found = Delimiters.of(plain.lines());
        boolean spaced = found == Delimiters.SPACES;
        Head head = spaced ? plain.spaced() : plain;
        byte delimiter = (byte) (spaced ? '\t' : found);
        TopRows top = TopRows.of(head, delimiter);
        if (top == null) {
            return null;
        }
        List<String> names = names(top, stated, spaced);
        int named = Cells.width(names);
        int width = top.commonestWidth();
        names.addAll(Collections.nCopies(Math.max(0, width - names.size()), ""));
        Heading heading = new Heading(names, names, top.units());
        TimeFields time = time(heading, top, stated, head.content().name());
        int array = time == null || top.header() != null ? 0 : array(top, time, stated);
        String firstRow = time == null ? null : firstRow(head, top.bodyLine(), delimiter, time);
        if (time == null || firstRow == null) {
            return null;
        }
        if (delimiter == ',' && top.header() != null) {
            refuseSplitNumbers(top, head.content().name());
        }
        int least = named > 0 ? named : Cells.width(top.sample().get(0));
        Layout layout = new Layout(
                delimiter,
                mark(head, top, delimiter),
                heading,
                time,
                array > 0 && named == 0 ? 0 : least,
                names.size(),
                array,
                0);
        return Dialects.describe(head, top, firstRow, layout);
    }

    private static List<String> names(TopRows top, Station.Layout stated, boolean spaced) {
        List<String> own = top.header();
        if (own == null) {
            String line = stated.header();
            if (line == null) {
                return new ArrayList<>();
            }
            char delimiter = Delimiters.of(List.of(line));
            return new ArrayList<>(Line.split(line, (byte) delimiter));
        }
        List<String> names = new ArrayList<>(own);
        if (spaced && names.get(0).isEmpty()) {
            names.remove(0);
        }
        // Spaces part a stamp's date from its time, and R leaves its row names unnamed.
        List<String> row = top.sample().get(0);
        if (names.size() == top.commonestWidth() - 1 && !names.isEmpty() && TimeColumns.isTimeName(names.get(0))) {
            if (spaced && Cells.at(row, 1).indexOf(':') > 0) {
                names.add(1, "");
            } else if (TimeColumns.isDate(Cells.at(row, 1)) && !TimeColumns.isDate(row.get(0))) {
                names.add(0, "");
            }
        }
        return names;
    }

    private static @Nullable TimeFields time(Heading heading, TopRows top, Station.Layout stated, String fileName) {
        String name = stated.columns().get("time");
        return new TimeColumns(heading.names(), top.sample()).find(name == null ? -1 : heading.indexOf(name), fileName);
    }

    /** A logger may write several arrays to one file. Unless the station file says which, the commonest is read. */
    private static int array(TopRows top, TimeFields time, Station.Layout stated) {
        if (stated.array() != null) {
            return stated.array();
        }
        List<Double> numbers = new ArrayList<>();
        for (List<String> row : top.sample()) {
            numbers.add(Numbers.parse(row.get(0)));
        }
        for (double number : numbers) {
            int count = Collections.frequency(numbers, number);
            if (time.field(TimeFields.Part.YEAR) == 1 && 2 * count > numbers.size() && count > 1 && number <= 511) {
                return number == (int) number ? (int) Math.max(number, 0) : 0;
            }
        }
        return 0;
    }

    private static @Nullable String firstRow(Head head, int bodyLine, byte delimiter, TimeFields time) {
        for (String row : head.lines()
                .subList(Math.min(bodyLine, head.lines().size()), head.lines().size())) {
            for (DateOrder order : DateOrder.values()) {
                if (Stamps.probe(time, order).read(Line.of(row, delimiter)) != Stamps.NONE) {
                    return row;
                }
            }
        }
        return null;
    }

    /** With commas between fields and in numbers alike, every value would land in the wrong column. */
    private static void refuseSplitNumbers(TopRows top, String fileName) {
        List<String> header = top.header();
        int longer = 0;
        for (List<String> row : top.sample()) {
            for (String cell : row) {
                if (cell.indexOf('.') >= 0 && Double.isFinite(Numbers.parse(cell))) {
                    return;
                }
            }
            longer += header != null && Cells.width(row) > header.size() + 1 ? 1 : 0;
        }
        if (2 * longer > top.sample().size()) {
            throw new InputException(fileName + " has more fields in its rows than names in its header, as when commas"
                    + " part both fields and decimals; save it with semicolons, or with decimal points");
        }
    }

    private static DecimalMark mark(Head head, TopRows top, byte delimiter) {
        DecimalMark mark = DecimalMark.of(top.sample());
        if (mark != DecimalMark.EITHER
                || (delimiter == ',' && head.line(top.bodyLine()).indexOf('"') < 0)) {
            return mark;
        }
        List<List<String>> rows = new ArrayList<>();
        for (int line = top.bodyLine(); line < head.lines().size(); line++) {
            rows.add(Line.split(head.line(line), delimiter));
        }
        return DecimalMark.of(rows);
    }
}
