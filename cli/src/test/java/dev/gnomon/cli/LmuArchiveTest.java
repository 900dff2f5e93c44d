package dev.gnomon.cli;

import static dev.gnomon.testing.Scores.measured;
import static dev.gnomon.testing.Scores.relativeRmsdPercent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.testing.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two real years from Los Angeles, against what the station's own logger made of them. */
class LmuArchiveTest {
    private static final int ROWS = 1_052_640;
    private static final int RAW_GHI = 3;
    private static final int RAW_DHI = 4;
    private static final int PRESSURE = 5;
    private static final int ZENITH = 3;
    private static final List<String> COMPONENTS = List.of("GHI", "DNI", "DHI");

    /** The logger's GHI, DNI and DHI, then the raw GHI, the raw DHI and the pressure. */
    private static double[][] logger;

    @TempDir
    Path folder;

    private record Result(double[][] columns, String[] flags) {}

    @BeforeAll
    static void readLogger() throws IOException {
        int[] fields = {4, 5, 6, 14, 16, 8};
        logger = new double[fields.length][ROWS];
        int row = 0;
        try (Stream<Path> files = Files.walk(Shared.path("data/lmu"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".gz"))
                    .sorted()
                    .toList()) {
                try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                    for (String line :
                            new String(in.readAllBytes(), UTF_8).lines().toList()) {
                        String[] cells = line.split(",", -1);
                        for (int i = 0; i < fields.length; i++) {
                            logger[i][row] = Double.parseDouble(cells[fields[i]]);
                        }
                        row++;
                    }
                }
            }
        }
        assertThat(row).isEqualTo(ROWS);
    }

    @Test
    void vigKingReproducesTheLogger() throws IOException {
        double[][] ours = correct("vigking").columns();
        IntPredicate sound =
                i -> ours[ZENITH][i] < 75 && logger[RAW_GHI][i] > 50 && Math.abs(logger[PRESSURE][i] / 1010 - 1) < 0.08;
        double close = IntStream.range(0, ROWS)
                .filter(sound)
                .mapToDouble(i -> Math.abs(ours[0][i] - logger[0][i]) <= 0.3 ? 100 : 0)
                .average()
                .orElseThrow();
        assertThat(measured("LMU VigKing GHI within 0.3 W/m2, % of rows", close))
                .isGreaterThanOrEqualTo(99);
        for (int c = 1; c < 3; c++) {
            double rmsd = relativeRmsdPercent(ours[c], logger[c], sound.and(i -> logger[RAW_DHI][i] > 0));
            assertThat(measured("LMU VigKing " + COMPONENTS.get(c) + ", rRMSD %", rmsd))
                    .isLessThan(1);
        }
    }

    @Test
    void physicalIsPlausibleAndFlagsTheFaults() throws IOException {
        Result result = correct("physical");
        double[][] ours = result.columns();
        double[] limits = {1.5, 5, 6.5};
        for (int c = 0; c < 3; c++) {
            double rmsd = relativeRmsdPercent(
                    ours[c], logger[c], i -> ours[ZENITH][i] < 85 && logger[RAW_GHI][i] > 10 && logger[RAW_DHI][i] > 0);
            assertThat(measured("LMU physical " + COMPONENTS.get(c) + ", rRMSD %", rmsd))
                    .isLessThanOrEqualTo(limits[c]);
        }
        assertThat(IntStream.range(0, 31 * 1440).filter(i -> logger[PRESSURE][i] < 900))
                .isNotEmpty()
                .allMatch(i -> result.flags()[i].contains("pressure_estimated"));
        assertThat(IntStream.range(0, ROWS).filter(i -> logger[RAW_DHI][i] < 0 && ours[ZENITH][i] < 84.999))
                .contains(272 * 1440 + 11 * 60 + 57)
                .allMatch(i -> result.flags()[i].contains("dhi_not_positive") && Double.isNaN(ours[1][i]));
    }

    private Result correct(String method) throws IOException {
        Path output = folder.resolve("lmu.csv");
        Run.ok("correct", Shared.path("data/lmu"), "--output", output, "--method", method, "--diagnostics");
        Result result = new Result(new double[4][ROWS], new String[ROWS]);
        List<String> lines = Files.readAllLines(output);
        assertThat(lines.size()).isEqualTo(ROWS + 1);
        int[] fields = {1, 2, 3, 5};
        for (int row = 0; row < ROWS; row++) {
            String[] cells = lines.get(row + 1).split(",", -1);
            result.flags()[row] = cells[4].intern();
            for (int i = 0; i < fields.length; i++) {
                result.columns()[i][row] =
                        cells[fields[i]].isEmpty() ? Double.NaN : Double.parseDouble(cells[fields[i]]);
            }
        }
        return result;
    }
}
