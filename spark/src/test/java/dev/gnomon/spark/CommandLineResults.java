package dev.gnomon.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.unix_millis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.cli.CommandLineRuns;
import dev.gnomon.testing.Csv;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What {@code gnomon correct} writes for each station: the yardstick. */
final class CommandLineResults {
    private final Path folder;
    private final Map<String, Path> files = new TreeMap<>();

    CommandLineResults(Path folder) {
        this.folder = folder;
    }

    void correct(String station, Object... arguments) {
        Path file = folder.resolve("expected-" + files.size() + ".csv");
        List<Object> all = new ArrayList<>(List.of("correct", "--output", file));
        all.addAll(Arrays.asList(arguments));
        CommandLineRuns.gnomon(all);
        files.put(station, file);
    }

    Csv of(String station) {
        return Csv.read(files.get(station));
    }

    /** Asserts the same rows, with the same bits in every column that the table has, each under its own year. */
    void assertSameAs(Dataset<Row> table) {
        Map<String, List<Row>> stations = table
                .withColumn("time", unix_millis(col("time")))
                .withColumn("year", col("year").cast("int"))
                .collectAsList()
                .stream()
                .collect(Collectors.groupingBy(row -> row.getAs("station")));
        assertThat(stations.keySet()).isEqualTo(files.keySet());
        stations.forEach((station, rows) -> assertSame(station, rows, table.columns()));
    }

    private void assertSame(String station, List<Row> rows, String[] columns) {
        Csv expected = of(station);
        rows.sort(Comparator.comparingLong(row -> row.getLong(0)));
        assertThat(rows.size()).as("rows of " + station).isEqualTo(expected.size());
        int values = columns.length - 2;
        assertThat(Arrays.copyOf(columns, values))
                .containsExactlyElementsOf(expected.header().subList(0, values));
        for (int i = 0; i < rows.size(); i++) {
            List<Object> wanted =
                    typed(expected.rows().get(i), expected.header().subList(0, values), station);
            List<Object> actual = new ArrayList<>();
            for (int field = 0; field < columns.length; field++) {
                actual.add(rows.get(i).get(field));
            }
            if (!actual.equals(wanted)) {
                assertThat(actual)
                        .as(station + " at " + expected.rows().get(i)[0])
                        .isEqualTo(wanted);
            }
        }
    }

    private static List<Object> typed(String[] cells, List<String> names, String station) {
        OffsetDateTime time = OffsetDateTime.parse(cells[0]);
        List<Object> row = new ArrayList<>(List.of(time.toInstant().toEpochMilli()));
        for (int field = 1; field < names.size(); field++) {
            if (names.get(field).equals("flags")) {
                row.add(cells[field]);
            } else {
                row.add(cells[field].isEmpty() ? null : Double.valueOf(cells[field]));
            }
        }
        row.add(station);
        row.add(time.getYear());
        return row;
    }
}
