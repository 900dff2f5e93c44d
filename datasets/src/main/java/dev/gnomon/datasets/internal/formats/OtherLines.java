package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Decoding;
import dev.gnomon.datasets.internal.text.Limits;
import dev.gnomon.datasets.internal.text.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows the lines among a table's rows that are no fault: comments, and its top again where downloads were joined. */
final class OtherLines {
    private final Layout layout;
    private final List<String> names;
    private final Set<List<String>> titles = new HashSet<>();

    /** The first cells of the rows of units, which may differ from one download to the next in the rest. */
    private final Set<String> openings = new HashSet<>();

    OtherLines(Sheet sheet, Layout layout) {
        this.layout = layout;
        names = trimmed(layout.heading().names());
        List<String> firstNames = trimmed(sheet.layout().heading().names());
        for (String line :
                Decoding.text(sheet.top(), 0, sheet.top().length).lines().toList()) {
            List<String> cells = trimmed(Line.split(line, layout.delimiter()));
            // The first header is a change once another has taken its place.
            if (!cells.equals(firstNames) && !cells.isEmpty()) {
                titles.add(cells);
                openings.add(cells.get(0));
            }
        }
        titles.add(names);
    }

    boolean isTitle(Line line) {
        String first = line.text(0);
        if (first.startsWith("#") || first.equals("TOA5") || first.equals("\u001a")) {
            return true;
        }
        if (!openings.contains(first) && !first.equals(Cells.at(names, 0))) {
            return false;
        }
        List<String> cells = cells(line);
        return titles.contains(cells) || (Cells.values(cells) == 0 && !isHeader(cells));
    }

    /** Returns a line's cells if they name the columns anew. */
    @Nullable
    List<String> asHeader(Line line) {
        List<String> cells = line.fields() < 2 ? List.of() : cells(line);
        return isHeader(cells) ? cells : null;
    }

    private boolean isHeader(List<String> cells) {
        String timeName = Cells.at(names, layout.time().lastField());
        if (layout.time().fixedYear() != 0) {
            return cells.size() > 2 && cells.get(0).equals(Cells.at(names, 0));
        }
        return Cells.filled(cells) > 1
                && Cells.values(cells) == 0
                && !timeName.isEmpty()
                && cells.stream().anyMatch(timeName::equalsIgnoreCase);
    }

    private static List<String> cells(Line line) {
        List<String> cells = new ArrayList<>();
        for (int field = 0; field < Math.min(line.fields(), Limits.COLUMNS); field++) {
            cells.add(line.text(field));
        }
        return trimmed(cells);
    }

    private static List<String> trimmed(List<String> cells) {
        return cells.subList(0, Cells.width(cells));
    }
}
