package dev.gnomon.spark;

import static dev.gnomon.spark.LocalSpark.SESSION;
import static dev.gnomon.spark.LocalSpark.corrected;
import static dev.gnomon.spark.LocalSpark.job;
import static dev.gnomon.spark.LocalSpark.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gnomon.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reruns, broken stations and bad usage, on stations with two days of hours either side of a new year. */
class JobTest {
    private static final String SITE = "[site]\nlatitude = 37\nlongitude = -2\naltitude = 0\n";

    @TempDir
    Path scratch;

    private Path raw;
    private Path output;

    @BeforeEach
    void twoStations() throws IOException {
        raw = scratch.resolve("raw");
        output = scratch.resolve("out");
        station("a", SITE);
        station("b", SITE);
    }

    @Test
    void aRerunReplacesJustTheChosenStationsAndYears() throws IOException {
        job("--folders", raw, "--output", output).succeeded();
        Set<Path> before = files();
        job("--folders", raw, "--output", output, "--only=b", "--years=2021", "--method=vigking", "--months=1")
                .succeeded();

        assertThat(summaryRows("station", "year", "method", "rows"))
                .containsExactly("a,2020,physical,48", "a,2021,physical,48", "b,2020,physical,48", "b,2021,vigking,48");
        assertThat(corrected(output).count()).isEqualTo(4 * 48);
        before.removeAll(files());
        assertThat(before).hasSize(2).allMatch(file -> file.getParent().endsWith("station=b/year=2021"));
        assertThat(output.resolve("_staging")).isEmptyDirectory();
    }

    @Test
    void brokenStationsAreReportedAndKeepTheirEarlierResults() throws IOException {
        job("--folders", raw, "--output", output).succeeded();
        Files.write(raw.resolve("a/cut.csv.gz"), new byte[] {0x1f, (byte) 0x8b, 8, 0});
        station("c", SITE + "[sensor]\nrespons = \"li200\"\n");
        station("d", SITE + "[file]\nheader = \"absent.txt\"\n");
        station("e", "");
        station("f", SITE);

        job("--folders", raw, "--output", output)
                .failsWith(
                        1,
                        "192 records of 2 stations",
                        "4 stations failed",
                        "raw/a/cut.csv.gz",
                        "raw/c/station.toml, line 6: unknown key",
                        "raw/d/absent.txt: no such file",
                        "e: the site is not known");
        assertThat(summaryRows("station", "year", "status"))
                .containsExactly(
                        "a,2020,ok",
                        "a,2021,ok",
                        "a,null,failed",
                        "b,2020,ok",
                        "b,2021,ok",
                        "c,null,failed",
                        "d,null,failed",
                        "e,null,failed",
                        "f,2020,ok",
                        "f,2021,ok");
        assertThat(summaryRows("error")).anyMatch(error -> error.contains("cut.csv"));
        assertThat(corrected(output).count()).isEqualTo(3 * 96);

        Files.delete(raw.resolve("a/cut.csv.gz"));
        job("--folders", raw, "--output", output, "--only=a").succeeded();
        assertThat(summaryRows("station", "status")).doesNotContain("a,failed").contains("c,failed");
    }

    @Test
    void aStationsCalibrationChoosesItsMethod() throws IOException {
        Files.writeString(raw.resolve("a/calibration.toml"), "method = \"vigking\"\n[factors]\nghi = 1.1\ndhi = 1\n");
        Files.writeString(raw.resolve("b/stray.toml"), "");
        job("--folders", raw, "--output", output).succeeded();
        assertThat(summaryRows("station", "method", "size(calibrations)")).containsOnly("a,vigking,1", "b,physical,0");
        assertThat(summaryRows("warnings")).anyMatch(warnings -> warnings.contains("stray.toml is not used"));

        Files.writeString(raw.resolve("b/calibration.toml"), "method = 3\n");
        job("--folders", raw, "--output", output, "--method=physical")
                .failsWith(1, "2 stations failed", "vigking", "raw/b/calibration.toml, line 1");
    }

    @Test
    void aTableMayHaveStationsWithNoSettingsOrNoUsableName() throws IOException {
        String rows = Stream.of("a", "unknown", "", "../raw/b", "x".repeat(300))
                .map(name -> hours(name + ";").replace(',', ';'))
                .collect(Collectors.joining());
        Path table = Files.writeString(scratch.resolve("table.csv"), "Station;time;ghi;dhi\n" + rows);
        job("--table", table, "--stations", raw, "--output", output)
                .failsWith(
                        1,
                        "96 records of 1 station",
                        "4 stations failed",
                        "raw/unknown/station.toml",
                        "name no station");
        assertThat(summaryRows("station", "status")).contains("../raw/b,failed", "null,failed", "a,ok");

        job("--table", table, "--stations", raw, "--output", output, "--only=a,b")
                .failsWith(1, "1 station failed", "b: the table has no rows");
    }

