package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.DecimalMark;
import dev.gnomon.datasets.internal.time.ZoneNames;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rows above a header, which may state the site and the zone: as "key: value", or with the value beside or below. */
record Preamble(List<List<String>> rows) {
    /** Returns a place, without whatever is out of range. */
    static Station.Place place(@Nullable String name, double latitudeDeg, double longitudeDeg, double altitudeM) {
        if (!(Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180)) {
            return new Station.Place(name, null, null, null);
        }
        return new Station.Place(
                name, latitudeDeg, longitudeDeg, altitudeM >= -500 && altitudeM <= 9000 ? altitudeM : null);
    }

    Station.Place place(@Nullable String name) {
        String altitude = value("elevation").isEmpty() ? value("altitude") : value("elevation");
        return place(name, number(value("latitude")), number(value("longitude")), number(altitude));
    }

    @Nullable
    ZoneOffset zone() {
        String zone = value("time zone").isEmpty() ? value("timezone") : value("time zone");
        double hours = DecimalMark.EITHER.parse(zone);
        if (Math.abs(hours) <= 14) {
            return ZoneOffset.ofTotalSeconds((int) Math.round(hours * 3600));
        }
        return ZoneNames.spelledIn(zone.startsWith("+") || zone.startsWith("-") ? "UTC" + zone : zone);
    }

    private String value(String key) {
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row);
            for (int field = 0; field < cells.size(); field++) {
                String cell = cells.get(field).replace('#', ' ').strip().toLowerCase(Locale.ROOT);
                if (cell.startsWith(key)) {
                    int colon = cell.replace('=', ':').indexOf(':');
                    String own = colon < 0 ? "" : cell.substring(colon + 1).strip();
                    boolean below = Cells.filled(cells) > 4 && Cells.values(cells) == 0;
                    String other = below && row + 1 < rows.size()
                            ? Cells.at(rows.get(row + 1), field)
                            : Cells.at(cells, field + 1);
                    return own.isEmpty() ? other : own;
                }
            }
        }
        return "";
    }

    /** Reads a decimal number with a unit or a point of the compass after it. Anything else is not understood. */
    private static double number(String text) {
        int end = 0;
        while (end < text.length() && "+-.,0123456789".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        double value = DecimalMark.EITHER.parse(text.substring(0, end));
        return switch (text.substring(end).replace('°', ' ').strip().toLowerCase(Locale.ROOT)) {
            case "", "m", "n", "e", "deg" -> value;
            case "s", "w" -> -Math.abs(value);
            default -> Double.NaN;
        };
    }
}
