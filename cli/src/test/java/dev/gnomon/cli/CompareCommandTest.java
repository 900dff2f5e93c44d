package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final Path SAMPLE = Path.of("../datasets/sample");
    private static final Instant NOON = Instant.parse("2021-06-01T12:00:00Z");

    @TempDir
    Path folder;

    @Test
    void printsWhatNumPyAndSciPyFind() {
        Csv expected = Shared.csv("checks/statistics.csv");
        for (int row = 0; row < expected.size(); row++) {
            JsonObject found = compare(
                    Shared.path("data/dtu/quality_assessment_heating.csv"),
                    "--test=" + expected.texts("test").get(row),
                    "--reference=" + expected.texts("reference").get(row));
            for (String key : expected.header().subList(2, expected.header().size())) {
                assertThat(number(found, key)).as(key).isCloseTo(expected.numbers(key)[row], withinPercentage(1e-4));
            }
        }
    }

    @Test
    void aResultIsJudgedAgainstTheReferenceInTheFileThatItWasMadeFrom() throws IOException {
        Path corrected = folder.resolve("corrected.csv");
        Path page = folder.resolve("page.html");
        Run.ok("correct", SAMPLE, "--output", corrected);
        JsonObject raw = compare(SAMPLE, "--test=dhi", "--reference=dhi_ref");
        JsonObject result = compare(corrected, SAMPLE, "--test=dhi", "--reference=dhi_ref", "--report", page);
        assertThat(number(result, "n")).isEqualTo(number(raw, "n"));
        assertThat(number(result, "rrmsd")).isLessThan(number(raw, "rrmsd") / 2);
        assertThat(texts(result, "ranking", "test")).containsExactly("dhi", "DIRINT");
        assertThat(Files.readString(page)).contains("beats the DIRINT baseline", "clear_sky_index");

        JsonObject both =
                compare(corrected, SAMPLE, "--test=sample:dhi", "--test=corrected.csv:dhi", "--reference=dhi_ref");
        assertThat(number(both, "rrmsd")).isEqualTo(number(raw, "rrmsd"));
        assertThat(texts(both, "ranking", "test").get(0)).isEqualTo("corrected.csv:dhi");
    }

    @Test
    void loggersWithOtherStepsAreAlignedEvenWithinOneFolder() throws IOException {
        log("fast.csv", "a", 10, 60, i -> "" + i);
        log("slow.csv", "b", 60, 10, i -> "" + (6 * i - 3.5));
        JsonObject found = compare(folder, "--test=a", "--reference=b");
        assertThat(number(found, "n")).isEqualTo(10);
        assertThat(number(found, "mbd")).isCloseTo(1, within(1e-9));
        assertThat(number(found, "rmsd")).isCloseTo(1, within(1e-9));
        assertThat(number(compare(folder, "--test=a", "--reference=b", "--average=5min"), "n"))
                .isEqualTo(2);
    }

    @Test
    void aBareNameLeavesOutTheInputThatIsNamed() throws IOException {
        Path test = log("test.csv", "ghi", 60, 5, i -> "110");
        Path reference = log("reference.csv", "ghi", 60, 5, i -> "100");
        JsonObject found = compare(test, reference, "--test=ghi", "--reference=reference.csv:ghi");
        assertThat(number(found, "rbias")).isCloseTo(10, within(1e-9));
        assertThat(found.get("r2").isJsonNull()).isTrue();
        assertThat(Run.ok("compare", test, reference, "--test=ghi", "--reference=reference.csv:ghi")
                        .out())
                .doesNotContain("NaN");
        Run.of("compare", test, reference, "--test=ghi", "--reference=ghi").failsWith(2, "INPUT:COLUMN");
    }

    @Test
    void sitesAreRankedTogether() throws IOException {
        Path north = log("north.csv", "a,b,r", 60, 5, i -> "101,104,100");
        Path south = log("south.csv", "a,b,r", 60, 5, i -> "102,103,100");
        Files.writeString(folder.resolve("north.station.toml"), "[site]\nname='N'\nlatitude=50\nlongitude=0\n");
        Files.writeString(folder.resolve("south.station.toml"), "[site]\nname='S'\nlatitude=20\nlongitude=0\n");
        Run.of("compare", north, south, "--test=a", "--reference=r").failsWith(1, "--sites");
        assertThat(Run.ok("compare", north, south, "--sites", "--latitude=9", "--test=a", "--reference=r")
                        .err())
                .contains("coordinates of an earlier site");
        JsonObject found = compare(north, south, "--sites", "--test=b", "--test=a", "--reference=r");
        assertThat(texts(found, "ranking", "site")).containsExactly("N", "S", "S", "N");
        assertThat(number(found.getAsJsonObject("rank_sums"), "b")).isEqualTo(4);
        // Friedman's χ² is 2, with one degree of freedom.
        assertThat(number(found, "friedman_p")).isCloseTo(0.1573, within(1e-4));
    }

    @Test
    void calibratesOnChosenDaysAndStudiesANamedColumn() throws IOException {
        Path data = log("data.csv", "a,r,<b>wind", 3600, 96, i -> (1000 + 2 * (i % 6)) + ",500," + (i % 6));
        JsonObject found = compare(
                data,
                "--test=a",
                "--reference=r",
                "--calibrate-from=2021-06-02",
                "--calibrate-to=2021-06-02",
                "--influence=<b>wind",
                "--report",
                folder.resolve("page.html"));
        assertThat(number(found, "calibration_factor")).isCloseTo(500 / 1005.0, within(1e-12));
        assertThat(number(found, "n")).isEqualTo(72);
        JsonObject first = found.getAsJsonArray("ranking").get(0).getAsJsonObject();
        assertThat(texts(first, "influences", "name")).containsExactly("<b>wind");
        assertThat(Files.readString(folder.resolve("page.html")))
                .contains("&lt;b")
                .doesNotContain("<b>wind");
    }

    @Test
    void whatCannotBeComparedIsSaidPlainly() throws IOException {
        Path test = log("test.csv", "a,zero", 60, 3, i -> i + ",0");
        Path late = Files.writeString(
                folder.resolve("late.csv"), "time,b\n2021-06-01T12:01:30Z,1\n2021-06-01T12:02:30Z,1\n");
        Run.of("compare", test, late, "--test=a", "--reference=b").failsWith(1, "no stamp in common");
        Run.of("compare", test, "--test=a", "--reference=zero").failsWith(1, "mean is zero");
        Run.of("compare", test, "--test=zeor", "--reference=a").failsWith(1, "the nearest is \"zero\"");
        Run.of("compare", test, "--test=c", "--reference=a").failsWith(1, "no input has a column \"c\"");
        Run.of("compare", test, "--test=zero", "--reference=a", "--from=2030-01-01")
                .failsWith(1, "period");
        Run.of("compare", test, "--test=zero", "--reference=a", "--average=soon")
                .failsWith(2, "10min");
        Run.of("compare", test, "--test=zero", "--reference=a", "--report", test)
                .failsWith(1, "also an input");
    }

    private Path log(String name, String columns, long stepSeconds, int rows, IntFunction<String> cells)
            throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.rangeClosed(1, rows)
                        .mapToObj(i -> NOON.plusSeconds(i * stepSeconds) + "," + cells.apply(i) + "\n")
                        .collect(Collectors.joining("", "time," + columns + "\n", "")));
    }

    private static JsonObject compare(Object... arguments) {
        Run run = Run.ok(Stream.concat(Stream.of("compare", "--json"), Stream.of(arguments))
                .toArray());
        return JsonParser.parseString(run.out()).getAsJsonObject();
    }

    private static double number(JsonObject object, String key) {
        return object.get(key).getAsDouble();
    }

    private static List<String> texts(JsonObject object, String list, String key) {
        return object.getAsJsonArray(list).asList().stream()
                .map(item -> item.getAsJsonObject().get(key))
                .map(JsonElement::getAsString)
                .toList();
    }
}