    @Test
    void aBrokenFileOfATableFailsItsStationOrElseTheRun() throws IOException {
        Path table = scratch.resolve("table");
        rows("a", "b").write().partitionBy("station").parquet(table.toString());
        Files.writeString(table.resolve("station=a/cut.parquet"), "PAR1 and no more than this");
        job("--table", table, "--stations", raw, "--output", output)
                .failsWith(1, "96 records of 1 station", "a: ", "cut.parquet cannot be read");

        Path mixed = scratch.resolve("mixed");
        rows("a", "b").write().parquet(mixed.toString());
        Files.writeString(mixed.resolve("cut.parquet"), "PAR1 and no more than this");
        Set<Path> before = files();
        job("--table", mixed, "--stations", raw, "--output", output).failsWith(1, "cut.parquet cannot be read");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void anyTypeOfColumnAndAParquetDataFileReadAsTheirTextDoes() throws IOException {
        Path folder = raw.resolve("a");
        Files.writeString(folder.resolve("station.toml"), SITE + "[time]\nzone = \"+01:00\"\n");
        Path text = Files.writeString(
                folder.resolve("data.csv"),
                "time,ghi,dhi,Air Temp. [K],pressure\n"
                        + hours("")
                                .replace("Z,", ",")
                                .replace("300,", "300.125,")
                                .replace("\n", ",290.15,1003.12345\n"));
        CommandLineResults expected = new CommandLineResults(scratch);
        expected.correct("a", folder, "--diagnostics");

        Dataset<Row> typed = SESSION.read()
                .option("header", true)
                .schema("time timestamp_ntz, ghi decimal(9,3), dhi int, `Air Temp. [K]` float, pressure double")
                .csv(text.toString());
        Dataset<Row> table = typed.selectExpr("*", "'a' as Station", "array(1) as unusable", "'x, \"y\"' as remark");
        expected.assertSameAs(SparkCorrector.forStationsIn(raw.toString())
                .withDiagnostics(true)
                .apply(table));

        typed.write().parquet(folder.resolve("as-parquet").toString());
        Files.delete(text);
        job("--folders", raw, "--output", output, "--only=a", "--diagnostics").succeeded();
        expected.assertSameAs(corrected(output));
    }

    @Test
    void theFunctionNamesWhatIsWrong() throws IOException {
        SparkCorrector corrector = SparkCorrector.forStationsIn(raw.toString());
        Dataset<Row> rows = rows("a", "unknown");
        assertThatThrownBy(() -> corrector.apply(rows.drop("station")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no station column");
        assertThatThrownBy(() -> corrector.apply(rows).count()).hasMessageContaining("station unknown: the site");
    }

    @Test
    void badUsageIsRefused() {
        job("--output", output).failsWith(2, "--folders or --table");
        job("--table", raw, "--output", output).failsWith(2, "--stations");
        job("--folders", raw, "--output", output, "--months=5").failsWith(2, "does not divide the year");
        job("--folders", raw, "--output", output, "--years=2021-2019").failsWith(2, "2015,2019-2021");
        job("--folders", scratch.resolve("absent"), "--output", output).failsWith(1, "no such file");
        job("--folders", raw.resolve("a"), "--output", output).failsWith(1, "one for each station");
        job("--folders", raw, "--output", output, "--years=1999").failsWith(1, "no record lies");
    }

    @Test
    void onlyAnOutputOfOursIsWrittenTo() throws IOException {
        job("--folders", raw, "--output", raw.resolve("out")).failsWith(1, "overlaps the input");
        Files.createDirectories(output.resolve("summary"));
        job("--folders", raw, "--output", output).failsWith(1, "not Gnomon's");
        Files.writeString(output.resolve("gnomon.toml"), "format_version = 2\n");
        job("--folders", raw, "--output", output).failsWith(1, "upgrade Gnomon");
        Files.writeString(output.resolve("gnomon.toml"), "format_version = 1\n");
        job("--folders", raw, "--output", output).succeeded();
        job("--table", output.resolve("corrected"), "--stations", raw, "--output", scratch.resolve("twice"))
                .failsWith(1, "not raw data");
    }

    private void station(String name, String stationFile) throws IOException {
        Path folder = Files.createDirectories(raw.resolve(name));
        Files.writeString(folder.resolve("station.toml"), stationFile);
        Files.writeString(folder.resolve("data.csv"), "time,ghi,dhi\n" + hours(""));
    }

    private static String hours(String prefix) {
        Instant first = Instant.parse("2020-12-30T00:00:00Z");
        return IntStream.range(0, 96)
                .mapToObj(hour -> prefix
                        + first.plusSeconds(3600L * hour)
                        + (hour % 24 >= 9 && hour % 24 <= 16 ? ",300,100\n" : ",0,0\n"))
                .collect(Collectors.joining());
    }

    private Dataset<Row> rows(String first, String second) throws IOException {
        Path file = Files.writeString(
                scratch.resolve("rows.csv"), "station,time,ghi,dhi\n" + hours(first + ",") + hours(second + ","));
        return SESSION.read().option("header", true).csv(file.toString());
    }

    private List<String> summaryRows(String... columns) {
        return summary(output).selectExpr(columns).collectAsList().stream()
                .map(row -> row.mkString(","))
                .sorted()
                .toList();
    }

    private Set<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(output)) {
            return all.filter(Files::isRegularFile).collect(Collectors.toSet());
        }
    }
}
