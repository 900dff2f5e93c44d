package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.testing.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
    @TempDir
    static Path lab;

    private static Path data;
    private static Path station;

    @TempDir
    Path folder;

    @BeforeAll
    static void simulate() {
        data = lab.resolve("lab.csv");
        station = lab.resolve("lab.station.toml");
        Run.ok("simulate", "--days", 4, "--gain", 1.03, "--output", data);
    }

    @Test
    void writesTheEvidenceAndTheSameBytesOnAnyThreads() throws IOException {
        Path file = folder.resolve("one.toml");
        Path page = folder.resolve("page.html");
        Run run = Run.ok(
                "calibrate",
                data,
                "-o",
                file,
                "--serial",
                "PY \"1\" <b>",
                "--directional",
                "--threads",
                1,
                "--json",
                "--report",
                page);
        assertThat(run.err()).contains("GHI factor", "physical", "vigking", "held out");
        assertThat(ghiFactor(run)).isCloseTo(1.03, within(0.003));
        assertThat(file)
                .content()
                .contains(
                        "format_version = 1",
                        "[records]",
                        "weak_beam",
                        "[before]",
                        "[after]",
                        "[uncertainty]",
                        "[held_out.vigking]");
        assertThat(page)
                .content()
                .contains("Calibration certificate", "&lt;b&gt;")
                .doesNotContain("\" <b>");
        Path other = folder.resolve("three.toml");
        Run.ok("calibrate", data, "-o", other, "--serial", "PY \"1\" <b>", "--directional", "--threads", 3);
        assertThat(other).hasSameBinaryContentAs(file);
    }

    @Test
    void theReferenceMayComeInItsOwnFile() throws IOException {
        Path sensor = extract("sensor.csv", 0, "ghi", "dhi", "temp_sensor", "temp_air", "relative_humidity");
        Path reference = extract("reference.csv", -1, "dni_ref", "dhi_ref");
        Path file = folder.resolve("c.toml");
        Run labelled = Run.ok(
                "calibrate",
                sensor,
                "--station",
                station,
                "--reference",
                reference,
                "--reference-label",
                "start",
                "-o",
                file,
                "--json");
        assertThat(labelled.err()).doesNotContain("clock offset");
        assertThat(ghiFactor(labelled)).isCloseTo(1.03, within(0.003));
        Run unlabelled = Run.ok("calibrate", sensor, reference, "--station", station, "-o", file, "--json");
        assertThat(unlabelled.err()).contains("clock offset: the reference is 1 min behind");
        assertThat(ghiFactor(unlabelled)).isEqualTo(ghiFactor(labelled));
        Run.of("calibrate", sensor, "--station", station, "--reference", reference, "-o", reference)
                .failsWith(1, "input");
    }

    @Test
    void correctTakesSeveralCalibrationsAndTheirMethod() throws IOException {
        String third = Csv.read(data).texts("time").get(2 * 1440 + 720).substring(0, 10);
        Path early = Files.writeString(
                folder.resolve("a.toml"), "format_version = 1\nmethod = \"mean-ratio\"\n[factors]\nghi = 1.1\n");
        Path late = Files.writeString(
                folder.resolve("b.toml"),
                "format_version = 1\nmethod = \"mean-ratio\"\nvalid_from = " + third + "\n[factors]\nghi = 0.9\n");
        Path output = folder.resolve("out.csv");
        Run run = Run.ok("correct", data, "--calibration", late, "--calibration", early, "-o", output);
        assertThat(run.err()).contains("ghi 1.1000", "ghi 0.9000");
        double[] raw = Csv.read(data).numbers("ghi");
        double[] ghi = Csv.read(output).numbers("ghi");
        assertThat(ghi[720]).isCloseTo(1.1 * raw[720], within(0.01));
        assertThat(ghi[3600]).isCloseTo(0.9 * raw[3600], within(0.01));
        assertThat(Path.of(output + ".json")).content().contains("\"method\": \"mean-ratio\"", "\"ghi\": 1.1");
        Run.of("correct", data, "--calibration", early, "--method", "physical", "-o", output)
                .failsWith(1, "made for the mean-ratio method");
        Run.of("correct", data, "--calibration", early, "-o", early).failsWith(1, "input");
        Run.of("correct", data, "--calibration", station, "-o", output).failsWith(1, "no calibration");
    }

    @Test
    void aFileWithNoDhiAmongOthersIsFlaggedNotTakenForAnotherSensor() throws IOException {
        List<String> whole = Files.readAllLines(extract("a.csv", 0, "ghi", "dhi"));
        List<String> bare = new ArrayList<>(Files.readAllLines(extract("b.csv", 0, "ghi")));
        bare.subList(1, 1441).clear();
        Path output = folder.resolve("out.csv");
        Run.ok(
                "correct",
                Files.write(folder.resolve("a.csv"), whole.subList(0, 1441)),
                Files.write(folder.resolve("b.csv"), bare),
                "--station",
                station,
                "-o",
                output);
        assertThat(Csv.read(output).texts("flags").subList(1440, 5760))
                .allMatch(flags -> flags.contains("dhi_missing"));
    }

    @Test
    void rollingNeedsAThermopile() throws IOException {
        Path output = folder.resolve("out.csv");
        Run.ok("correct", data, "--rolling", "-o", output);
        assertThat(Csv.read(output).numbers("ghi")[3600] / Csv.read(data).numbers("ghi_ref")[3600])
                .isCloseTo(1, within(0.01));
        Run.of("correct", extract("bare.csv", 0, "ghi", "dhi"), "--station", station, "--rolling", "-o", output)
                .failsWith(1, "ghi_ref");
    }

    @Test
    void qcGivesEachTestAColumnAndFollowsTheLogbook() throws IOException {
        List<String> times = Csv.read(data).texts("time");
        Path exclusions = Files.writeString(
                folder.resolve("e.csv"), "start,end\n" + times.get(700) + "," + times.get(709) + "\n");
        Path output = folder.resolve("qc.csv");
        Run run = Run.ok(
                "qc", data, "--exclude", exclusions, "-o", output, "--json", "--report", folder.resolve("qc.html"));
        Csv result = Csv.read(output);
        assertThat(result.texts("time")).isEqualTo(times);
        assertThat(result.texts("flags").get(700)).isEqualTo("excluded");
        assertThat(result.texts("excluded").subList(699, 701)).containsExactly("0", "1");
        assertThat(result.texts("no_closure").get(720)).isEmpty();
        assertThat(result.texts("no_closure_ref").get(720)).isEqualTo("0");
        assertThat(json(run)
                        .getAsJsonObject("tests")
                        .getAsJsonObject("excluded")
                        .get("failed")
                        .getAsInt())
                .isEqualTo(10);
        Run.of("qc", data, "--clean-hours", 24, "-o", output).failsWith(2, "--cleanings");
    }

    @Test
    void durationStudiesASeriesOrGivesThePublishedAdvice() {
        assertThat(Run.ok("duration").out()).contains("Jessen", "2.25 %", "Jan");
        Run brief = Run.ok("duration", data);
        assertThat(brief.err()).contains("no run of 14 days");
        assertThat(brief.out()).contains("Jessen");
        JsonObject study =
                json(Run.ok("duration", data, "--days", "1,2", "--json", "--report", folder.resolve("d.html")));
        assertThat(study.getAsJsonObject("spreads").keySet()).containsExactly("dni", "ghi", "dhi");
        assertThat(study.getAsJsonObject("spreads")
                        .getAsJsonArray("ghi")
                        .get(0)
                        .getAsJsonObject()
                        .get("n")
                        .getAsInt())
                .isEqualTo(4);
    }

    private static JsonObject json(Run run) {
        return JsonParser.parseString(run.out()).getAsJsonObject();
    }

    private static double ghiFactor(Run run) {
        return json(run).getAsJsonObject("factors").get("ghi").getAsDouble();
    }

    private Path extract(String name, int shiftMinutes, String... columns) throws IOException {
        Csv all = Csv.read(data);
        List<String> lines = new ArrayList<>(List.of("time," + String.join(",", columns)));
        for (String[] row : all.rows()) {
            lines.add(OffsetDateTime.parse(row[0]).plusMinutes(shiftMinutes) + ","
                    + Stream.of(columns)
                            .map(column -> row[all.header().indexOf(column)])
                            .collect(Collectors.joining(",")));
        }
        return Files.write(folder.resolve(name), lines);
    }
}
