package dev.gnomon.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.Encoders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, submitted to two executor processes, one of which is killed while results are being written. */
class KilledExecutorIT {
    /** Of 15 periods: enough for both executors to hold finished work, with most still to come. */
    private static final int FILES_BEFORE_KILL = 4;

    @Test
    @Timeout(value = 8, unit = TimeUnit.MINUTES)
    void noRowIsLostOrRepeated(@TempDir Path scratch) throws Exception {
        SimulatedNetwork network = new SimulatedNetwork(scratch, 170);
        Path output = scratch.resolve("out");
        Path log = scratch.resolve("driver.log");
        Process driver = submit(network.folders, output, log);
        try {
            while (stagedFiles(output) < FILES_BEFORE_KILL || executors(driver).size() < 2) {
                assertThat(driver.waitFor(20, TimeUnit.MILLISECONDS))
                        .as(() -> "the job ended too soon: " + text(log))
                        .isFalse();
            }
            executors(driver).get(0).destroyForcibly();
            assertThat(output.resolve("corrected")).as("the kill came mid-job").doesNotExist();
            assertThat(driver.waitFor()).as(() -> text(log)).isZero();
        } finally {
            List<ProcessHandle> started = driver.descendants().toList();
            driver.destroyForcibly();
            started.forEach(ProcessHandle::destroyForcibly);
        }

        assertThat(text(log)).contains("Lost executor", "on the vector kernel");
        network.expected.assertSameAs(LocalSpark.corrected(output));
        assertThat(LocalSpark.summary(output)
                        .select("kernel")
                        .as(Encoders.STRING())
                        .collectAsList())
                .hasSize(6)
                .containsOnly("vector");
        assertThat(output.resolve("_staging")).isEmptyDirectory();
    }

    private static Process submit(Path folders, Path output, Path log) throws IOException {
        return new ProcessBuilder(
                        "./submit",
                        "--master",
                        "local-cluster[2,1,1024]",
                        "--conf",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "--conf",
                        "spark.cores.max=2",
                        "target/gnomon-spark.jar",
                        "--folders=" + folders,
                        "--output=" + output,
                        "--months=1",
                        "--tasks=12")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Only this driver's own children are looked at. */
    private static List<ProcessHandle> executors(Process driver) {
        return driver.children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
    }

    private static int stagedFiles(Path output) {
        File[] runs =
                Objects.requireNonNullElse(output.resolve("_staging").toFile().listFiles(), new File[0]);
        return Arrays.stream(runs)
                .mapToInt(run -> Objects.requireNonNullElse(run.list(), new String[0]).length)
                .sum();
    }

    private static String text(Path log) {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            return e.toString();
        }
    }
}
