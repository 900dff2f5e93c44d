package dev.gnomon.datasets.internal.text;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.gnomon.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The header and the rows of a small table, with its numbers respelled plainly. */
record TableText(List<String> header, List<Row> rows) {
    private static final int SNIFFED_ROWS = 200;

    record Row(long line, List<String> cells) {
        boolean isText() {
            return Cells.values(cells) == 0;
        }

        /** Unlike a detail such as "Serial number, 1234". */
        boolean isData() {
            return Cells.isValue(cells.get(0)) || 2 * Cells.values(cells) > Cells.filled(cells);
        }
    }

    static TableText read(Path file) {
        List<Row> all = split(TextFiles.read(file), file);
        int data = IntStream.range(0, all.size())
                .filter(row -> all.get(row).isData())
                .findFirst()
                .orElse(all.size());
        int header = header(all, data);
        int body = header + 1;
        while (body < data
                && data < all.size()
                && body <= header + 2
                && all.get(body).isText()) {
            body++;
        }
        body = header < 0 ? data : body;
        if (body >= all.size()) {
            throw new InputException(file + " has no rows; give a header line and at least one row");
        }
        List<Row> rows = all.subList(body, all.size());
        List<String> names = header < 0
                ? IntStream.range(0, Cells.width(rows.get(0).cells()))
                        .mapToObj(Cells::unnamed)
                        .toList()
                : all.get(header).cells().subList(0, Cells.width(all.get(header).cells()));
        DecimalMark mark =
                DecimalMark.of(rows.stream().limit(SNIFFED_ROWS).map(Row::cells).toList());
        for (Row row : rows) {
            refuseSplitNumbers(row, names, file);
            row.cells()
                    .replaceAll(cell -> mark == DecimalMark.COMMA || Numbers.parse(cell) == Numbers.UNREADABLE
                            ? mark.plain(cell)
                            : cell);
        }
        return new TableText(names, rows);
    }

    /** Takes the fullest row above the data. Of equals it takes the first of the last block, since units follow names. */
    private static int header(List<Row> all, int data) {
        if (all.isEmpty()) {
            return 0;
        }
        int least =
                data == all.size() ? 1 : Math.min(2, Cells.filled(all.get(data).cells()));
        int best = -1;
        boolean parted = false;
        for (int i = 0; i < Math.min(data, SNIFFED_ROWS); i++) {
            Row row = all.get(i);
            int lead = Cells.filled(row.cells())
                    - (best < 0 ? least - 1 : Cells.filled(all.get(best).cells()));
            parted |= data < all.size()
                    && best >= 0
                    && (row.line() > all.get(i - 1).line() + 1
                            || !all.get(i - 1).isText());
            if (row.isText()
                    && (lead > 0
                            || (lead == 0
                                    && parted
                                    && row.line() + 3 > all.get(data).line()))) {
                best = i;
                parted = false;
            }
        }
        if (data == all.size()) {
            return Math.max(best, 0);
        }
        // Columns may be named by numbers, after a first that is named by a word.
        return best < 0 && !Cells.isValue(all.get(data).cells().get(0)) ? data : best;
    }

    private static void refuseSplitNumbers(Row row, List<String> names, Path file) {
        if (Cells.width(row.cells()) > names.size() && Cells.isValue(row.cells().get(names.size()))) {
            throw new InputException(file + ", line " + row.line() + ": there are more numbers than columns; with"
                    + " commas between fields, write decimals with a point");
        }
    }

    private static List<Row> split(String text, Path file) {
        char delimiter = Delimiters.of(text.lines().limit(SNIFFED_ROWS).toList());
        boolean spaced = delimiter == Delimiters.SPACES;
        List<Row> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(spaced ? '\t' : delimiter)
                .commentStrategy(CommentStrategy.SKIP)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(spaced ? text.replaceAll("(?m)^[ \\t]+", "").replaceAll("[ \\t]+", "\t") : text)) {
            for (CsvRecord record : reader) {
                List<String> cells = new ArrayList<>(record.getFields());
                cells.replaceAll(cell -> cell.replace('\u00a0', ' ').strip());
                if (Cells.filled(cells) > 0
                        && !cells.get(0).startsWith("sep=")
                        && !cells.get(0).startsWith("```")) {
                    rows.add(new Row(record.getStartingLineNumber(), cells));
                }
            }
        } catch (IOException | CsvParseException e) {
            throw new InputException(file + " is not valid CSV: " + e.getMessage(), e);
        }
        return rows;
    }
}
