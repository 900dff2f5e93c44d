package dev.gnomon.datasets.internal.write;

import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.text.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells for small CSV files. A user's text stays text: it can neither split a cell nor become a formula. */
public final class CsvText {
    private CsvText() {}

    /** Joins cells into a line, without its end. */
    public static String line(List<String> cells) {
        return cells.stream().map(CsvText::cell).collect(Collectors.joining(","));
    }

    /** Returns a table's text with columns added at its end. They replace any that have the same names. */
    public static String extend(Table table, List<String> names, IntFunction<List<String>> cellsOfRow) {
        List<Integer> replaced = names.stream().map(table::find).toList();
        List<Integer> kept = IntStream.range(0, table.header().size())
                .boxed()
                .filter(column -> !replaced.contains(column))
                .toList();
        StringBuilder text = new StringBuilder();
        text.append(line(Stream.concat(kept.stream().map(table.header()::get), names.stream())
                        .toList()))
                .append('\n');
        IntStream.range(0, table.size()).forEach(row -> {
            Stream<String> own = kept.stream().map(column -> table.text(row, column));
            text.append(line(Stream.concat(own, cellsOfRow.apply(row).stream()).toList()))
                    .append('\n');
        });
        return text.toString();
    }

    /** Quotes a cell where needed, and puts an apostrophe before what a spreadsheet would evaluate. */
    public static String cell(String text) {
        String start = text.stripLeading();
        boolean formula =
                !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !Double.isFinite(Numbers.parse(text));
        String safe = formula ? "'" + text : text;
        boolean quote = safe.chars().anyMatch(character -> ",;\t\"\r\n".indexOf(character) >= 0);
        return quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** Formats a number to some significant digits; a missing one is empty. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
    }
}
