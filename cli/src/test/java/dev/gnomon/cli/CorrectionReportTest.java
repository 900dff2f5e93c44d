package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectionReportTest {
    private static final Path SAMPLE = Path.of("../datasets/sample");

    @TempDir
    Path folder;

    @Test
    void theSumsAreThoseOfTheResultWhichTheReportDoesNotChange() throws IOException {
        Path plain = folder.resolve("plain.csv");
        Path output = folder.resolve("out.csv");
        Path report = folder.resolve("out.html");
        Run.ok("correct", SAMPLE, "-o", plain);
        Run.ok("correct", SAMPLE, "-o", output, "--report", report);

        assertThat(output).hasSameBinaryContentAs(plain);
        List<String> rows = Files.readAllLines(output);
        for (int column = 1; column <= 3; column++) {
            int at = column;
            double sumWm2 = rows.stream()
                    .skip(1)
                    .mapToDouble(row -> Math.max(0, Double.parseDouble(row.split(",", -1)[at])))
                    .sum();
            assertThat(figure(report, "<strong>([\\d.]+) kWh", column)).isCloseTo(sumWm2 / 60_000, within(0.051));
        }
    }

    @Test
    void rawSecondsAreAveragedAndClippedAsTheResultsAre() throws IOException {
        StringBuilder csv = new StringBuilder("time,ghi,dhi\n");
        for (int day = 0; day < 2; day++) {
            Instant start = Instant.parse("2021-06-01T10:00:00Z").plusSeconds(day * 86_400L);
            for (int second = 10; second <= 4 * 3600; second += 10) {
                csv.append(start.plusSeconds(second) + (day == 0 ? ",300,100\n" : ",800,200\n"));
            }
        }
        Path input = Files.writeString(folder.resolve("seconds.csv"), csv);
        Path report = folder.resolve("out.html");
        Run.ok(
                "correct",
                input,
                "-o",
                folder.resolve("out.csv"),
                "--report",
                report,
                "--from=2021-06-02",
                "--latitude=0",
                "--longitude=0",
                "--altitude=0",
                "--zone=UTC");

        assertThat(figure(report, "from the raw ([\\d.]+)", 1)).isEqualTo(3.2);
        assertThat(figure(report, "from the raw ([\\d.]+)", 3)).isEqualTo(0.8);
        // Four hours of thirty days of twelve hours.
        assertThat(figure(report, "2021-06</td><td class=number>([\\d.]+)", 1)).isEqualTo(1.1);
    }

    @Test
    void aSensorWithNoBandShowsGhiAlone() throws IOException {
        Path input = Files.writeString(
                folder.resolve("ghi.csv"), "time,ghi\n2021-06-01T11:00Z,900\n2021-06-01T12:00Z,900\n");
        Path report = folder.resolve("out.html");
        Run.ok(
                "correct",
                input,
                "-o",
                folder.resolve("out.csv"),
                "--report",
                report,
                "--station",
                SAMPLE.resolve("station.toml"));

        assertThat(Files.readString(report))
                .contains("from the raw 1.8", "no dhi column")
                .doesNotContain("Corrected DNI", "Corrected DHI");
    }

    @Test
    void aReportThatCannotBeKeptIsRefusedBeforeTheWork() {
        Path output = folder.resolve("out.csv");
        for (Path clash : List.of(output, folder.resolve("./out.csv.json"))) {
            Run.of("correct", SAMPLE, "-o", output, "--report", clash).failsWith(1, "another name");
        }
        Run.of("correct", SAMPLE, "-o", output, "--report", folder.resolve("no/such.html"))
                .failsWith(1, "such.html");
        assertThat(folder).isEmptyDirectory();
    }

    private static double figure(Path page, String pattern, int occurrence) throws IOException {
        Matcher matcher = Pattern.compile(pattern).matcher(Files.readString(page));
        return Double.parseDouble(matcher.results().toList().get(occurrence - 1).group(1));
    }
}
