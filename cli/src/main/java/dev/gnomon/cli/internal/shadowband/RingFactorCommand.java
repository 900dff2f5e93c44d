package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.datasets.internal.text.Table;
import dev.gnomon.datasets.internal.write.CsvText;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.shadowband.Profile;
import dev.gnomon.shadowband.RingGeometry;
import dev.gnomon.shadowband.ShadeRing;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives the geometric factor. */
@Command(
        name = "factor",
        description = "Give a ring's geometric factor: for one day, for a year, or for a table of cases.",
        footer = {
            "%nExamples:",
            "  gnomon shadowband factor --latitude 52 --width-over-radius 0.185 --profile U --date 2026-06-21",
            "  gnomon shadowband factor --station station.toml --year 2026",
            "  gnomon shadowband factor --cases rings.csv --output factors.csv"
        })
final class RingFactorCommand implements Runnable {
    /** Any year serves to draw the factor's course where none is named. */
    private static final int TYPICAL_YEAR = 2026;

    @Option(names = "--declination", paramLabel = "DEG", description = "The sun's, north positive.")
    private @Nullable Double declinationDeg;

    @Option(names = "--date", paramLabel = "DATE", description = "Take the declination of this day's noon.")
    private @Nullable LocalDate date;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "Print a table of the year's days. With --output it is CSV, a row for each day.")
    private @Nullable Integer year;

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            description = "A CSV file with a declination column, and others named as the flags below with underscores."
                    + " The flags stand in for those that it lacks.")
    private @Nullable Path cases;

    @Option(names = "--latitude", paramLabel = "DEG", description = "North positive.")
    private @Nullable Double latitudeDeg;

    @Option(
            names = "--width-over-radius",
            paramLabel = "X",
            description = "The band's width over the ring's radius. A Kipp & Zonen CM121 has 0.185.")
    private @Nullable Double widthOverRadius;

    @Option(
            names = "--profile",
            paramLabel = "I|U",
            description = "I for a flat band, U for a channel like the CM121's.")
    private @Nullable Profile profile;

    @Option(
            names = "--tilt",
            paramLabel = "DEG",
            description = "Of the sensor: 0 faces up (the default), 90 is a wall.")
    private @Nullable Double tiltDeg;

    @Option(names = "--azimuth", paramLabel = "DEG", description = "Where a tilted sensor faces, clockwise from north.")
    private @Nullable Double azimuthDeg;

    @Option(
            names = "--albedo",
            paramLabel = "X",
            description = "Of the ground that a tilted sensor sees. Default: 0.2.")
    private @Nullable Double albedo;

    @Option(
            names = "--diffuse-fraction",
            paramLabel = "X",
            description = "DHI over GHI, for a tilted sensor. Default: 0.5.")
    private @Nullable Double diffuseFraction;

    @Option(
            names = "--station",
            paramLabel = "FILE",
            description = "Take the latitude, the ring and the mean albedo from a station file. Flags override it.")
    private @Nullable Path stationFile;

    @Option(names = "--band", paramLabel = "NAME", description = "Which [band.NAME] of the station file.")
    private @Nullable String bandName;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The result. Default: standard output.")
    private @Nullable Path output;

    @Option(names = "--json", description = "For one day or a year, write JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final Console console = new Console();

    private record Case(ShadeRing ring, double latitudeDeg, double albedo, double diffuseFraction) {
        /** Builds a case, asking for each number by its column's name. */
        static Case of(Function<String, @Nullable Double> stated, @Nullable Profile profile) {
            double tiltDeg = Objects.requireNonNullElse(stated.apply("tilt"), 0.0);
            boolean level = tiltDeg % 180 == 0 && stated.apply("azimuth") == null;
            ShadeRing ring = new ShadeRing(
                    needed("width_over_radius", stated.apply("width_over_radius")),
                    needed("profile", profile),
                    tiltDeg,
                    level ? 180 : needed("azimuth", stated.apply("azimuth")));
            return new Case(
                    ring,
                    needed("latitude", stated.apply("latitude")),
                    Objects.requireNonNullElse(stated.apply("albedo"), 0.2),
                    Objects.requireNonNullElse(stated.apply("diffuse_fraction"), 0.5));
        }

        double factor(double declinationDeg) {
            return new RingGeometry(ring, latitudeDeg).factor(declinationDeg, albedo, diffuseFraction);
        }

        Json json() {
            return Rings.addTo(new Json().with("latitude", latitudeDeg), ring)
                    .with("albedo", albedo)
                    .with("diffuse_fraction", diffuseFraction);
        }
    }

    private static <T> T needed(String name, @Nullable T value) {
        if (value == null) {
            throw new InputException(name + " is not known; give --" + name.replace('_', '-'));
        }
        return value;
    }

    @Override
    public void run() {
        requireOneTask();
        Station station = stationFile == null ? Station.UNKNOWN : StationFile.read(stationFile);
        List<Path> inputs = new ArrayList<>(station.files());
        Stream.ofNullable(cases).forEach(inputs::add);
        if (output != null) {
            OutputFile.refuseAmong(output, inputs);
        }
        report.protect(Stream.concat(inputs.stream(), Stream.ofNullable(output)).toArray(Path[]::new));
        Map<String, @Nullable Double> stated = stated(station);
        double longitudeDeg = Objects.requireNonNullElse(station.place().longitudeDeg(), 0.0);
        if (date != null) {
            declinationDeg = FactorYear.noonDeclinationDeg(date, longitudeDeg);
        }
        if (cases != null) {
            console.deliver(output, manyCases(Table.read(cases), stated));
            return;
        }
        Case only = console.fromFlags(() -> Case.of(stated::get, profile));
        Year shown = Year.of(year != null ? year : date != null ? date.getYear() : TYPICAL_YEAR);
        console.deliver(
                output,
                console.fromFlags(() -> declinationDeg == null
                        ? wholeYear(only, new FactorYear(shown, longitudeDeg, only::factor))
                        : oneDay(only, declinationDeg)));
        report.write(
                console,
                () -> new FactorYear(shown, longitudeDeg, only::factor)
                        .report(
                                station.place().name(),
                                Rings.describe(only.ring) + ", latitude " + Check.plain(only.latitudeDeg) + "°")
                        .settings(only.json()));
    }

    private void requireOneTask() {
        long times =
                Stream.of(declinationDeg, date, year).filter(Objects::nonNull).count();
        if (times > 1 || (times == 0 && cases == null)) {
            throw console.badUsage("give one of --declination, --date, --year and --cases");
        }
        if (cases != null && (json || report.wanted() || year != null)) {
            throw console.badUsage("--json, --report and --year are for one ring; --cases always writes CSV");
        }
        if (bandName != null && stationFile == null) {
            throw console.badUsage("--band names a ring of the station file; give --station too");
        }
        if (year != null && (year < 1800 || year > 2199)) {
            throw console.badUsage("--year is " + year + "; give a year from 1800 to 2199");
        }
    }

    /** Returns the numbers that the flags give, and under them those of the station file. */
    private Map<String, @Nullable Double> stated(Station station) {
        Map<String, @Nullable Double> stated = new HashMap<>();
        stated.put(
                "latitude", latitudeDeg != null ? latitudeDeg : station.place().latitudeDeg());
        stated.put("width_over_radius", widthOverRadius);
        stated.put("tilt", tiltDeg);
        stated.put("azimuth", azimuthDeg);
        stated.put("albedo", albedo);
        stated.put("diffuse_fraction", diffuseFraction);
        if (stationFile != null) {
            stated.putIfAbsent("albedo", FactorYear.meanAlbedo(station.climate()));
        }
        if (!station.bands().isEmpty() || bandName != null) {
            List<Band> bands = new Rings(station, bandName).bands();
            if (bands.size() > 1) {
                throw console.badUsage("the station has several rings; choose one, as with --band "
                        + bands.get(0).name());
            }
            ShadeRing ring = bands.get(0).ring();
            stated.putIfAbsent("width_over_radius", ring.widthOverRadius());
            stated.putIfAbsent("tilt", ring.tiltDeg());
            stated.putIfAbsent("azimuth", ring.azimuthDeg());
            profile = Objects.requireNonNullElse(profile, ring.profile());
        }
        return stated;
    }

    private String oneDay(Case only, double declination) {
        double factor = only.factor(declination);
        return json
                ? only.json()
                        .with("declination", declination)
                        .with("factor", factor)
                        .toString()
                : CsvText.number(factor, 7) + "\n";
    }

    private String wholeYear(Case only, FactorYear days) {
        if (json) {
            return only.json().with("days", days.json()).toString();
        }
        return output == null ? days.grid() : days.csv();
    }

    private String manyCases(Table table, Map<String, @Nullable Double> stated) {
        stated.put("declination", declinationDeg);
        for (String name : List.of("latitude", "declination", "width_over_radius")) {
            if (stated.get(name) == null) {
                table.require(name);
            }
        }
        return CsvText.extend(
                table,
                List.of("factor"),
                row -> List.of(CsvText.number(table.explain(row, () -> factorOf(table, row, stated)), 8)));
    }

    private double factorOf(Table table, int row, Map<String, @Nullable Double> stated) {
        Function<String, @Nullable Double> number =
                name -> cell(table, row, name).isEmpty()
                        ? stated.get(name)
                        : Double.valueOf(table.number(row, table.find(name)));
        String word = cell(table, row, "profile");
        return Case.of(number, word.isEmpty() ? profile : Names.parse(Profile.class, "profile", word))
                .factor(needed("declination", number.apply("declination")));
    }

    private static String cell(Table table, int row, String name) {
        return table.find(name) < 0 ? "" : table.text(row, table.find(name)).strip();
    }
}
