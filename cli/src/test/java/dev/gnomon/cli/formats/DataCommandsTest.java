package dev.gnomon.cli.formats;

import static dev.gnomon.cli.formats.Fixture.CLEAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.cli.Run;
import dev.gnomon.testing.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inspecting, Parquet, raw columns and the limits. */
class DataCommandsTest {
    private static final Path SAMPLE = Path.of("../datasets/sample");

    @TempDir
    Path scratch;

    @Test
    void inspectShowsWhatIsOpenAndDraftsAStationFile() throws IOException {
        Fixture logged = CLEAN.stamps("TIMESTAMP", "yyyy-MM-dd HH:mm").scaled(5, "0.1", "0");
        Path file = save("TOA5,\"Roof \"\"A\"\"\\\"\n" + logged.part(0, 100).csv()
                + logged.part(112, 432).body(","));
        Run run = Run.ok("inspect", file);
        assertThat(run.out()).contains("TOA5", "not known", "10min", "420, ", "12 records missing", "kPa", "# zone =");
        assertThat(run.err()).contains("--zone");
        Path draft = scratch.resolve("station.toml");
        Run.ok("inspect", file, "--zone", "+01:00", "--output", draft);
        assertThat(Run.ok("inspect", file).out()).contains("Roof \"A\"\\", "2021-06-11T00:10:00+01:00");
        Run.of("inspect", file, "--output", draft).failsWith(1, "exists");
    }

    @Test
    void parquetHoldsTheNumbersOfTheCsvFile() throws IOException {
        Path parquet = scratch.resolve("out.parquet");
        Path csv = scratch.resolve("out.csv");
        Run.ok("correct", SAMPLE, "--output", parquet);
        Run.ok("correct", SAMPLE, "--output", csv);
        assertThat(converted(parquet)).isEqualTo(converted(csv));
        Run.of("correct", parquet, "--output", csv).failsWith(1, "not raw data");
    }

    @Test
    void parquetKeepsMissingValuesAcrossRowGroups() throws IOException {
        String table = Fixture.of(Fixture.SITE, "2021-06-11T00:00+01:00", 10, 70_000)
                .column(5, cell -> cell.endsWith("3") ? "" : cell)
                .csv();
        Path parquet = scratch.resolve("out.parquet");
        Run.ok("convert", save(table), "--output", parquet);
        assertThat(converted(parquet)).isEqualTo(table);
    }

    /** PyArrow 25 wrote these three rows in each of its ways, and Gnomon wrote version-1. */
    @ParameterizedTest
    @ValueSource(strings = {"snappy", "gzip", "zstd-delta-v2", "lz4-int96", "version-1"})
    void parquetFromElsewhereIsRead(String way) throws IOException {
        assertThat(converted(Path.of("src/test/resources/parquet", way + ".parquet")))
                .isEqualTo("""
                time,ghi,dhi,temp_air
                2021-06-11T12:00:00+01:00,901.5,101.1,25
                2021-06-11T12:01:00+01:00,,102.2,26
                2021-06-11T12:02:00+01:00,903.25,103.3,27
                """);
    }

    @Test
    void aNewerParquetResultIsRefused() throws IOException {
        String bytes = Files.readString(Path.of("src/test/resources/parquet/version-1.parquet"), ISO_8859_1);
        Path newer = Files.writeString(
                scratch.resolve("a.parquet"), bytes.replaceFirst("(format_version..)1", "$12"), ISO_8859_1);
        Run.of("inspect", newer).failsWith(1, "version 2", "upgrade");
    }

    @Test
    void aConvertedArrayIsNotScaledAgain() {
        String station = "time.zone = 'UTC'\ncolumns.ghi = 2\nscale.ghi = 100";
        String once = Fixture.convert(scratch, station, List.of("2021-06-11 12:00,9\n2021-06-11 12:01,8\n"))
                .table();
        assertThat(once)
                .contains(",900\n")
                .isEqualTo(Fixture.convert(scratch, station, List.of(once)).table());
    }

    @Test
    void correctTakesRawColumnsAndWarnsOfCorrectedOnes() throws IOException {
        Fixture both = CLEAN.select(0, 1, 2, 1, 2).scaled(1, "2", "0").scaled(2, "2", "0");
        Path expected = scratch.resolve("expected.csv");
        Path output = scratch.resolve("out.csv");
        correct(CLEAN.select(0, 1, 2), expected);
        assertThat(correct(both.named("time", "ghi", "dhi", "GHI_raw_Avg", "Diffuse (uncorrected)"), output))
                .contains("the raw column \"GHI_raw_Avg\"")
                .doesNotContain("already corrected");
        assertThat(output).hasSameBinaryContentAs(expected);
        assertThat(correct(CLEAN.select(0, 1, 2).named("time", "GHI_corr", "DHI"), output))
                .contains("\"GHI_corr\" looks already corrected");
    }

    @Test
    void aRowCutShortOrRunIntoAnotherIsNeverData() {
        String damaged = CLEAN.csv().replaceFirst("(T12:00:00\\+01:00,\\d).*\n", "$1") + "2021-06-14T00:10:00+01:00,5";
        Fixture.Converted converted = Fixture.convert(scratch, "", List.of(damaged));
        assertThat(converted.run().err()).contains("bad rows", "line 73", "line 433");
        assertThat(converted.table())
                .contains("2021-06-11T12:00:00+01:00,,,,,\n")
                .endsWith("2021-06-14T00:10:00+01:00,,,,,\n");
        assertThat(Csv.parse(converted.table()).size()).isEqualTo(432);
    }

    @Test
    void whatExceedsALimitIsRefusedByName() {
        String row = "2021-06-11T12:00Z,1\n";
        byte[] blank = new byte[32 << 20];
        Arrays.fill(blank, (byte) ' ');
        for (int at = 0; at < blank.length; at += 65_536) {
            blank[at] = '\n';
        }
        byte[] top = ("time,ghi\n" + row.repeat(20)).getBytes(UTF_8);
        System.arraycopy(top, 0, blank, 0, top.length);
        Map.<Object, String>of(
                        "x".repeat(3 << 20),
                        "line of over 1 MB",
                        "time,ghi\n" + row.repeat(20) + "9".repeat(3 << 20),
                        "line of over 1 MB",
                        "time,ghi" + ",a".repeat(10_000) + "\n" + row,
                        "the limit is 10000",
                        Fixture.gzip(blank),
                        "unpacks to more than",
                        Fixture.zip(Map.of("a.csv", blank)),
                        "unpacks to more than")
                .forEach((file, message) ->
                        Fixture.convert(scratch, "", List.of(file)).run().failsWith(1, message));
    }

    private String correct(Fixture table, Path output) throws IOException {
        return Run.ok("correct", save(table.csv()), "--station", SAMPLE.resolve("station.toml"), "--output", output)
                .err();
    }

    private String converted(Path file) throws IOException {
        Path output = scratch.resolve("converted.csv");
        Run.ok("convert", file, "--zone", "+01:00", "--output", output);
        return Files.readString(output);
    }

    private Path save(String text) throws IOException {
        return Files.writeString(scratch.resolve("data.csv"), text);
    }
}
