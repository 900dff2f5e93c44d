package dev.gnomon.spark.internal.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.spark_partition_id;

import dev.gnomon.InputException;
import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.work.Shuffle;
import dev.gnomon.spark.internal.work.Shuffle.Slot;
import dev.gnomon.spark.internal.work.StationInput;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** A table with the rows of many stations, in any order. */
public final class Tables {
    static final String STATION = "station";

    private final JavaPairRDD<Slot, StationRuns.Run> runs;

    private Tables(JavaPairRDD<Slot, StationRuns.Run> runs) {
        this.runs = runs;
    }

    /** Takes a Dataset, whose partitions count as one file in their order. */
    public static Tables of(Dataset<Row> table) {
        return new Tables(DatasetRows.text(table, lit("the table"), spark_partition_id()));
    }

    /** Opens a Parquet or CSV file, or a folder of either, for all its stations or the named ones. */
    public static Tables open(JavaSparkContext spark, Lake lake, Path table, Set<String> only) {
        List<FileStatus> all = lake.dataFiles(table, name -> !isHidden(name));
        FileStatus sample = all.stream()
                .filter(file -> file.getLen() > 0)
                .findFirst()
                .orElseThrow(() -> new InputException(table + " holds no data; check the path"));
        List<FileStatus> files = all.stream()
                .filter(file -> mayHold(only, stationInPath(file.getPath())))
                .toList();
        JavaPairRDD<Slot, StationRuns.Run> runs = isParquet(lake, sample.getPath())
                ? ParquetTable.text(spark, lake, table, files, only)
                : CsvTable.text(spark, lake, files);
        if (only.isEmpty()) {
            return new Tables(runs);
        }
        // An empty run for each name, so that one which the table lacks is reported.
        JavaPairRDD<Slot, StationRuns.Run> expected = spark.parallelize(new ArrayList<>(only), 1)
                .mapToPair(name ->
                        new Tuple2<>(Slot.of(name, 0, 0), new StationRuns.Run("", new byte[0], new byte[0], null)));
        return new Tables(runs.filter(run -> only.contains(run._1().station())).union(expected));
    }

    /** Returns how many tasks read the table. */
    public int parts() {
        return runs.getNumPartitions();
    }

    /** Brings each station's rows together. */
    public JavaRDD<StationInput> stations(int tasks) {
        return Shuffle.groups(runs, tasks).map(TableStation::new);
    }

    /** Hadoop's tools keep their own marks and unfinished work under such names. */
    static boolean isHidden(String name) {
        return name.startsWith(".") || (name.startsWith("_") && !name.contains("="));
    }

    /** Returns the station of a file that lies under a folder {@code station=NAME}, else null. */
    static @Nullable String stationInPath(Path file) {
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            String[] partition = folder.getName().split("=", 2);
            if (partition.length == 2 && partition[0].equalsIgnoreCase(STATION)) {
                boolean none = partition[1].equals(ExternalCatalogUtils.DEFAULT_PARTITION_NAME());
                return none ? "" : ExternalCatalogUtils.unescapePathName(partition[1]);
            }
        }
        return null;
    }

    /** Blames a broken file on its station. If any station may have rows in it, none can be trusted. */
    static Tuple2<Slot, StationRuns.Run> blame(Path file, String message) {
        String station = stationInPath(file);
        if (station == null) {
            throw new InputException(message);
        }
        return StationRuns.fault(station, message);
    }

    private static boolean mayHold(Set<String> only, @Nullable String station) {
        return only.isEmpty() || station == null || only.contains(station);
    }

    private static boolean isParquet(Lake lake, Path file) {
        return file.getName().endsWith(".parquet")
                || lake.attempt("read", file, files -> {
                    try (InputStream in = files.open(file)) {
                        return new String(in.readNBytes(4), US_ASCII).equals("PAR1");
                    }
                });
    }
}
