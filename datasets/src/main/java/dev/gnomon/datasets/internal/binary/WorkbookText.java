package dev.gnomon.datasets.internal.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Limits;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.text.PieceStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook as tab-separated text, a line for each row, with dates in ISO 8601. */
public final class WorkbookText extends PieceStream {
    private static final int MOST_SHEETS = 1000;
    private static final int MOST_ROWS = 1 << 20;

    /** Day 0 of a workbook that counts from 1900, allowing for the 29 February that it takes 1900 to have had. */
    private static final LocalDateTime START_1900 = LocalDateTime.of(1899, 12, 30, 0, 0);

    private static final LocalDateTime START_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);

    private final String name;
    private final LocalDateTime start;
    private final Iterator<Row> rows;
    private int lines;
    private int width;

    private WorkbookText(ReadableWorkbook book, int sheet, String name) throws IOException {
        super(book);
        this.name = name;
        start = book.isDate1904() ? START_1904 : START_1900;
        rows = book.getSheet(sheet).orElseThrow().openStream().iterator();
    }

    /** Lists a workbook's sheets. */
    public static List<String> sheetNames(Path file, String name) {
        try {
            checkParts(file, name);
            try (ReadableWorkbook book = open(file)) {
                return book.getSheets().limit(MOST_SHEETS).map(Sheet::getName).toList();
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    /** Opens a sheet, counted from 0. */
    public static InputStream open(Path file, int sheet, String name) throws IOException {
        ReadableWorkbook book = open(file);
        try {
            return new WorkbookText(book, sheet, name);
        } catch (IOException | RuntimeException e) {
            book.close();
            throw damaged(name, e);
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    /** The library holds every part but the sheets, and every single cell, in memory, and trusts the sizes stated. */
    private static void checkParts(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.getName().endsWith(".xml") && !entry.getName().endsWith(".rels")) {
                    continue;
                }
                if (!entry.getName().contains("worksheets/sheet")) {
                    Limits.checkPart(name, entry.getSize());
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    checkPart(in, entry.getSize(), buffer, name);
                }
            }
        }
    }

    private static void checkPart(InputStream in, long statedBytes, byte[] buffer, String name) throws IOException {
        long total = 0;
        long lastTag = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int i = 0; i < count; i++) {
                lastTag = buffer[i] == '<' ? total + i : lastTag;
            }
            total += count;
            if (total > statedBytes) {
                throw Limits.unpacksTooFar(name);
            }
            if (total - lastTag > Limits.LINE_BYTES) {
                throw Limits.longLine(name);
            }
        }
    }

    @Override
    protected byte @Nullable [] nextPiece() {
        try {
            return rows.hasNext() ? line(rows.next()).getBytes(UTF_8) : null;
        } catch (RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private String line(Row row) {
        Limits.checkColumns(name, row.getCellCount());
        StringBuilder text = new StringBuilder();
        for (lines++; lines < Math.min(row.getRowNum(), MOST_ROWS); lines++) {
            text.append('\n');
        }
        // A workbook leaves out the empty cells at a row's end, which in text would mean a row cut short.
        width = Math.max(width, row.getCellCount());
        for (int column = 0; column < Math.max(width, 2); column++) {
            Cell cell = column < row.getCellCount() ? row.getCell(column) : null;
            text.append(column == 0 ? "" : "\t").append(cell == null ? "" : text(cell));
            if (text.length() > Limits.LINE_BYTES + MOST_ROWS) {
                throw Limits.longLine(name);
            }
        }
        return text.append('\n').toString();
    }

    private String text(Cell cell) {
        String raw = cell.getRawValue() == null ? cell.getText() : cell.getRawValue();
        if (cell.getType() == CellType.STRING || raw.isEmpty() || !isDate(cell.getDataFormatString())) {
            return TextCells.of(cell.getType() == CellType.STRING ? cell.getText() : raw);
        }
        double days = Numbers.parse(raw);
        if (!(days >= 0 && days < 200_000)) {
            return TextCells.of(raw);
        }
        long seconds = Math.round(days * 86_400);
        if (days > 1) {
            return start.plusSeconds(seconds).toString();
        }
        return seconds == 86_400 ? "24:00" : LocalTime.ofSecondOfDay(seconds).toString();
    }

    /** A date's format has d, y or h outside its quotes, its escapes and its brackets for colours and locales. */
    private static boolean isDate(@Nullable String format) {
        boolean quoted = false;
        boolean bracketed = false;
        boolean escaped = false;
        for (char character :
                (format == null ? "" : format.toLowerCase(Locale.ROOT).replace("[h", "h[")).toCharArray()) {
            if (escaped || (!quoted && "\\_*".indexOf(character) >= 0)) {
                escaped = !escaped;
                continue;
            }
            quoted ^= character == '"';
            bracketed = character == '[' || (bracketed && character != ']');
            if (!quoted && !bracketed && "dyh".indexOf(character) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static InputException damaged(String name, Exception cause) {
        return cause instanceof InputException known
                ? known
                : new InputException(
                        name + " is a damaged workbook; open it and save it again, or save it as CSV", cause);
    }
}
