package dev.gnomon.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.spark.internal.JobCommand;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** One Spark in local mode for all tests of a JVM. */
final class LocalSpark {
    static final SparkSession SESSION = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            // Many clusters choose Kryo, and it can carry less than Java's serializer.
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.files.maxPartitionBytes", "3m")
            .config("spark.sql.sources.partitionColumnTypeInference.enabled", false)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();

    private LocalSpark() {}

    record Ended(int exitCode, String err) {
        void succeeded() {
            assertThat(exitCode).as(err).isZero();
        }

        void failsWith(int expectedExitCode, String... phrases) {
            assertThat(err).contains(phrases).doesNotContain("Exception", "\tat ");
            assertThat(exitCode).isEqualTo(expectedExitCode);
        }
    }

    static Ended job(Object... arguments) {
        StringWriter err = new StringWriter();
        int exitCode = JobCommand.run(
                () -> JavaSparkContext.fromSparkContext(SESSION.sparkContext()),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new PrintWriter(new StringWriter()),
                new PrintWriter(err));
        return new Ended(exitCode, err.toString());
    }

    static Dataset<Row> corrected(Path output) {
        return SESSION.read().parquet(output.resolve("corrected").toString());
    }

    static Dataset<Row> summary(Path output) {
        return SESSION.read().parquet(output.resolve("summary").toString());
    }
}
