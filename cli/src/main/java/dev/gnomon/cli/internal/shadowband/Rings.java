package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.internal.Check;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.shadowband.RingSetup;
import dev.gnomon.shadowband.ShadeRing;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rings that a command works on, and which of the station's columns each one sees. */
final class Rings {
    private final Station station;
    private final List<Band> bands;

    /** Takes the ring with a name, or all. */
    Rings(Station station, @Nullable String name) {
        if (station.bands().isEmpty()) {
            throw new InputException("no shade ring is described; add [band] to the station file, with its"
                    + " width_over_radius and profile (a Kipp & Zonen CM121 has 0.185 and \"U\")");
        }
        this.station = station;
        bands = station.bands().stream()
                .filter(band -> name == null || band.name().equals(name))
                .toList();
        if (bands.isEmpty()) {
            List<String> names = station.bands().stream().map(Band::name).toList();
            throw new InputException("the station file has no [band." + name + "]; "
                    + (names.contains("") ? "leave --band out" : "give one of " + String.join(", ", names)));
        }
    }

    List<Band> bands() {
        return bands;
    }

    Request request() {
        Set<String> wanted = new LinkedHashSet<>();
        Set<String> required = new LinkedHashSet<>();
        for (Band band : bands) {
            wanted.addAll(sources(band).values());
            required.add(band.columns().getOrDefault(Columns.DHI_BAND, Columns.DHI_BAND));
        }
        // With several rings, a row that lacks one reading still serves the others.
        return new Request(
                station, List.copyOf(wanted), required.size() == 1 ? List.copyOf(required) : List.of(), false);
    }

    /** Refuses a column that a ring's section names and no file has. */
    void requireNamedColumns(Set<String> present) {
        for (Band band : bands) {
            band.columns().forEach((key, column) -> {
                if (!present.contains(column)) {
                    throw new InputException(
                            "no data file has the column \"" + column + "\", which the station file gives as " + key
                                    + " for " + title(band) + "; check its spelling");
                }
            });
        }
    }

    /** Tells whether the files have one of these standard columns for a ring. */
    boolean hasAny(Band band, Set<String> present, String... names) {
        Map<String, String> sources = sources(band);
        return List.of(names).stream()
                .anyMatch(name -> sources.containsKey(name) && present.contains(sources.get(name)));
    }

    /** Returns a block with one ring's columns under their standard names. */
    Records view(Band band, Records block) {
        Records view = Records.at(block.epochMillis(), block.flags());
        for (Map.Entry<String, String> source : sources(band).entrySet()) {
            if (block.has(source.getValue())) {
                view = view.with(source.getKey(), block.column(source.getValue()));
            }
        }
        return view;
    }

    /** From the standard names to those that are asked of the files. */
    private Map<String, String> sources(Band band) {
        Map<String, String> sources = new LinkedHashMap<>();
        for (String name : RingSetup.INPUTS) {
            if (station.bands().size() == 1 || !name.startsWith("poa_")) {
                sources.put(name, name);
            }
        }
        band.columns().forEach((name, column) -> {
            sources.remove(column, column);
            sources.put(onPlane(name, band.ring()), column);
        });
        return sources;
    }

    /** A column that a ring's section names is on that ring's plane, whatever its key is called. */
    private static String onPlane(String key, ShadeRing ring) {
        return switch (key) {
            case Columns.DHI_REF -> ring.isHorizontal() ? key : Columns.POA_DIFFUSE_REF;
            case Columns.POA_GLOBAL -> ring.isHorizontal() ? Columns.GHI_REF : key;
            default -> key;
        };
    }

    private static String title(Band band) {
        return band.name().isEmpty() ? "the ring" : "the ring " + band.name();
    }

    /** Returns a text that says which ring it is about, if the ring has a name. */
    static String about(Band band, String text) {
        return band.name().isEmpty() ? text : band.name() + ": " + text;
    }

    static String describe(ShadeRing ring) {
        return ring.profile() + " profile, width over radius " + Check.plain(ring.widthOverRadius()) + ", "
                + (ring.isHorizontal()
                        ? "horizontal sensor"
                        : "tilt " + Check.plain(ring.tiltDeg()) + "°, azimuth " + Check.plain(ring.azimuthDeg()) + "°");
    }

    static Json addTo(Json json, ShadeRing ring) {
        return json.with("width_over_radius", ring.widthOverRadius())
                .with("profile", ring.profile())
                .with("tilt", ring.tiltDeg())
                .with("azimuth", ring.azimuthDeg());
    }
}
