package dev.gnomon.spark.internal.input;

import static org.apache.spark.sql.functions.input_file_block_start;
import static org.apache.spark.sql.functions.input_file_name;

import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.work.Shuffle.Slot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** A table of Parquet files, read by Spark. */
final class ParquetTable {
    private ParquetTable() {}

    static JavaPairRDD<Slot, StationRuns.Run> text(
            JavaSparkContext spark, Lake lake, Path table, List<FileStatus> files, Set<String> only) {
        List<String> names = new ArrayList<>(
                files.stream().map(file -> file.getPath().toString()).toList());
        List<Tuple2<String, String>> broken = new ArrayList<>(
                spark.parallelize(names).flatMap(name -> check(lake, name)).collect());
        Set<String> left = new HashSet<>();
        broken.forEach(fault -> left.add(fault._1()));
        names.removeIf(left::contains);
        JavaPairRDD<Slot, StationRuns.Run> faults =
                spark.parallelize(broken, 1).mapToPair(fault -> Tables.blame(new Path(fault._1()), fault._2()));
        if (names.isEmpty()) {
            return faults;
        }
        Dataset<Row> rows = read(lake, table, names);
        if (!only.isEmpty()) {
            rows = rows.where(DatasetRows.station(rows).isin(only.toArray()));
        }
        return faults.union(DatasetRows.text(rows, input_file_name(), input_file_block_start()));
    }

    private static Dataset<Row> read(Lake lake, Path table, List<String> files) {
        SparkSession session = SparkSession.builder().getOrCreate().newSession();
        // Or the station 007 would become 7.
        session.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
        Path base = lake.attempt("read", table, all -> all.getFileStatus(table).isFile() ? table.getParent() : table);
        return session.read()
                .option("basePath", base.toString())
                .option("mergeSchema", true)
                .parquet(files.stream()
                        .map(name -> name.replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"))
                        .toArray(String[]::new));
    }

    /** Returns a file's name and fault if its footer cannot be read, as when a copy was cut short. */
    private static Iterator<Tuple2<String, String>> check(Lake lake, String name) {
        try {
            ParquetFileReader.open(HadoopInputFile.fromPath(new Path(name), lake.configuration()))
                    .close();
            return Collections.emptyIterator();
        } catch (IOException | RuntimeException e) {
            String message = name + " cannot be read as Parquet (" + e.getMessage() + "); restore or remove it";
            return List.of(new Tuple2<>(name, message)).iterator();
        }
    }
}
