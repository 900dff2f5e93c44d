package dev.gnomon.datasets.internal.station;

import dev.gnomon.internal.Names;
import dev.gnomon.series.Columns;
import dev.gnomon.shadowband.Profile;
import dev.gnomon.shadowband.ShadeRing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tomlj.TomlTable;

/**
 * A {@code [band]} or {@code [band.NAME]} section of a station file: a shade ring and its columns.
 *
 * @param name empty for a lone {@code [band]}
 * @param columns from standard names to the file's, for the columns that belong to this ring's plane
 */
public record Band(String name, ShadeRing ring, Map<String, String> columns) {
    /** The columns of which each plane has its own. */
    public static final List<String> OWN_COLUMNS =
            List.of(Columns.DHI_BAND, Columns.DHI_REF, Columns.POA_GLOBAL, Columns.POA_GROUND_DIFFUSE);

    private static final List<String> RING_KEYS = List.of("width_over_radius", "profile", "tilt", "azimuth");

    /** Reads the rings of a station file, by name. */
    static List<Band> readAll(TomlSection root) {
        TomlSection section = root.section("band");
        List<String> names = section.keys().stream()
                .filter(key -> section.value(key) instanceof TomlTable)
                .sorted(Comparator.naturalOrder())
                .toList();
        if (names.isEmpty()) {
            return root.value("band") == null ? List.of() : List.of(read(root, "band", ""));
        }
        for (String key : section.keys()) {
            if (!names.contains(key)) {
                throw section.error(
                        key, key + " stands under [band], but there are named rings; move it into each [band.NAME]");
            }
            if (!key.matches("[A-Za-z0-9_-]+")) {
                throw section.error(key, "a ring's name goes into column names; use letters, digits, _ and -");
            }
        }
        List<Band> bands = names.stream().map(key -> read(section, key, key)).toList();
        for (Band band : bands) {
            if (bands.size() > 1 && !band.columns.containsKey(Columns.DHI_BAND)) {
                throw section.error(
                        band.name, "[band." + band.name + "] must name its reading; add dhi_band = \"its column\"");
            }
        }
        return bands;
    }

    private static Band read(TomlSection parent, String key, String name) {
        List<String> known = new ArrayList<>(RING_KEYS);
        known.addAll(OWN_COLUMNS);
        TomlSection section = parent.section(key).allow(known);
        Map<String, String> columns = new LinkedHashMap<>();
        for (String column : OWN_COLUMNS) {
            String stated = section.text(column);
            if (stated != null) {
                columns.put(column, stated);
            }
        }
        return new Band(name, ring(parent, key), columns);
    }

    /** Reads the keys that describe a ring from the section {@code key} of {@code parent}. */
    public static ShadeRing ring(TomlSection parent, String key) {
        TomlSection section = parent.section(key);
        Double width = section.number("width_over_radius", 0.001, 0.5, "(the band's width over the ring's radius)");
        Profile profile = section.text("profile", word -> Names.parse(Profile.class, "profile", word));
        double tilt = Objects.requireNonNullElse(section.number("tilt", 0, 180, "degrees, 0 facing up"), 0.0);
        Double azimuth = section.number("azimuth", 0, 360, "degrees, clockwise from north");
        if (width == null || profile == null) {
            throw parent.error(
                    key,
                    "a ring needs width_over_radius and profile (\"I\" for a flat band, \"U\" for a channel);"
                            + " a Kipp & Zonen CM121 has 0.185 and \"U\"");
        }
        if (azimuth == null && tilt > 0 && tilt < 180) {
            throw parent.error(key, "a tilted sensor needs azimuth, in degrees clockwise from north");
        }
        return new ShadeRing(width, profile, tilt, Objects.requireNonNullElse(azimuth, 180.0));
    }
}
