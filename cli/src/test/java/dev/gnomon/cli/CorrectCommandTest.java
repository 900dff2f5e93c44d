package dev.gnomon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Scores;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectCommandTest {
    private static final Path SAMPLE = Path.of("../datasets/sample/simulated.csv");

    @TempDir
    Path folder;

    private Path data;
    private Path output;
    private List<String> lines;

    @BeforeEach
    void prepare() throws IOException {
        data = Files.createDirectory(folder.resolve("data"));
        output = folder.resolve("out.csv");
        lines = new ArrayList<>(Files.readAllLines(SAMPLE));
        Files.copy(SAMPLE.resolveSibling("station.toml"), data.resolve("station.toml"));
    }

    @Test
    void correctsTheSampleAndRecordsHow() throws IOException {
        Run.ok("correct", SAMPLE.getParent(), "--output", output);
        Csv result = Csv.read(output);
        Csv sample = Csv.read(SAMPLE);
        assertThat(result.header()).containsExactly("time", "ghi", "dni", "dhi", "flags");
        assertThat(result.texts("time")).isEqualTo(sample.texts("time"));
        double[] truth = sample.numbers("dni_ref");
        assertThat(Scores.relativeRmsdPercent(result.numbers("dni"), truth, i -> truth[i] > 300))
                .isLessThan(1);
        JsonObject record = JsonParser.parseString(Files.readString(folder.resolve("out.csv.json")))
                .getAsJsonObject();
        assertThat(record.get("method").getAsString()).isEqualTo("physical");
        assertThat(record.getAsJsonObject("flags").get("night").getAsLong())
                .isEqualTo(result.texts("flags").stream()
                        .filter(flags -> flags.contains("night"))
                        .count());
    }

    @Test
    void filesAndThreadsChangeNoByte() throws IOException {
        Run.ok("correct", SAMPLE, "--output", output, "--diagnostics", "--threads", 1);
        for (int from = 1; from < lines.size(); from += 777) {
            List<String> part = new ArrayList<>(lines.subList(from, Math.min(lines.size(), from + 800)));
            part.add(0, lines.get(0));
            gzip(data.resolve((99_999 - from) + ".csv.gz"), part);
        }
        Path other = folder.resolve("other.csv");
        Run.ok("correct", data, "--output", other, "--diagnostics", "--threads", 5);
        assertThat(other).hasSameBinaryContentAs(output);
    }

    @Test
    void aPeriodGetsTheSameValuesAsTheWhole() throws IOException {
        Path day = folder.resolve("day.csv");
        Run.ok("correct", SAMPLE, "--output", output);
        Run.ok("correct", SAMPLE, "--output", day, "--from", "2021-06-03", "--to", "2021-06-03");
        assertThat(Files.readAllLines(day).subList(1, 1441))
                .isEqualTo(Files.readAllLines(output).stream()
                        .filter(line -> line.startsWith("2021-06-03"))
                        .toList());
        Run.of("correct", SAMPLE, "--output", day, "--from", "2030-01-01").failsWith(1, "--from");
    }

    @Test
    void badRowsAreKeptOrListed() throws IOException {
        lines.set(700, lines.get(700).replaceFirst(",[^,]*", ",oops"));
        lines.set(710, lines.get(710).substring(0, 30));
        lines.set(720, "noon" + lines.get(720).substring(25));
        Run run = Run.ok("correct", Files.write(data.resolve("a.csv"), lines), "--output", output);
        List<String> result = Files.readAllLines(output);
        assertThat(result).hasSize(lines.size() - 1);
        assertThat(result.get(700)).endsWith(",,,,bad_row");
        assertThat(result.get(710)).endsWith(",,,,bad_row");
        assertThat(run.err()).contains("a.csv, line 701", "a.csv, line 711", "no readable stamp", "a.csv, line 721");
    }

    @Test
    void aFailedRunLeavesTheEarlierResult() throws IOException {
        Path packed = gzip(data.resolve("a.csv.gz"), lines);
        Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 60_000));
        Files.writeString(output, "earlier");
        Run.of("correct", data, "--output", output).failsWith(1, "a.csv.gz");
        assertThat(output).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data", "out.csv");
    }

    @Test
    void inputsAreNeverOverwrittenAndResultsNeverReread() throws IOException {
        Path input = Files.write(data.resolve("a.csv"), lines);
        Run.of("correct", data, "--output", Files.createSymbolicLink(folder.resolve("link.csv"), input))
                .failsWith(1, "also an input");
        Run.of("correct", data, "--output", data.resolve("station.toml")).failsWith(1, "also an input");
        Path inside = data.resolve("result.csv");
        Run.ok("correct", data, "--output", inside);
        assertThat(Run.ok("correct", data, "--output", inside).err()).contains("result.csv is a result of Gnomon's");
        Run.of("correct", inside, "--output", output).failsWith(1, "not raw data");
    }

    @Test
    void whatIsMissingIsNamedWithItsFix() throws IOException {
        Path bare = Files.writeString(folder.resolve("bare.csv"), "time,ghi,dhi\n2021-06-01 12:00,900,100\n");
        Run.of("correct", bare, "--output", output).failsWith(1, "--zone");
        Run.of("correct", bare, "--output", output, "--zone", "UTC").failsWith(1, "--latitude");
        Run.of("correct", bare, "--output", output, "--latitude", 100).failsWith(2, "-90 to 90");
        Run.of("correct", bare, "--output", output, "--method", "magic").failsWith(2, "physical, vigking");
        Run.of("correct", folder.resolve("none.csv"), "--output", output).failsWith(1, "none.csv", "no such file");
    }

    @Test
    void bothSimulatedLayoutsCanBeCorrected() {
        for (String layout : List.of("standard", "midc")) {
            Run.ok(
                    "simulate",
                    "--days",
                    1,
                    "--latitude",
                    -30,
                    "--layout",
                    layout,
                    "--output",
                    data.resolve(layout + ".csv"));
            Run.ok("correct", data.resolve(layout + ".csv"), "--output", folder.resolve(layout + ".csv"));
        }
        double[] truth = Csv.read(data.resolve("standard.csv")).numbers("ghi_ref");
        assertThat(Scores.relativeRmsdPercent(
                        Csv.read(folder.resolve("midc.csv")).numbers("ghi"), truth, i -> truth[i] > 50))
                .isLessThan(1);
    }

    private static Path gzip(Path file, List<String> text) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(String.join("\n", text).getBytes(UTF_8));
        }
        return file;
    }
}
