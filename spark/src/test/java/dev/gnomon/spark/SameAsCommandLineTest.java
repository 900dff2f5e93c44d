package dev.gnomon.spark;

import static dev.gnomon.spark.LocalSpark.SESSION;
import static dev.gnomon.spark.LocalSpark.corrected;
import static dev.gnomon.spark.LocalSpark.job;
import static dev.gnomon.spark.LocalSpark.summary;
import static dev.gnomon.spark.SimulatedNetwork.FAST;
import static dev.gnomon.spark.SimulatedNetwork.ISLAND;
import static dev.gnomon.spark.SimulatedNetwork.MESSY;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.correction.Method;
import dev.gnomon.internal.Names;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three stations over a year's end, by every route and cut in several ways. */
class SameAsCommandLineTest {
    private static SimulatedNetwork network;

    @TempDir
    Path scratch;

    @BeforeAll
    static void simulate(@TempDir Path folder) throws IOException {
        network = new SimulatedNetwork(folder, 85);
    }

    @Test
    void theStationsHaveTheTroublesThatTheyAreMeantTo() {
        assertThat(network.expected.of(MESSY).texts("flags").stream().filter(flags -> flags.contains("bad_row")))
                .hasSize(1);
        assertThat(network.expected.of(ISLAND).texts("flags").stream().distinct())
                .anyMatch(flags -> flags.contains("aod_monthly_mean"));
        assertThat(network.expected.of(FAST).size()).isEqualTo(25 * 1440);
    }

    @Test
    void foldersCutIntoYears() {
        Path output = scratch.resolve("out");
        job("--folders", network.folders, "--output", output, "--tasks", 2).succeeded();
        network.expected.assertSameAs(corrected(output));
        assertSummary(output);
    }

    @Test
    void foldersCutIntoMonthsOnAnotherFileSystem() {
        SESSION.sparkContext()
                .hadoopConfiguration()
                .set(
                        "fs.viewfs.mounttable.lake.link./raw",
                        network.folders.toUri().toString());
        SESSION.sparkContext()
                .hadoopConfiguration()
                .set("fs.viewfs.mounttable.lake.link./work", scratch.toUri().toString());
        job(
                        "--folders=viewfs://lake/raw",
                        "--output=viewfs://lake/work/out",
                        "--months=1",
                        "--tasks=7",
                        "--diagnostics")
                .succeeded();
        Dataset<Row> table = corrected(scratch.resolve("out"));
        assertThat(table.columns()).contains("aod550");
        assertThat(table.inputFiles().length).isGreaterThanOrEqualTo(10);
        network.expected.assertSameAs(table);
        assertSummary(scratch.resolve("out"));
    }

    @Test
    void aCsvTable() throws IOException {
        Path output = scratch.resolve("out");
        job("--table", network.csvTable(), "--stations", network.folders, "--output", output, "--months=3")
                .succeeded();
        network.expected.assertSameAs(corrected(output));
    }

    @Test
    void aParquetTableAndTheFunction() throws IOException {
        CommandLineResults expected = new CommandLineResults(scratch);
        CommandLineResults byVigKing = new CommandLineResults(Files.createDirectory(scratch.resolve("vigking")));
        Path table = scratch.resolve("table");
        for (String name : List.of(ISLAND, FAST)) {
            Path file = network.folders.resolve(name).resolve(name.equals(FAST) ? "logger/all.dat" : "all.csv");
            Path copy = Files.copy(file, scratch.resolve(name.length() + ".csv"));
            Dataset<Row> text = SESSION.read().option("header", true).csv(copy.toString());
            for (String column : List.of("ghi", "dhi", "dhi_ref", "temp_air", "pressure")) {
                text = text.withColumn(column, col(column).cast("double"));
            }
            text.withColumn("time", col("time").cast("timestamp"))
                    .withColumn("station", lit(name))
                    .write()
                    .mode("append")
                    .partitionBy("station")
                    .parquet(table.toString());
            expected.correct(name, network.folders.resolve(name));
            byVigKing.correct(name, network.folders.resolve(name), "--method=vigking");
        }
        Path output = scratch.resolve("out");
        job("--table", table, "--stations", network.folders, "--output", output).succeeded();
        expected.assertSameAs(corrected(output));

        SparkCorrector corrector = SparkCorrector.forStationsIn(network.folders.toString());
        Dataset<Row> shuffled = SESSION.read().parquet(table.toString()).repartition(3);
        expected.assertSameAs(corrector.withMonthsPerPeriod(1).apply(shuffled));
        byVigKing.assertSameAs(corrector.withMethod(Method.VIGKING).apply(shuffled));
    }

    @Test
    void realLoggerFiles() throws IOException {
        Path lmu = Shared.path("data/lmu");
        Path folders = Files.createDirectory(scratch.resolve("raw"));
        Files.createSymbolicLink(folders.resolve("lmu"), lmu);
        CommandLineResults expected = new CommandLineResults(scratch);
        expected.correct("lmu", lmu, "--from=2012-01-01", "--to=2012-12-31");
        Path output = scratch.resolve("out");
        job("--folders", folders, "--output", output, "--years=2012", "--months=4")
                .succeeded();
        expected.assertSameAs(corrected(output));
    }

    private static void assertSummary(Path output) {
        List<Row> rows = summary(output).collectAsList();
        assertThat(rows).hasSize(6);
        for (Row row : rows) {
            String station = row.getAs("station");
            Csv expected = network.expected.of(station);
            List<String> flags = IntStream.range(0, expected.size())
                    .filter(i -> expected.rows().get(i)[0].startsWith(row.getAs("year")))
                    .mapToObj(i -> expected.rows().get(i)[4])
                    .toList();
            assertThat(row.<Long>getAs("rows")).isEqualTo(flags.size());
            Map<String, Long> counts = row.getJavaMap(row.fieldIndex("flags"));
            assertThat(counts).containsKeys("night", "bad_row");
            counts.forEach((word, count) -> assertThat(count)
                    .as(word)
                    .isEqualTo(flags.stream()
                            .filter(words -> ("|" + words + "|").contains("|" + word + "|"))
                            .count()));
            assertThat(row.<String>getAs("status")).isEqualTo("ok");
            assertThat(row.<String>getAs("kernel")).isEqualTo(Names.of(Kernel.fastest()));
            assertThat(row.<String>getAs("step"))
                    .isEqualTo(
                            Map.of(MESSY, "1min", ISLAND, "5min", FAST, "30s").get(station));
            if (station.equals(MESSY)) {
                assertThat(row.getList(row.fieldIndex("warnings")).toString())
                        .contains("no readable stamp", "z-first.csv");
            }
        }
    }
}
