package dev.gnomon.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.spark.internal.JobCommand;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The job that {@code spark-submit} runs. */
public final class Job {
    private Job() {}

    /** Exits with 0 when every station is done, 1 if any failed, and 2 on bad usage. */
    public static void main(String[] args) {
        List<JavaSparkContext> started = new ArrayList<>();
        int exitCode = JobCommand.run(
                () -> {
                    started.add(new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Gnomon")));
                    return started.get(0);
                },
                args,
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8));
        started.forEach(spark -> spark.sc().stop(exitCode));
        // YARN takes any call of exit for an early end, so success just returns.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }
}
