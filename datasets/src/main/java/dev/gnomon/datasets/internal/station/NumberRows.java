package dev.gnomon.datasets.internal.station;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Chunks;
import dev.gnomon.datasets.internal.text.DecimalMark;
import dev.gnomon.datasets.internal.text.Decoding;
import dev.gnomon.datasets.internal.text.Delimiters;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Rows of numbers under any title lines and a header. Unlike a table of text, it keeps eight bytes for a cell. */
final class NumberRows {
    private static final int MOST_LABELS = 8;
    private static final int CHUNK_BYTES = 1 << 16;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Path file;
    private final List<Row> rows = new ArrayList<>();
    private List<String> header = List.of();
    private boolean labelled;
    private int width;
    private DecimalMark mark = DecimalMark.EITHER;

    private record Row(int line, List<String> leadingCells, double[] values) {}

    private NumberRows(Path file) {
        this.file = file;
    }

    /**
     * Reads a file. The rows start at the first line that starts with a number, or after a header that announces rows
     * with labels.
     */
    static NumberRows read(Path file, Predicate<List<String>> announcesLabels) {
        NumberRows table = new NumberRows(file);
        try (InputStream in = TextFiles.open(file)) {
            Chunks chunks = new Chunks(in, file.toString(), CHUNK_BYTES);
            int number = 0;
            char usual = ',';
            for (Chunks.Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
                List<List<String>> lines = new ArrayList<>();
                List<String> texts =
                        Decoding.text(chunk.bytes(), 0, chunk.length()).lines().toList();
                usual = number == 0 ? Delimiters.of(texts) : usual;
                for (String line : texts) {
                    lines.add(line.strip().startsWith("#") || line.startsWith("```") ? List.of() : split(line, usual));
                }
                table.mark = number == 0 ? DecimalMark.of(lines) : table.mark;
                for (List<String> cells : lines) {
                    number++;
                    if (Cells.filled(cells) > 0) {
                        table.add(number, cells, announcesLabels);
                    }
                }
            }
        } catch (IOException e) {
            throw TextFiles.failure("read", file.toString(), e);
        } catch (CsvParseException e) {
            throw new InputException(file + " is not valid CSV: " + e.getMessage(), e);
        }
        if (table.rows.isEmpty()) {
            throw new InputException(
                    file + " has no rows of numbers; give CSV with the wavelength and then the values");
        }
        return table;
    }

    private void add(int line, List<String> cells, Predicate<List<String>> announcesLabels) {
        if (rows.isEmpty() && !labelled && !Double.isFinite(number(cells.get(0))) && !isSpoiltRow(cells)) {
            // A line of units under the names is not the header.
            boolean units = cells.size() == header.size() && cells.get(0).matches("(?i)[(\\[]?(nm|[uµμ]m)[)\\]]?");
            header = units ? header : cells;
            labelled = announcesLabels.test(header);
            return;
        }
        double[] values = cells.stream().mapToDouble(cell -> number(cell, mark)).toArray();
        rows.add(new Row(line, List.copyOf(cells.subList(0, Math.min(MOST_LABELS, cells.size()))), values));
        width = Math.max(width, values.length);
    }

    /** Numbers under a header that names the wavelength are a row, even if their wavelength cannot be read. */
    private boolean isSpoiltRow(List<String> cells) {
        return cells.size() == header.size()
                && cells.size() > 1
                && header.get(0).matches("(?i)(wavelength|lambda)[^:]*")
                && Cells.values(header) == 0
                && !cells.get(0).matches("(?i)(.*\\W)?(nm|[uµμ]m)\\W?")
                && Cells.values(cells) >= cells.size() - 1;
    }

    /** A line without the file's usual separator, such as a header typed by hand, is judged on its own. */
    private static List<String> split(String line, char usual) throws IOException {
        char own = line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',';
        char separator = usual != Delimiters.SPACES && line.indexOf(usual) >= 0 ? usual : own;
        if (line.indexOf(separator) < 0) {
            return Arrays.asList(SPACES.split(line.strip(), -1));
        }
        try (var reader = CsvReader.builder().fieldSeparator(separator).ofCsvRecord(line)) {
            return reader.stream()
                    .flatMap(row -> row.getFields().stream())
                    .map(String::strip)
                    .toList();
        }
    }

    /** Reads a cell that may have a decimal comma or a percent sign, as {@link Numbers#parse} does. */
    static double number(String cell) {
        return number(cell, DecimalMark.EITHER);
    }

    private static double number(String cell, DecimalMark mark) {
        String digits =
                cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell;
        double value = mark == DecimalMark.COMMA ? Numbers.UNREADABLE : Numbers.parse(digits);
        value = value == Numbers.UNREADABLE ? mark.parse(digits) : value;
        return value <= 0 && Numbers.isMissingCode(value) ? Double.NaN : value;
    }

    List<String> header() {
        return header;
    }

    int size() {
        return rows.size();
    }

    int width() {
        return width;
    }

    /** Joins a row's first cells. */
    String label(int row, int cells) {
        List<String> leading = rows.get(row).leadingCells;
        return String.join(" ", leading.subList(0, Math.min(cells, leading.size())));
    }

    /** Returns a cell that is a number or is missing. */
    double number(int row, int column) {
        double[] values = rows.get(row).values;
        double value = column < values.length ? values[column] : Double.NaN;
        if (Double.isInfinite(value)) {
            throw new InputException(where(row) + "column " + (column + 1) + " holds text; give a number");
        }
        return value;
    }

    double[] column(int column) {
        double[] values = new double[rows.size()];
        Arrays.setAll(values, row -> number(row, column));
        return values;
    }

    boolean isBlank(int column) {
        return Arrays.stream(column(column)).allMatch(Double::isNaN);
    }

    /** Tells whether a column has text and no number. */
    boolean isNotes(int column) {
        double[] cells = rows.stream()
                .filter(row -> column < row.values.length)
                .mapToDouble(row -> row.values[column])
                .toArray();
        return Arrays.stream(cells).anyMatch(Double::isInfinite)
                && Arrays.stream(cells).noneMatch(Double::isFinite);
    }

    String where(int row) {
        return file + ", line " + rows.get(row).line + ": ";
    }
}
