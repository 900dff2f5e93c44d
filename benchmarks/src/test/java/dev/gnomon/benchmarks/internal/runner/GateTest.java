package dev.gnomon.benchmarks.internal.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1.0, 0.05, 0, 1", "1.0, 0.3, 0, 40", "1.3, 0.05, 998, 1000", "0.7, 0.05, 0, 0"})
    void tripsOnSlowdownsAndNotOnNoise(double slowdown, double noise, int leastTrips, int mostTrips) {
        Random random = new Random(1);
        long trips = IntStream.range(0, 1000)
                .filter(trial -> Change.between(samples(random, 1, noise), samples(random, slowdown, noise))
                        .isSlowdown())
                .count();
        assertThat(trips).isBetween((long) leastTrips, (long) mostTrips);
    }

    @Test
    void theIntervalIsStudents() {
        // Logarithms 0, 0.2 against 0.3, 0.5: a standard error of 0.1414 and t = 4.303.
        Change change = Change.between(List.of(1.0, Math.exp(0.2)), List.of(Math.exp(0.3), Math.exp(0.5)));
        assertThat(Math.log(change.estimate())).isCloseTo(0.3, within(1e-9));
        assertThat(Math.log(change.high())).isCloseTo(0.9085, within(1e-4));
    }

    /** Baselines that users have stored must keep opening: add to this test, never change it. */
    @Test
    void version1OpensWhole() throws IOException {
        Baseline baseline =
                read("{\"format_version\": 1, \"hardware\": {\"cores\": 2}, \"ratios\": {\"Sun.track\": [12.5, 13]}}");
        assertThat(baseline.ratios()).isEqualTo(Map.of("Sun.track", List.of(12.5, 13.0)));
        assertThat(baseline.hardware().get("cores").getAsInt()).isEqualTo(2);
        baseline.write(folder.resolve("again.json"));
        assertThat(Baseline.read(folder.resolve("again.json"))).isEqualTo(baseline);
    }

    @Test
    void otherFilesAreRefusedPlainly() {
        assertThatThrownBy(() -> read("{\"format_version\": 2}")).hasMessageContaining("upgrade Gnomon");
        assertThatThrownBy(() -> read("[1]")).hasMessageContaining("gate --save");
        assertThatThrownBy(() -> read("{\"format_version\": 1, \"ratios\": {\"a\": [1]}}"))
                .hasMessageContaining("two or more");
    }

    @Test
    void aPeerThatIsMissingIsNotRun() {
        assertThat(new WholeRuns(folder, folder.resolve("no-python").toString(), folder).pvlibNanos())
                .isEmpty();
        assertThat(Goal.from(Map.of(Goal.VECTOR, 200.0)).get(0).verdict()).isEqualTo("not run");
        assertThat(Goal.from(Map.of(Goal.VECTOR, 200.0, Goal.PVLIB, 4000.0))
                        .get(0)
                        .verdict())
                .isEqualTo("missed");
    }

    private Baseline read(String text) throws IOException {
        return Baseline.read(Files.writeString(folder.resolve("baseline.json"), text));
    }

    private static List<Double> samples(Random random, double mean, double noise) {
        return Stream.generate(() -> mean * Math.exp(noise * random.nextGaussian()))
                .limit(6)
                .toList();
    }
}
