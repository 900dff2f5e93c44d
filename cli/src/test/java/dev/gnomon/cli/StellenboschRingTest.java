package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Scores;
import dev.gnomon.testing.Shared;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ring commands on a real ring beside a tracker-shaded reference, and on other software's factors. */
class StellenboschRingTest {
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

    private static double rmsd(Path output) {
        double[] corrected = Csv.read(output).numbers("dhi");
        double[] reference = Shared.csv("data/stellenbosch/aligned-hours.csv").numbers("dhi_ref");
        return Math.sqrt(IntStream.range(0, reference.length)
                .mapToDouble(row -> Math.pow(corrected[row] - reference[row], 2))
                .average()
                .orElseThrow());
    }
}
