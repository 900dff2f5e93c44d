package dev.gnomon.cli;

import static dev.gnomon.testing.Scores.measured;
import static dev.gnomon.testing.Scores.relativeRmsdPercent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gnomon.datasets.internal.calibration.CalibrationFile;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calibrates on one set of data, and scores on another with its reference taken away. */
class CalibrationAccuracyTest {
    @TempDir
    Path folder;

    @Test
    void aDesertCalibrationHoldsInOtherSimulatedClimates() throws IOException {
        Path desert = Shared.path("data/simulated/desert.csv");
        Path station = Shared.path("data/simulated/desert.toml");
        Path physical = calibrate("physical", desert, "--station", station);
        Path vigKing = calibrate("vigking", desert, "--station", station, "--method", "vigking");
        assertThat(measured(
                        "desert g",
                        CalibrationFile.read(physical, ZoneOffset.UTC).factors().get("ghi")))
                .isCloseTo(1.03, within(0.005));
        for (String site : List.of("haze", "highland")) {
            Csv truth = Shared.csv("data/simulated/" + site + ".csv");
            Path input = withoutReference(truth);
            Path own = Shared.path("data/simulated/" + site + ".toml");
            double error =
                    measured(site + " DNI, physical, rRMSD %", dniErrorPercent(correct(input, own, physical), truth));
            assertThat(error).isLessThanOrEqualTo(site.equals("haze") ? 1.4 : 0.6);
            assertThat(measured(site + " DNI, VigKing, rRMSD %", dniErrorPercent(correct(input, own, vigKing), truth)))
                    .isGreaterThan(error);
        }
    }

    @Test
    void aSeptemberCalibrationOfARealPyranometerHoldsInOctober() throws IOException {
        Path data = Shared.path("data/srrl/2019-09-10.csv");
        Csv truth = Csv.read(data);
        Path input = withoutReference(truth);
        List<Double> errors = new ArrayList<>();
        for (String choice : List.of("--method=physical", "--directional", "--method=vigking", "--method=mean-ratio")) {
            Path calibration = calibrate("september", data, "--to", "2019-09-30", choice);
            Csv result = correct(input, Shared.path("data/srrl/station.toml"), calibration);
            errors.add(measured("SRRL October GHI, " + choice + ", rRMSD %", octoberErrorPercent(result, truth)));
        }
        assertThat(errors.get(0)).isLessThanOrEqualTo(2.3);
        assertThat(errors.get(1)).isLessThan(errors.get(0));
    }

    @Test
    void theLimitsCountWhatPvanalyticsCounts() {
        Path output = folder.resolve("qc.csv");
        Run.ok(
                "qc",
                Shared.path("data/dtu/example_dataset_with_errors.csv"),
                "--station",
                Shared.path("data/dtu/errors.toml"),
                "--output",
                output);
        Csv result = Csv.read(output);
        Map.of(
                        "ghi_impossible",
                        0,
                        "dhi_impossible",
                        2061,
                        "dni_impossible",
                        13,
                        "ghi_rare",
                        5,
                        "dhi_rare",
                        2889,
                        "dni_rare",
                        1241)
                .forEach((test, expected) -> {
                    long failed =
                            result.texts(test).stream().filter("1"::equals).count();
                    assertThat(measured("DTU " + test, (double) failed)).isCloseTo(expected, withinPercentage(1));
                });
    }

    private static double dniErrorPercent(Csv result, Csv truth) {
        double[] reference = truth.numbers("dni_ref");
        double[] zenithDeg = result.numbers("zenith");
        return relativeRmsdPercent(result.numbers("dni"), reference, i -> reference[i] > 300 && zenithDeg[i] < 85);
    }

    private static double octoberErrorPercent(Csv result, Csv truth) {
        double[] zenithDeg = result.numbers("zenith");
        double[] dni = truth.numbers("dni_ref");
        double[] dhi = truth.numbers("dhi_ref");
        double[] raw = truth.numbers("ghi");
        double[] reference = new double[dni.length];
        Arrays.setAll(reference, i -> dni[i] * Math.cos(Math.toRadians(zenithDeg[i])) + dhi[i]);
        List<String> times = truth.texts("time");
        IntPredicate snowFreeOctober = i -> times.get(i).matches("2019-10-(?!10|28|29|30).*");
        return relativeRmsdPercent(
                result.numbers("ghi"),
                reference,
                snowFreeOctober.and(i -> zenithDeg[i] < 80
                        && reference[i] > 30
                        && dhi[i] > 10
                        && Math.abs(raw[i] / reference[i] - 1) < 0.25));
    }

    private Path calibrate(String name, Object... arguments) {
        Path file = folder.resolve(name + ".toml");
        Run.ok(Stream.concat(Stream.of("calibrate", "--output", file), Stream.of(arguments))
                .toArray());
        return file;
    }

    private Csv correct(Path input, Path station, Path calibration) {
        Path output = folder.resolve("corrected.csv");
        Run.ok(
                "correct",
                input,
                "--station",
                station,
                "--calibration",
                calibration,
                "--diagnostics",
                "--output",
                output);
        return Csv.read(output);
    }

    private Path withoutReference(Csv data) throws IOException {
        int[] kept = IntStream.range(0, data.header().size())
                .filter(i -> !data.header().get(i).matches(".*_(ref|true)"))
                .toArray();
        return Files.write(
                folder.resolve("field.csv"),
                Stream.concat(Stream.<String[]>of(data.header().toArray(String[]::new)), data.rows().stream())
                        .map(row -> IntStream.of(kept).mapToObj(i -> row[i]).collect(Collectors.joining(",")))
                        .toList());
    }
}
