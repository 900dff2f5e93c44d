package dev.gnomon.datasets.internal.station;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.atmosphere.Climate;
import dev.gnomon.atmosphere.WaterModel;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.series.Label;
import dev.gnomon.spectrum.OpticalTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The station file's format. */
public final class StationFile {
    /** The newest format. A file that states none is version 1. */
    public static final int FORMAT_VERSION = 1;

    private final TomlSection root;
    private final Function<String, Path> locate;
    private final List<Path> files = new ArrayList<>();

    private StationFile(Path file, Function<String, Path> locate) {
        this.locate = locate;
        root = TomlSection.read(file);
        files.add(file);
    }

    /** Reads a station file and the files that it names. */
    public static Station read(Path file) {
        return read(file, file::resolveSibling);
    }

    /** Reads a copy of a station file that is kept elsewhere; {@code locate} fetches each file that it names. */
    public static Station read(Path file, Function<String, Path> locate) {
        return new StationFile(file, locate).station();
    }

    /**
     * Finds the station file for an input: {@code NAME.station.toml} beside a file {@code NAME.csv}, else {@code
     * station.toml} in or beside the input, else a folder's only {@code NAME.station.toml}.
     */
    public static @Nullable Path find(Path input) {
        List<Path> places = Files.isDirectory(input)
                ? List.of(
                        input.resolve("station.toml"),
                        input.toAbsolutePath().normalize().resolveSibling("station.toml"))
                : List.of(besideDataFile(input), input.resolveSibling("station.toml"));
        return places.stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .or(() -> onlyOneIn(input))
                .orElse(null);
    }

    private static Optional<Path> onlyOneIn(Path folder) {
        String[] names = folder.toFile().list((parent, name) -> name.endsWith(".station.toml"));
        return names != null && names.length == 1 ? Optional.of(folder.resolve(names[0])) : Optional.empty();
    }

    /** Returns the name of the station file that belongs to one data file alone. */
    public static Path besideDataFile(Path dataFile) {
        String name = String.valueOf(dataFile.getFileName()).replaceFirst("(\\.[^.]+)?(\\.gz)?$", "");
        return dataFile.resolveSibling(name + ".station.toml");
    }

    /** Writes a climate as the {@code [atmosphere]} section of a station file. */
    public static String atmosphereSection(Climate climate) {
        StringBuilder text = new StringBuilder("[atmosphere]\n");
        monthlyValues(climate).forEach((key, value) -> text.append(key + " = " + value + "\n"));
        return text + "water_model = \"" + Names.of(climate.waterModel()) + "\"\n";
    }

