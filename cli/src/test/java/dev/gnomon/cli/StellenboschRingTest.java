package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Scores;
import dev.gnomon.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ring commands on a real ring beside a tracker-shaded reference, and on other software's factors. */
class StellenboschRingTest {
    private static final String WHOLE_YEAR = "data/formats/sauran-sun-hour.csv";

    @TempDir
    private Path folder;

    private static JsonObject fit(Path data) {
        Run run =
                Run.ok("shadowband", "fit", data, "--station", Shared.path("data/stellenbosch/station.toml"), "--json");
        return JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("rings")
                .get(0)
                .getAsJsonObject();
    }

    private static Map<String, Double> rmsdByModel(JsonObject ring, String what) {
        Map<String, Double> rmsd = new HashMap<>();
        for (JsonElement element : ring.getAsJsonArray("scores")) {
            String model = element.getAsJsonObject().get("model").getAsString();
            rmsd.put(
                    model,
                    Scores.measured(
                            "RMSD of " + model + ", " + what,
                            element.getAsJsonObject().get("rmsd").getAsDouble()));
        }
        return rmsd;
    }

    @Test
    void theCasesFileGetsItsFactors() {
        Csv result = Csv.parse(Run.ok("shadowband", "factor", "--cases", Shared.path("checks/shadow-ring.csv"))
                .out());
        assertThat(result.numbers("factor"))
                .hasSize(207)
                .containsExactly(Shared.csv("checks/shadow-ring.csv").numbers("factor"), within(2e-5));
    }

    @Test
    void theModelsCloseMostOfTheGap() {
        JsonObject ring = fit(Shared.path("data/stellenbosch"));
        Map<String, Double> rmsd = rmsdByModel(ring, "aligned hours");
        assertThat(ring.get("records").getAsInt()).isEqualTo(683);
        assertThat(rmsd).hasSize(7);
        assertThat(rmsd.get("raw")).isCloseTo(20.7, within(0.05));
        assertThat(rmsd.get("geometric")).isLessThanOrEqualTo(9.2);
        assertThat(rmsd.get(ring.get("best").getAsString())).isLessThanOrEqualTo(7.5);
    }

    @Test
    void muneerZhangIsTheDefaultAndBeatsLeBaronsPreset() {
        Path data = Shared.path("data/stellenbosch");
        Path output = folder.resolve("out.csv");
        assertThat(Run.ok("shadowband", "correct", data, "-o", output).err())
                .contains("with muneer-zhang (the default model)");
        assertThat(Csv.read(output).header()).containsExactly("time", "dhi", "flags");
        assertThat(Csv.read(output).texts("flags")).containsOnly("");
        assertThat(Scores.measured("RMSD with no model", rmsd(output))).isCloseTo(7.1, within(0.1));
        Run.ok("shadowband", "correct", data, "-o", output, "--model", "lebaron");
        assertThat(Scores.measured("RMSD with LeBaron's preset", rmsd(output))).isCloseTo(9.9, within(0.1));
    }

    @Test
    void slippedDaysAreKeptOutOfAFit() {
        JsonObject ring = fit(Shared.path(WHOLE_YEAR));
        Map<String, Double> rmsd = rmsdByModel(ring, "whole year");
        Scores.measured("slipped days", ring.getAsJsonArray("slipped_days").size());
        assertThat(ring.get("records").getAsInt()).isGreaterThan(683);
        assertThat(rmsd.get("geometric")).isLessThanOrEqualTo(9.2);
        assertThat(rmsd.get(ring.get("best").getAsString())).isLessThanOrEqualTo(7.5);
    }

    @ParameterizedTest
    @CsvSource({"ghi dni dhi, 100", "ghi dni, 95", "ghi, 75", "'', 65"})
    void slippedDaysAreFlaggedAsFarAsTheColumnsAllow(String witnesses, double leastPercent) throws IOException {
        Path station = Shared.path("data/stellenbosch/station.toml");
        Path converted = folder.resolve("converted.csv");
        Run.ok("convert", Shared.path(WHOLE_YEAR), "--station", station, "-o", converted);
        Csv year = Csv.read(converted);
        Path output = folder.resolve("out.csv");
        Path input = only(year, ("time dhi_band " + witnesses).strip().split(" ", -1));
        Run.ok("shadowband", "correct", input, "--station", station, "-o", output, "--diagnostics");

        List<String> flags = Csv.read(output).texts("flags");
        List<String> days =
                year.texts("time").stream().map(time -> time.substring(0, 10)).toList();
        double[] zenith = Csv.read(output).numbers("zenith");
        double[] band = year.numbers("dhi_band");
        double[] reference = year.numbers("dhi");
        int[] compared = IntStream.range(0, year.size())
                .filter(row -> zenith[row] < 85 && band[row] > 0 && reference[row] > 0)
                .toArray();
        int[] sunlit = IntStream.of(compared)
                .filter(row -> zenith[row] < 80 && band[row] > 1.5 * reference[row])
                .toArray();
        Set<String> doubtful = IntStream.of(compared)
                .filter(row -> band[row] > 1.03 * reference[row])
                .mapToObj(days::get)
                .collect(Collectors.toSet());
        int[] aligned = IntStream.of(compared)
                .filter(row -> !doubtful.contains(days.get(row)))
                .toArray();
        IntPredicate flagged = row -> flags.get(row).contains("ring_slipped");

        assertThat(Scores.measured("sunlit hours", sunlit.length)).isCloseTo(965, within(20.0));
        assertThat(Scores.measured(
                        "% of them flagged with " + witnesses,
                        100.0 * IntStream.of(sunlit).filter(flagged).count() / sunlit.length))
                .isGreaterThanOrEqualTo(leastPercent);
        assertThat(Scores.measured("hours of aligned days", aligned.length)).isGreaterThan(683);
        assertThat(IntStream.of(aligned).filter(flagged)).isEmpty();
    }

    private Path only(Csv all, String[] columns) throws IOException {
        List<List<String>> cells = Stream.of(columns).map(all::texts).toList();
        StringBuilder text = new StringBuilder(String.join(",", columns) + "\n");
        IntStream.range(0, all.size())
                .forEach(row -> text.append(
                        cells.stream().map(column -> column.get(row)).collect(Collectors.joining(",", "", "\n"))));
        return Files.writeString(folder.resolve("some.csv"), text);
    }

    private static double rmsd(Path output) {
        double[] corrected = Csv.read(output).numbers("dhi");
        double[] reference = Shared.csv("data/stellenbosch/aligned-hours.csv").numbers("dhi_ref");
        return Math.sqrt(IntStream.range(0, reference.length)
                .mapToDouble(row -> Math.pow(corrected[row] - reference[row], 2))
                .average()
                .orElseThrow());
    }
}
