package dev.gnomon.datasets.internal.station;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.columns.Quantity;
import dev.gnomon.datasets.internal.columns.Unit;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Limits;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Columns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The parts of a station file that say how its data files are read. */
final class LayoutSections {
    private LayoutSections() {}

    static Station.Layout read(TomlSection root, Function<String, Path> locate) {
        TomlSection file = root.section("file").allow("header", "array", "missing");
        Double array = file.number("array", 1, 511, "");
        double[] missing = file.numbers("missing");
        Map<String, Unit> units = new LinkedHashMap<>();
        TomlSection unitSection = root.section("units");
        for (String key : unitSection.keys()) {
            units.put(key, Objects.requireNonNull(unitSection.text(key, text -> Unit.parse(text, Quantity.of(key)))));
        }
        return new Station.Layout(
                file.text("header", name -> firstLine(locate.apply(name))),
                columns(root),
                units,
                scales(root.section("scale")),
                root.section("time").text("date_order", word -> Names.parse(DateOrder.class, "date_order", word)),
                array == null ? null : array.intValue(),
                missing == null ? List.of() : Arrays.stream(missing).boxed().toList());
    }

    private static String firstLine(Path file) {
        return TextFiles.read(file)
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElseThrow(() -> new InputException(file + " is empty; put the column names on its first line"));
    }

    private static Map<String, String> columns(TomlSection root) {
        List<String> known = new ArrayList<>(Columns.MEASURED);
        known.add(0, "time");
        TomlSection section = root.section("columns").allow(known);
        Map<String, String> columns = new LinkedHashMap<>();
        for (String key : section.keys()) {
            columns.put(
                    key,
                    section.value(key) instanceof Long
                            ? Cells.unnamed(
                                    Objects.requireNonNull(section.number(key, 1, Limits.COLUMNS, "(a position)"))
                                                    .intValue()
                                            - 1)
                            : Objects.requireNonNull(section.text(key)));
        }
        return columns;
    }

    private static Map<String, Double> scales(TomlSection section) {
        Map<String, Double> scales = new LinkedHashMap<>();
        for (String key : section.keys()) {
            double scale = Objects.requireNonNull(section.number(key, -1e9, 1e9, ""));
            if (scale == 0) {
                throw section.error(key, key + " is 0; give the factor that turns the column into its standard unit");
            }
            scales.put(key, scale);
        }
        return scales;
    }
}
