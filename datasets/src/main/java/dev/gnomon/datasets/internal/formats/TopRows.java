package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.columns.ColumnName;
import dev.gnomon.datasets.internal.columns.Meaning;
import dev.gnomon.datasets.internal.columns.Unit;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Limits;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.time.TimeColumns;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The top of a delimited text, sorted into titles, names, units and data.
 *
 * @param titles the rows above the header
 * @param header the row of names, or null if there is none
 * @param bodyLine the first line below the header and its rows of units
 * @param sample the first rows of data
 */
record TopRows(
        List<List<String>> titles,
        @Nullable List<String> header,
        List<String> units,
        int bodyLine,
        List<List<String>> sample) {

    static final int SAMPLE_ROWS = 12;

    private record Row(int line, int nextLine, List<String> cells, boolean data) {}

    /** Returns null if no row looks like data. */
    static @Nullable TopRows of(Head head, byte delimiter) {
        List<Row> rows = split(head, delimiter);
        int first = firstData(rows);
        if (first < 0) {
            return null;
        }
        List<List<String>> sample = new ArrayList<>();
        for (Row row : rows.subList(first, rows.size())) {
            if (row.data()) {
                sample.add(row.cells());
            }
        }
        int header = header(rows.subList(0, first), Cells.filled(sample.get(0)));
        List<List<String>> titles = new ArrayList<>();
        for (Row row : rows.subList(0, header < 0 ? first : header)) {
            titles.add(row.cells());
        }
        if (header < 0) {
            return new TopRows(titles, null, List.of(), rows.get(first).line(), sample);
        }
        List<String> units = List.of();
        int last = header;
        while (last + 1 < first && Cells.values(rows.get(last + 1).cells()) == 0) {
            List<String> cells = rows.get(++last).cells();
            units = unitCount(cells) > unitCount(units) ? cells : units;
        }
        List<String> names = new ArrayList<>(rows.get(header).cells());
        if (names.get(0).startsWith("#")) {
            names.set(0, names.get(0).substring(1).strip());
        }
        return new TopRows(titles, names, units, rows.get(last).nextLine(), sample);
    }

    /** Returns the commonest number of fields, and the greatest of equals. */
    int commonestWidth() {
        int best = 0;
        int most = 0;
        for (List<String> row : sample) {
            int count = 0;
            for (List<String> other : sample) {
                count += other.size() == row.size() ? 1 : 0;
            }
            if (count > most || (count == most && row.size() > best)) {
                best = row.size();
                most = count;
            }
        }
        return best;
    }

    private static List<Row> split(Head head, byte delimiter) {
        List<String> lines = head.lines();
        List<Row> rows = new ArrayList<>();
        int run = 0;
        for (int line = 0, next; line < lines.size() && run < SAMPLE_ROWS; line = next) {
            String text = lines.get(line);
            next = line + 1;
            // A spreadsheet's header may have line breaks within its quoted names.
            while (run == 0
                    && isOpen(text)
                    && next < lines.size()
                    && lines.get(next).indexOf('"') >= 0) {
                text += " " + lines.get(next++);
            }
            List<String> cells = Line.split(text, delimiter);
            Limits.checkColumns(head.content().name(), cells.size());
            if (Cells.filled(cells) > 0) {
                boolean data = isData(cells);
                rows.add(new Row(line, next, cells, data));
                run += data ? 1 : 0;
            }
        }
        return rows;
    }

    private static boolean isOpen(String text) {
        boolean open = false;
        for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
            open = !open;
        }
        return open && text.length() < Limits.COLUMNS;
    }

    private static boolean isData(List<String> cells) {
        if (cells.get(0).startsWith("#") || cells.get(0).equals("TOA5")) {
            return false;
        }
        int values = Cells.values(cells);
        if (values >= 2 && 2 * values > Cells.filled(cells)) {
            return true;
        }
        for (int field = 0; field < cells.size(); field++) {
            // A word and a date are a title such as "Exported, 2021-06-30".
            if (TimeColumns.isDate(cells.get(field))) {
                return field == 0 ? cells.size() > 1 : values > 1;
            }
        }
        return false;
    }

    /** A lone row of numbers may be the site's details, so the data start where two follow each other. */
    private static int firstData(List<Row> rows) {
        int last = -1;
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).data()) {
                if (last == i - 1 && last >= 0) {
                    return last;
                }
                last = i;
            }
        }
        return last;
    }

    /** Takes the row with the most known names, then the most names, then the first. */
    private static int header(List<Row> above, int dataCells) {
        int best = -1;
        int bestScore = 0;
        for (int i = 0; i < above.size(); i++) {
            List<String> cells = above.get(i).cells();
            int filled = Cells.filled(cells);
            if (above.get(i).data()
                    || filled < 2
                    || 3 * filled < dataCells
                    || cells.get(0).equals("TOA5")) {
                continue;
            }
            int score = 0;
            for (String cell : cells) {
                if (!cell.isEmpty() && Unit.find(cell) == null) {
                    score += Cells.isValue(cell) ? -2 : above.size() > 1 && isKnown(cell) ? 6 : 3;
                }
            }
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    private static boolean isKnown(String name) {
        return TimeColumns.isTimeName(name) || Meaning.of(ColumnName.of(name, "")) != null;
    }

    private static int unitCount(List<String> cells) {
        int count = 0;
        for (String cell : cells) {
            count += Unit.find(cell) == null ? 0 : 1;
        }
        return count;
    }
}
