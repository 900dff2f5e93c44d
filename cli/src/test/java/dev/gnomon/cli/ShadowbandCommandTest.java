package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.shadowband.Profile;
import dev.gnomon.shadowband.RingGeometry;
import dev.gnomon.shadowband.ShadeRing;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunPosition;
import dev.gnomon.testing.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ring commands on two simulated walls, whose rings hide 5 % more than their geometry says. */
class ShadowbandCommandTest {
    private static final String SITE = """
            [site]
            name = "<b>Walls</b>"
            latitude = 42
            longitude = 0
            altitude = 0
            [time]
            label = "middle"
            """;
    private static final String WALL = """
            [band.NAME]
            width_over_radius = 0.16
            profile = "U"
            tilt = 90
            azimuth = FACING
            dhi_band = "Ring NAME"
            poa_global = "Global NAME"
            poa_ground_diffuse = "Ground"
            """;
    private static final String EAST = WALL.replace("NAME", "east").replace("FACING", "90");
    private static final String WEST = WALL.replace("NAME", "west").replace("FACING", "270");

    @TempDir
    private Path folder;

    private Path data;
    private Path output;

    @BeforeEach
    void simulate() throws IOException {
        StringBuilder text =
                new StringBuilder("time,ghi,dhi,dni_ref,Ground,Ring east,Global east,Ring west,Global west\n");
        Random random = new Random(1);
        for (int hour = 0; hour < 30 * 24; hour++) {
            Instant time = Instant.parse("2021-03-01T00:00:00Z").plusSeconds(3600L * (hour / 24 * 72 + hour % 24));
            SunPosition sun = Sun.position(time, new Site(42, 0, 0));
            double up = Math.max(0.001, Math.cos(Math.toRadians(sun.zenithDeg())));
            double dni = 800 * random.nextDouble();
            double dhi = up * random.nextDouble(80, 400);
            double ghi = dhi + dni * up;
            text.append(time + "," + ghi + "," + dhi + "," + dni + "," + 0.1 * ghi);
            for (double azimuth : new double[] {90, 270}) {
                double facing = Math.sin(Math.toRadians(sun.zenithDeg()))
                        * Math.cos(Math.toRadians(sun.azimuthDeg() - azimuth));
                double factor = new RingGeometry(new ShadeRing(0.16, Profile.U, 90, azimuth), 42)
                        .factor(sun.declinationDeg(), 0.2, dhi / ghi);
                double global = dhi / 2 + dni * Math.max(0, facing) + 0.1 * ghi;
                boolean slipped = azimuth == 270 && hour / 24 == 10;
                text.append("," + (slipped ? global : dhi / 2 / (1.05 * factor)) + "," + global);
            }
            text.append('\n');
        }
        data = Files.writeString(folder.resolve("walls.csv"), text);
        output = folder.resolve("out.csv");
        station(EAST + WEST);
    }

    private void station(String bands) throws IOException {
        Files.writeString(folder.resolve("station.toml"), SITE + bands);
    }

    private static Run factor(String flags) {
        return Run.of(Stream.of(("shadowband factor " + flags).split(" ", -1)).toArray());
    }

    @Test
    void givesOneFactor() {
        // On the equator at the equinox, a horizontal sensor loses 2 V / π.
        assertThat(Double.parseDouble(factor("--latitude 0 --declination 0 --width-over-radius 0.2 --profile u")
                        .out()))
                .isCloseTo(1 / (1 - 0.4 / Math.PI), within(1e-6));
        JsonObject json = JsonParser.parseString(
                        factor("--latitude 52 --date 2026-06-21 --width-over-radius 0.2 --profile I --json")
                                .out())
                .getAsJsonObject();
        assertThat(json.get("declination").getAsDouble()).isCloseTo(23.44, within(0.01));
    }

    @Test
    void printsAYear() {
        Path station = folder.resolve("station.toml");
        Path page = folder.resolve("year.html");
        List<String> grid = Run.ok("shadowband", "factor", "--station", station, "--band", "east", "--year", 2024)
                .out()
                .lines()
                .toList();
        Run.ok(
                "shadowband",
                "factor",
                "--station",
                station,
                "--band",
                "west",
                "--year",
                2024,
                "-o",
                output,
                "--report",
                page);
        double[] factors = Csv.read(output).numbers("factor");
        assertThat(grid).hasSize(32);
        assertThat(factors).hasSize(366);
        assertThat(Double.parseDouble(grid.get(29).split(" +", -1)[3])).isCloseTo(factors[59], within(5e-4));
        assertThat(page).content().contains("Factor on each day of 2024", "&lt;b&gt;Walls");
        Run.of("shadowband", "factor", "--station", station, "--year", 2024).failsWith(2, "--band east");
    }

    @Test
    void refusesImpossibleCases() throws IOException {
        String ring = "--latitude 40 --declination 0 --profile U --width-over-radius ";
        factor(ring + "0.2 --tilt 180 --albedo 0").failsWith(2, "impossible geometry");
        factor(ring + "0.2 --tilt 30").failsWith(2, "give --azimuth");
        factor(ring + "3").failsWith(2, "width_over_radius is 3");
        factor(ring + "0.2 --year 2020").failsWith(2, "give one of");
        Run.of("shadowband").failsWith(2, "shadowband fit");
        Path cases = Files.writeString(folder.resolve("cases.csv"), "latitude,declination,profile\n40,0,U\n40,0,V\n");
        Run.of("shadowband", "factor", "--cases", cases, "--width-over-radius", 0.2)
                .failsWith(1, "line 3", "profile is \"V\"");
        Run.of("shadowband", "factor", "--cases", cases, "-o", cases).failsWith(1, "input");
    }

