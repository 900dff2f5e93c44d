package dev.gnomon.datasets.internal.station;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.shadowband.RingMethod;
import dev.gnomon.shadowband.RingModel;
import dev.gnomon.shadowband.ShadeRing;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tomlj.TomlTable;

/** The file in which fitted shade-ring models are kept, one {@code [model.NAME]} for each ring. */
public final class RingModelFile {
    private static final int FORMAT_VERSION = 1;

    private final Path file;
    private final Map<String, RingModel> models = new TreeMap<>();

    /**
     * A model to be stored.
     *
     * @param facts numbers that describe the fit, for a reader of the file
     */
    public record Entry(Band band, RingModel model, Map<String, Number> facts) {}

    private RingModelFile(Path file) {
        this.file = file;
    }

    /** Returns the text of a file with these models. */
    public static String text(Iterable<Entry> entries) {
        StringBuilder text = new StringBuilder("# Shade-ring models, for gnomon shadowband correct --model.\n");
        text.append("format_version = " + FORMAT_VERSION + "\n");
        for (Entry entry : entries) {
            String title = "model." + key(entry.band());
            ShadeRing ring = entry.model().ring();
            text.append("\n[" + title + "]\n")
                    .append("method = \"" + Names.of(entry.model().method()) + "\"\n")
                    .append(line("latitude", entry.model().latitudeDeg()))
                    .append(line("width_over_radius", ring.widthOverRadius()))
                    .append("profile = \"" + ring.profile() + "\"\n")
                    .append(line("tilt", ring.tiltDeg()))
                    .append(line("azimuth", ring.azimuthDeg()));
            section(title + ".fit", entry.facts(), text);
            section(title + ".coefficients", entry.model().coefficients(), text);
        }
        return text.toString();
    }

    private static void section(String title, Map<String, ? extends Number> values, StringBuilder text) {
        if (!values.isEmpty()) {
            text.append("\n[" + title + "]\n");
            values.forEach((key, value) -> text.append(line(key, value.doubleValue())));
        }
    }

    private static String line(String key, double value) {
        return key + " = " + Check.plain(value) + "\n";
    }

    private static String key(Band band) {
        return band.name().isEmpty() ? "band" : band.name();
    }

    /** Reads a file. */
    public static RingModelFile read(Path file) {
        TomlSection root = TomlSection.read(file);
        Double version = root.number("format_version", 1, Integer.MAX_VALUE, "");
        if (version != null && version > FORMAT_VERSION) {
            throw root.error(
                    "format_version", "these ring models are in a newer format than this Gnomon reads; upgrade Gnomon");
        }
        if (version == null || !(root.value("model") instanceof TomlTable)) {
            throw new InputException(file + " holds no ring model; give a file that gnomon shadowband fit wrote");
        }
        TomlSection all = root.allow("format_version", "model").section("model");
        RingModelFile read = new RingModelFile(file);
        all.keys().forEach(name -> read.models.put(name, model(all, name)));
        return read;
    }

    private static RingModel model(TomlSection all, String name) {
        TomlSection section = all.section(name)
                .allow("method", "latitude", "width_over_radius", "profile", "tilt", "azimuth", "fit", "coefficients");
        RingMethod method = section.text("method", word -> Names.parse(RingMethod.class, "method", word));
        Double latitude = section.number("latitude", -90, 90, "degrees, north positive");
        if (method == null || latitude == null) {
            throw all.error(name, "a ring model needs method and latitude; run gnomon shadowband fit again");
        }
        ShadeRing ring = Band.ring(all, name);
        TomlSection stated = section.section("coefficients");
        Map<String, Double> coefficients = new LinkedHashMap<>();
        stated.keys().forEach(key -> coefficients.put(key, Objects.requireNonNull(stated.number(key, -1e9, 1e9, ""))));
        return all.at(name, () -> RingModel.of(method, ring, latitude, coefficients));
    }

    /** Returns the model with a ring's name, else one for its plane, and checks that it suits. */
    public RingModel modelFor(Band band, double latitudeDeg) {
        RingModel model = models.get(key(band));
        if (model == null) {
            model = models.values().stream()
                    .filter(candidate -> candidate.isForPlaneOf(band.ring()))
                    .findFirst()
                    .or(() -> models.values().stream().findFirst())
                    .orElseThrow(
                            () -> new InputException(file + " holds no ring model; run gnomon shadowband fit again"));
        }
        try {
            model.requireSuits(band.ring(), latitudeDeg);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        return model;
    }
}
