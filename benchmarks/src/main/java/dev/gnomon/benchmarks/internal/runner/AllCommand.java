package dev.gnomon.benchmarks.internal.runner;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Check;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures everything, and writes a table and JSON. */
@Command(
        name = "all",
        description = "Run the suites and the comparisons with pandas and pvlib. It needs 1 GB of scratch space.")
final class AllCommand implements Callable<Integer> {
    private static final int FORMAT_VERSION = 1;

    @Option(names = "--output", paramLabel = "FILE", description = "The JSON result. Default: ${DEFAULT-VALUE}.")
    private Path output = Path.of("benchmarks.json");

    @Option(
            names = "--python",
            paramLabel = "PROGRAM",
            description = "The Python that has pandas and pvlib. Default: ${DEFAULT-VALUE}.")
    private String python = "python3";

    @Option(
            names = "--archive",
            paramLabel = "FOLDER",
            description = "A real archive with its station file, to time beside the simulated one.")
    private @Nullable Path archive;

    @Option(names = "--suites", paramLabel = "PATTERN", description = "Only the JMH benchmarks that match.")
    private String suites = ".";

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Of the whole-process runs; 0 leaves them out. Default: ${DEFAULT-VALUE}.")
    private int rounds = 3;

    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final JsonObject jmh = new JsonObject();
    private final JsonObject programs = new JsonObject();

    @Override
    public Integer call() throws IOException {
        Check.range("--rounds", rounds, 0, 100, "");
        System.out.println(Hardware.describe());
        System.err.println("Measuring takes some minutes; leave the computer idle.");
        Path scratch = Files.createTempDirectory("gnomon-benchmarks");
        try {
            WholeRuns runs = new WholeRuns(
                    Path.of(System.getProperty("gnomon.root", ".")).toAbsolutePath(), python, scratch);
            Jmh.run(Jmh.select(suites)).forEach(this::addSuite);
            if (figures.containsKey(Goal.VECTOR)) {
                runs.pvlibNanos().ifPresent(nanos -> addProgram(Goal.PVLIB, nanos));
                addAvx2();
            }
            if (rounds > 0) {
                runs.measure(rounds, archive).forEach(this::addProgram);
            }
        } finally {
            for (File file : Objects.requireNonNull(scratch.toFile().listFiles())) {
                Files.delete(file.toPath());
            }
            Files.delete(scratch);
        }
        report();
        return 0;
    }

    private void addAvx2() {
        if (Hardware.vectorBits() >= 256 && System.getProperty("os.arch").matches("amd64|x86_64")) {
            Jmh.run(Jmh.select("SpectrumBenchmark.clearSky")
                            .param("kernel", "VECTOR")
                            .param("bands", "122")
                            .jvmArgsAppend("-XX:UseAVX=2"))
                    .forEach((name, score) -> addSuite(name + Goal.AVX2, score));
        }
    }

    private void addSuite(String name, Score score) {
        figures.put(name, score.nanos());
        JsonObject entry = new JsonObject();
        entry.addProperty("nanoseconds", score.nanos());
        entry.addProperty("allocated_bytes", score.bytes());
        jmh.add(name, entry);
        System.out.printf(Locale.ROOT, "%-56s %14.2f ns %12.2f B%n", name, score.nanos(), score.bytes());
    }

    private void addProgram(String name, double value) {
        figures.put(name, value);
        programs.addProperty(name, value);
        System.out.printf(Locale.ROOT, "%-56s %14.2f%n", name, value);
    }

    private void report() {
        System.out.println();
        JsonArray goals = new JsonArray();
        for (Goal goal : Goal.from(figures)) {
            System.out.println(goal.line());
            JsonObject entry = new JsonObject();
            entry.addProperty("what", goal.what());
            entry.addProperty("ratio", Double.isNaN(goal.ratio()) ? null : goal.ratio());
            entry.addProperty(goal.atLeast() ? "at_least" : "at_most", goal.limit());
            entry.addProperty("verdict", goal.verdict());
            goals.add(entry);
        }
        JsonObject root = new JsonObject();
        root.addProperty("format_version", FORMAT_VERSION);
        root.add("hardware", Hardware.describe());
        root.add("goals", goals);
        root.add("programs", programs);
        root.add("jmh", jmh);
        OutputFile.writeText(output, Baseline.text(root));
    }
}
