package dev.gnomon.spark.internal.output;

import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Names;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** A row of the summary table, in a file of its own so that it is replaced together with the results it describes. */
final class SummaryFile {
    private static final MessageType SCHEMA = MessageTypeParser.parseMessageType("""
            message summary {
              required binary status (STRING);
              optional binary error (STRING);
              required int64 rows;
              optional group flags (MAP) {
                repeated group key_value { required binary key (STRING); required int64 value; }
              }
              optional binary kernel (STRING);
              optional binary method (STRING);
              optional group calibrations (LIST) { repeated group list { required binary element (STRING); } }
              optional binary zone (STRING);
              optional binary step (STRING);
              optional binary label (STRING);
              optional group notes (LIST) { repeated group list { required binary element (STRING); } }
              optional group warnings (LIST) { repeated group list { required binary element (STRING); } }
              required binary version (STRING);
              required int64 run (TIMESTAMP(MICROS, true));
            }""");

    private SummaryFile() {}

    static void writeFailure(LakeFile file, Instant run, String message) throws IOException {
        Group row = new SimpleGroup(SCHEMA).append("status", "failed").append("error", message);
        write(file, run, row.append("rows", 0L));
    }

    static void writeYear(LakeFile file, Instant run, List<Outcome.Written> periods) throws IOException {
        Outcome.Written first = periods.get(0);
        Group row = new SimpleGroup(SCHEMA)
                .append("status", "ok")
                .append(
                        "rows",
                        periods.stream().mapToLong(Outcome.Written::rows).sum())
                .append(
                        "kernel",
                        periods.stream()
                                .map(Outcome.Written::kernel)
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining("|")))
                .append("method", first.method())
                .append("zone", TimeWords.of(first.findings().zone()))
                .append("step", TimeWords.of(first.findings().step()))
                .append("label", Names.of(first.findings().label()));
        Map<String, Long> counts = new LinkedHashMap<>();
        periods.forEach(period -> period.flags().forEach((word, count) -> counts.merge(word, count, Long::sum)));
        Group flags = row.addGroup("flags");
        counts.forEach(
                (word, count) -> flags.addGroup("key_value").append("key", word).append("value", count));
        addList(row, "calibrations", first.findings().calibrations());
        addList(row, "notes", first.findings().notes());
        addList(row, "warnings", Outcome.warnings(periods));
        write(file, run, row);
    }

    private static void addList(Group row, String name, List<String> texts) {
        Group list = row.addGroup(name);
        texts.forEach(text -> list.addGroup("list").append("element", text));
    }

    private static void write(LakeFile file, Instant run, Group row) throws IOException {
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(file)
                .withConf(file.lake().configuration())
                .withType(SCHEMA)
                .build()) {
            writer.write(row.append("version", Totals.version()).append("run", run.toEpochMilli() * 1000));
        }
    }
}
