package dev.gnomon.spark.internal.input;

import dev.gnomon.InputException;
import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.work.Faults;
import dev.gnomon.spark.internal.work.Pull;
import dev.gnomon.spark.internal.work.Shuffle.Slot;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.Tuple3;

/** Reads a stretch of a table's CSV file. Each file has a header of its own, which Spark's reader would not honour. */
final class CsvTable implements Pull.Producer<Tuple2<Slot, StationRuns.Run>> {
    private final Lake lake;
    private final Path file;
    private final long start;
    private final long length;
    private @Nullable CsvLines rows;
    private @Nullable Iterator<Tuple2<Slot, StationRuns.Run>> runs;

    private CsvTable(Lake lake, Path file, long start, long length) {
        this.lake = lake;
        this.file = file;
        this.start = start;
        this.length = length;
    }

    static JavaPairRDD<Slot, StationRuns.Run> text(JavaSparkContext spark, Lake lake, List<FileStatus> files) {
        long taskBytes = JavaUtils.byteStringAsBytes(spark.getConf().get("spark.sql.files.maxPartitionBytes", "128m"));
        CompressionCodecFactory codecs = new CompressionCodecFactory(lake.configuration());
        List<Tuple3<String, Long, Long>> stretches = new ArrayList<>();
        long totalBytes = 0;
        for (FileStatus file : files) {
            long most = codecs.getCodec(file.getPath()) == null ? taskBytes : file.getLen();
            for (long start = 0; start < file.getLen(); start += most) {
                stretches.add(new Tuple3<>(file.getPath().toString(), start, Math.min(most, file.getLen() - start)));
            }
            totalBytes += file.getLen();
        }
        long tasks = Math.min(stretches.size(), Math.max(spark.defaultParallelism(), totalBytes / taskBytes + 1));
        return spark.parallelize(stretches, (int) Math.max(tasks, 1))
                .flatMapToPair(
                        stretch -> new Pull<>(new CsvTable(lake, new Path(stretch._1()), stretch._2(), stretch._3())));
    }

    @Override
    public boolean step(Consumer<Tuple2<Slot, StationRuns.Run>> sink) {
        try {
            if (runs == null) {
                rows = new CsvLines(lake, file, start, length);
                TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close());
                runs = StationRuns.of(rows);
            }
            if (runs.hasNext()) {
                sink.accept(runs.next());
                return true;
            }
        } catch (InputException e) {
            sink.accept(Tables.blame(file, Faults.describe(e)));
        }
        close();
        return false;
    }

    private void close() {
        if (rows != null) {
            rows.close();
            rows = null;
            runs = null;
        }
    }
}
