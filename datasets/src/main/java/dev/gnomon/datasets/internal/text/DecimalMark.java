package dev.gnomon.datasets.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;

/** What a file's numbers show of their decimal mark. It matters only for the likes of 1,013 and 1.013. */
public enum DecimalMark {
    /** Points, so 1,013 is a thousand and thirteen. */
    POINT,
    /** Commas, so 1.013 is a thousand and thirteen. */
    COMMA,
    /** Both or neither: any lone mark is taken for a decimal one. */
    EITHER;

    /** Judges by the cells that can be read in one way only. */
    public static DecimalMark of(List<List<String>> rows) {
        boolean points = false;
        boolean commas = false;
        for (List<String> row : rows) {
            for (String cell : row) {
                int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                if (mark >= 0 && isNumeral(cell) && cell.indexOf(cell.charAt(mark)) == mark) {
                    boolean plain = !isGrouped(cell, cell.charAt(mark));
                    points |= plain && cell.charAt(mark) == '.';
                    commas |= plain && cell.charAt(mark) == ',';
                }
            }
        }
        return points == commas ? EITHER : points ? POINT : COMMA;
    }

    /** Reads a field of a line. */
    public double read(Line line, int field) {
        byte[] cell = Arrays.copyOfRange(line.bytes(), line.start(field), line.end(field));
        for (int at = 0; at < cell.length; at++) {
            if (cell[at] == '.' || (cell[at] == ',' && this == POINT)) {
                return parse(line.text(field));
            }
            cell[at] = cell[at] == ',' ? (byte) '.' : cell[at];
        }
        double value = Numbers.parse(cell, 0, cell.length);
        return value == Numbers.UNREADABLE ? parse(line.text(field)) : value;
    }

    /** Reads a cell as {@link Numbers#parse} does, allowing for decimal commas, groups of digits and typography. */
    public double parse(String cell) {
        return Numbers.parse(plain(cell));
    }

    /** Respells a number with a point and no groups. Other text comes back as it is. */
    public String plain(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2019', '\'')
                .strip();
        if (!isNumeral(text)) {
            return cell;
        }
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        char grouping = this == POINT ? ',' : this == COMMA ? '.' : ' ';
        if (mark >= 0 && text.charAt(mark) == grouping && isGrouped(text, grouping)) {
            mark = -1;
        }
        String whole = mark < 0 ? text : text.substring(0, mark);
        for (char separator : ".,' ".toCharArray()) {
            if ((mark < 0 || separator != text.charAt(mark)) && isGrouped(whole, separator)) {
                whole = whole.replace(String.valueOf(separator), "");
            }
        }
        String number = mark < 0 ? whole : whole + "." + text.substring(mark + 1);
        return Double.isFinite(Numbers.parse(number)) ? number : cell;
    }

    private static boolean isNumeral(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if ("0123456789.,+-eE' ".indexOf(cell.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a text is up to three digits and then groups of three. */
    private static boolean isGrouped(String text, char separator) {
        String digits = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
        int first = digits.indexOf(separator);
        if (first < 1 || first > 3 || digits.charAt(0) == '0' || (digits.length() - first) % 4 != 0) {
            return false;
        }
        for (int i = 0; i < digits.length(); i++) {
            boolean between = i >= first && (i - first) % 4 == 0;
            if (between ? digits.charAt(i) != separator : !Character.isDigit(digits.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
