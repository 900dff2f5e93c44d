package dev.gnomon.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of text. Columns of numbers are aligned to the right. */
public final class ReportTable {
    private static final int MOST_ROWS = 600;
    private static final Pattern NUMBER = Pattern.compile("[-–]?|[-+−±<>]? ?\\d[\\d,.]*( ?\\S{1,6})?");

    private final String title;
    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> stressed = new ArrayList<>();
    private int leftOut;

    /** Starts a table. Put each column's unit in its heading. */
    public ReportTable(String title, String... headings) {
        this.title = title;
        this.headings = List.of(headings);
    }

    /** Adds a row; {@link Figures} writes its numbers. */
    public ReportTable row(String... cells) {
        if (rows.size() < MOST_ROWS) {
            rows.add(List.of(cells));
        } else {
            leftOut++;
        }
        return this;
    }

    /** Sets the row added last in bold, as a total or a winner. */
    public ReportTable stress() {
        if (leftOut == 0) {
            stressed.add(rows.size() - 1);
        }
        return this;
    }

    /** Returns the table for a terminal, in columns and with ASCII signs. */
    public String text() {
        List<List<String>> lines = new ArrayList<>(List.of(headings));
        lines.addAll(rows);
        StringBuilder[] text = lines.stream().map(line -> new StringBuilder()).toArray(StringBuilder[]::new);
        for (int column = 0; column < headings.size(); column++) {
            List<String> cells = plainCells(lines, column);
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            boolean right = isNumeric(column);
            for (int line = 0; line < text.length; line++) {
                String padding = " ".repeat(width - cells.get(line).length());
                text[line]
                        .append(right ? padding + cells.get(line) : cells.get(line) + padding)
                        .append("  ");
            }
        }
        StringBuilder all = new StringBuilder(title.isEmpty() ? "" : plain(title) + "\n");
        for (StringBuilder line : text) {
            all.append(line.toString().stripTrailing()).append('\n');
        }
        return leftOut == 0 ? all.toString() : all + "and " + leftOut + " more rows\n";
    }

    private static List<String> plainCells(List<List<String>> lines, int column) {
        return lines.stream()
                .map(line -> column < line.size() ? plain(line.get(column)) : "")
                .toList();
    }

    private static String plain(String text) {
        return text.replace('−', '-').replace('–', '-').replaceAll("\\p{Cc}", "?");
    }

    String html() {
        List<Boolean> numeric =
                IntStream.range(0, headings.size()).mapToObj(this::isNumeric).toList();
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            body.append(Html.wrap(stressed.contains(i) ? "tr class=stressed" : "tr", cells("td", rows.get(i), numeric)))
                    .append('\n');
        }
        String table = (title.isEmpty() ? "" : Html.element("caption", title))
                + Html.wrap("thead", Html.wrap("tr", cells("th", headings, numeric)))
                + Html.wrap("tbody", body);
        String note = leftOut == 0
                ? ""
                : Html.element("p class=note", Figures.fixed(leftOut, 0) + " more rows are left out.");
        return Html.wrap("div class=table", Html.wrap("table", table) + note);
    }

    private boolean isNumeric(int column) {
        return column > 0
                && rows.stream()
                        .allMatch(row -> column >= row.size()
                                || NUMBER.matcher(row.get(column)).matches());
    }

    private static String cells(String tag, List<String> texts, List<Boolean> numeric) {
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            html.append(Html.element(i < numeric.size() && numeric.get(i) ? tag + " class=number" : tag, texts.get(i)));
        }
        return html.toString();
    }
}
