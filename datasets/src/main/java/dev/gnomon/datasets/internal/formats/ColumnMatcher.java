package dev.gnomon.datasets.internal.formats;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.text.Spelling;
import dev.gnomon.series.Columns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the requested columns in a header. */
final class ColumnMatcher {
    private static final Map<String, String> MIDC_RAW = Map.of(
            Columns.GHI, "Global (uncorrected) [W/m^2]",
            Columns.DNI, "Direct (uncorrected) [W/m^2]",
            Columns.DHI, "Diffuse (uncorrected) [W/m^2]");

    private static final Map<String, String> MIDC = Map.of(
            Columns.GHI, "Global Horizontal [W/m^2]",
            Columns.DNI, "Direct Normal [W/m^2]",
            Columns.DHI, "Diffuse Horizontal [W/m^2]",
            Columns.TEMP_AIR, "Air Temperature [deg C]",
            Columns.RELATIVE_HUMIDITY, "Rel Humidity [%]",
            Columns.PRESSURE, "Station Pressure [mBar]");

    private ColumnMatcher() {}

    /** Returns the position of each requested column that the header has. */
    static Map<String, Integer> match(List<String> header, Request request, String fileName) {
        Map<String, Integer> fields = new LinkedHashMap<>();
        for (String name : request.columns()) {
            int field = find(header, name, request, fileName);
            if (field >= 0) {
                fields.put(name, field);
            }
        }
        return fields;
    }

    /** Returns a column's position, or -1. */
    static int find(List<String> header, String name, Request request, String fileName) {
        String stated = request.station().layout().columns().get(name);
        if (stated != null) {
            int field = indexOf(header, stated);
            if (field < 0) {
                throw new InputException(
                        fileName + " has no column \"" + stated + "\", which the station file gives for " + name
                                + "; the nearest is \"" + Spelling.nearest(stated, header) + "\"");
            }
            return field;
        }
        int field = indexOf(header, name);
        if (field < 0 && request.raw()) {
            field = indexOf(header, MIDC_RAW.getOrDefault(name, name));
        }
        return field >= 0 ? field : indexOf(header, MIDC.getOrDefault(name, name));
    }

    static int indexOf(List<String> header, String name) {
        return IntStream.range(0, header.size())
                .filter(field -> header.get(field).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