    @Test
    void fitsSeveralPlanesAndAppliesTheStoredModels() {
        Path models = folder.resolve("models.toml");
        Path page = folder.resolve("fit.html");
        Run fit = Run.ok("shadowband", "fit", data, "-o", models, "--report", page);
        assertThat(fit.out()).contains("east: U profile", "west: U profile", "All 2 planes", "Friedman's p", "μ0.99");
        assertThat(fit.err())
                .contains("west: the ring had slipped off the sun on 1 day (2021-03-31)")
                .doesNotContain("east: the ring had");
        assertThat(page).content().contains("Ranking over all planes", "Mean residual by angle of incidence");

        Run.ok("shadowband", "correct", data, "--model", models, "-o", output, "--report", page);
        Csv result = Csv.read(output);
        assertThat(String.join(",", result.header()))
                .isEqualTo("time,poa_diffuse_east,poa_diffuse_west,flags,ring_slipped_east,ring_slipped_west");
        int noon = 5 * 24 + 12;
        double truth = Csv.read(data).numbers("dhi")[noon] / 2;
        assertThat(result.numbers("poa_diffuse_east")[noon]).isCloseTo(truth, within(0.01));
        assertThat(result.numbers("poa_diffuse_west")[noon]).isCloseTo(truth, within(0.01));
        assertThat(result.rows().get(10 * 24 + 12)).endsWith("ring_slipped", "0", "1");
        assertThat(folder.resolve("out.csv.json")).content().contains("\"2021-03-31\"", "batlles-");
        Run.of("shadowband", "correct", data, "--model", models, "-o", models).failsWith(1, "input");
    }

    @Test
    void warnsOfAReferenceOnAnotherPlane() throws IOException {
        station(EAST.replace("Global east", "Global west"));
        assertThat(Run.ok("shadowband", "fit", data).err()).contains("even the best model leaves an RMSD of");
    }

    @Test
    void aTiltedRingDefaultsToTheGeometricFactor() {
        Run run = Run.ok(
                "shadowband",
                "correct",
                data,
                "--band",
                "west",
                "-o",
                output,
                "--diagnostics",
                "--from",
                "2021-03-31",
                "--to",
                "2021-03-31");
        Csv result = Csv.read(output);
        assertThat(run.err()).contains("with geometric (the default model)");
        assertThat(String.join(",", result.header()))
                .isEqualTo("time,poa_diffuse,flags,dhi_band,factor_dhi,factor_geometric,zenith");
        assertThat(result.size()).isEqualTo(24);
        assertThat(result.numbers("factor_dhi")[12])
                .isEqualTo(result.numbers("factor_geometric")[12])
                .isGreaterThan(1);
        Run.of("shadowband", "correct", data, "--model", "lebaron", "-o", output)
                .failsWith(1, "no published coefficients");
        Run.of("shadowband", "correct", data, "--model", "perez", "-o", output).failsWith(2, "muneer-zhang");
    }

    @Test
    void readsAVersionOneModelAndRefusesOthers() throws IOException {
        String text = """
                format_version = 1
                [model.band]
                method = "batlles-a"
                latitude = 42
                width_over_radius = 0.16
                profile = "U"
                tilt = 90
                azimuth = 90
                [model.band.fit]
                records = 100
                [model.band.coefficients]
                a = 1.1
                b = 0
                c = 0
                d = 0
                """;
        Path model = Files.writeString(folder.resolve("model.toml"), text);
        Object[] east = {
            "shadowband", "correct", data, "--band", "east", "--model", model, "-o", output, "--diagnostics"
        };
        Run.ok(east);
        Csv result = Csv.read(output);
        assertThat(result.numbers("factor_dhi")[12])
                .isCloseTo(1.1 * result.numbers("factor_geometric")[12], within(2e-5));
        Run.of("shadowband", "correct", data, "--model", model, "-o", output)
                .failsWith(1, "another plane", "azimuth 270");
        Files.writeString(model, text.replace("version = 1", "version = 2"));
        Run.of(east).failsWith(1, "upgrade Gnomon");
        Files.writeString(model, text.replace("d = 0", ""));
        Run.of(east).failsWith(1, "line 2", "lacks its coefficient d");
        Files.writeString(model, SITE);
        Run.of(east).failsWith(1, "holds no ring model");
    }

    @Test
    void saysWhatIsWrongWithTheBandSections() throws IOException {
        for (String[] fault : new String[][] {
            {"", "add [band]"},
            {"[band]\ntilt = 0\n", "needs width_over_radius and profile"},
            {EAST.replace("tilt", "tlit"), "the nearest known key is \"tilt\""},
            {EAST.replace("azimuth = 90", ""), "a tilted sensor needs azimuth"},
            {EAST.replace("dhi_band = \"Ring east\"", "") + WEST, "[band.east] must name its reading"},
            {"[band]\ntilt = 90\n" + EAST, "move it into each [band.NAME]"},
            {EAST.replace("Global east", "Globe") + WEST, "Globe"},
            {EAST.replace("poa_global = \"Global east\"", "") + WEST, "east: there is no reference"}
        }) {
            station(fault[0]);
            Run.of("shadowband", "fit", data).failsWith(1, fault[1]);
        }
    }
}