    /** Returns a climate's values by their keys: each a number, or a list of twelve where the months differ. */
    public static Map<String, Object> monthlyValues(Climate climate) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("alpha1", byMonth(climate, month -> month.aerosol().alpha1()));
        values.put("alpha2", byMonth(climate, month -> month.aerosol().alpha2()));
        values.put(
                "single_scattering_albedo",
                byMonth(climate, month -> month.aerosol().singleScatteringAlbedo()));
        values.put("asymmetry", byMonth(climate, month -> month.aerosol().asymmetry()));
        values.put("albedo", byMonth(climate, Climate.Normals::albedo));
        values.put("aod550", byMonth(climate, Climate.Normals::aod550));
        if (climate.months().stream().noneMatch(month -> Double.isNaN(month.waterCm()))) {
            values.put("precipitable_water", byMonth(climate, Climate.Normals::waterCm));
        }
        if (climate.months().stream().noneMatch(month -> Double.isNaN(month.ozoneAtmCm()))) {
            values.put("ozone", byMonth(climate, Climate.Normals::ozoneAtmCm));
        }
        return values;
    }

    private static Object byMonth(Climate climate, Function<Climate.Normals, Double> value) {
        List<Double> months = climate.months().stream().map(value).toList();
        return months.stream().distinct().count() == 1 ? months.get(0) : months;
    }

    private Station station() {
        Double version = root.number("format_version", 1, Integer.MAX_VALUE, "");
        if (version != null && version > FORMAT_VERSION) {
            throw root.error(
                    "format_version",
                    "format_version " + Check.plain(version) + " is newer than this Gnomon reads; upgrade Gnomon");
        }
        root.allow(
                "format_version", "site", "time", "file", "columns", "units", "scale", "atmosphere", "sensor", "band");
        TomlSection atmosphere = root.section("atmosphere")
                .allow(
                        "alpha1",
                        "alpha2",
                        "single_scattering_albedo",
                        "asymmetry",
                        "albedo",
                        "aod550",
                        "precipitable_water",
                        "ozone",
                        "water_model",
                        "optical_table");
        OpticalTable table = atmosphere.text("optical_table", name -> CurveFiles.opticalTable(named(name)));
        return new Station(
                place(),
                clock(),
                LayoutSections.read(root, this::named),
                climate(atmosphere),
                sensor(),
                Objects.requireNonNullElse(table, OpticalTable.BIRD_RIORDAN),
                Band.readAll(root),
                List.copyOf(files));
    }

    private Station.Place place() {
        TomlSection site = root.section("site").allow("name", "latitude", "longitude", "altitude");
        return new Station.Place(
                site.text("name"),
                site.number("latitude", -90, 90, "degrees, north positive"),
                site.number("longitude", -180, 180, "degrees, east positive"),
                site.number("altitude", -500, 9000, "m"));
    }

    private Station.Clock clock() {
        TomlSection time = root.section("time").allow("zone", "label", "step", "date_order");
        return new Station.Clock(
                time.text("zone", TimeWords::zone),
                time.text("label", word -> Names.parse(Label.class, "label", word)),
                time.text("step", TimeWords::step));
    }

    private static Climate climate(TomlSection atmosphere) {
        Climate.Normals usual = Climate.Normals.DEFAULT;
        double[] alpha1 = monthly(atmosphere, "alpha1", usual.aerosol().alpha1(), -1, 4);
        double[] alpha2 = monthly(atmosphere, "alpha2", usual.aerosol().alpha2(), -1, 4);
        double[] omega =
                monthly(atmosphere, "single_scattering_albedo", usual.aerosol().singleScatteringAlbedo(), 0, 1);
        double[] asymmetry = monthly(atmosphere, "asymmetry", usual.aerosol().asymmetry(), 0, 0.95);
        double[] albedo = monthly(atmosphere, "albedo", usual.albedo(), 0, 1);
        double[] aod550 = monthly(atmosphere, "aod550", usual.aod550(), 0, 5);
        double[] waterCm = monthly(atmosphere, "precipitable_water", usual.waterCm(), 0.01, 15);
        double[] ozoneAtmCm = monthly(atmosphere, "ozone", usual.ozoneAtmCm(), 0.05, 1);
        List<Climate.Normals> months = new ArrayList<>();
        for (int m = 0; m < 12; m++) {
            months.add(new Climate.Normals(
                    new Aerosol(alpha1[m], alpha2[m], omega[m], asymmetry[m]),
                    albedo[m],
                    aod550[m],
                    waterCm[m],
                    ozoneAtmCm[m]));
        }
        WaterModel water = atmosphere.text("water_model", word -> Names.parse(WaterModel.class, "water_model", word));
        return new Climate(months, Objects.requireNonNullElse(water, WaterModel.GUEYMARD));
    }

    private static double[] monthly(TomlSection section, String key, double usual, double min, double max) {
        double[] months = new double[12];
        double[] given = section.numbers(key);
        if (given == null) {
            Arrays.fill(months, usual);
            return months;
        }
        if (given.length != 1 && given.length != 12) {
            throw section.error(
                    key, key + " has " + given.length + " values; give one, or twelve from January to December");
        }
        Arrays.setAll(months, m -> section.at(key, () -> Check.range(key, given[m % given.length], min, max, "")));
        return months;
    }

    private Sensor sensor() {
        TomlSection sensor = root.section("sensor").allow("response", "directional");
        SpectralResponse spectral = sensor.text("response", name -> CurveFiles.spectral(name, this::named));
        DirectionalResponse directional = sensor.text("directional", name -> CurveFiles.directional(name, this::named));
        return new Sensor(
                Objects.requireNonNullElse(spectral, Sensor.LI200.spectral()),
                Objects.requireNonNullElse(directional, Sensor.LI200.directional()));
    }

    private Path named(String relativeName) {
        Path file = locate.apply(relativeName);
        files.add(file);
        return file;
    }
}
