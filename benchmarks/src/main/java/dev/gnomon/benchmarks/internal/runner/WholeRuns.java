package dev.gnomon.benchmarks.internal.runner;

import dev.gnomon.benchmarks.internal.SimulatedStation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times the command line beside pandas and pvlib. They take turns, and each figure is a median. */
final class WholeRuns {
    static final int TEN_YEARS_DAYS = 3653;
    static final int ONE_YEAR_DAYS = 365;

    private static final Pattern HEAP_BEFORE_COLLECTION = Pattern.compile("(\\d+)M->");

    private final Path launcher;
    private final Path pvlibScript;
    private final String python;
    private final Processes processes;
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();

    WholeRuns(Path root, String python, Path scratch) {
        this.launcher = root.resolve("gnomon");
        this.pvlibScript = root.resolve("benchmarks/peers/pvlib_spectrl2.py");
        this.python = python;
        this.processes = new Processes(scratch);
    }

    /** Returns the figures by name. A peer that is not installed has none. */
    Map<String, Double> measure(int rounds, @Nullable Path archive) {
        simulate("ten", TEN_YEARS_DAYS, SimulatedStation.CLOUDINESS);
        simulate("one", ONE_YEAR_DAYS, SimulatedStation.CLOUDINESS);
        // A cloudless day is the slowest.
        simulate("day", 1, 0);
        for (int round = 0; round < rounds; round++) {
            correct("ten years", "ten.csv", 512);
            peer("pandas.read_csv of ten years, s", "import pandas; pandas.read_csv('ten.csv')");
            correct("one year", "one.csv", 512);
            if (archive != null) {
                correct("real archive", archive.toAbsolutePath(), 256);
            }
            for (int repeat = 0; repeat < 3; repeat++) {
                add("one day, s", processes.seconds(Map.of(), launcher, "correct", "day.csv", "--output", "out.csv"));
                peer("import pandas, s", "import pandas");
            }
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        samples.forEach((name, values) -> medians.put(name, Score.median(values)));
        return medians;
    }

    /** Returns pvlib's time for a spectrum at its best chunk size. */
    OptionalDouble pvlibNanos() {
        // Else glibc hands NumPy's scratch memory back after each call, which can make pvlib ten times slower.
        Map<String, String> keepMemory =
                Map.of("MALLOC_TRIM_THRESHOLD_", "1000000000", "MALLOC_MMAP_THRESHOLD_", "1000000000");
        if (processes
                .trySeconds(keepMemory, python, "-W", "ignore", pvlibScript)
                .isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Double.parseDouble(processes.read("output.txt")));
    }

    private void simulate(String name, int days, double cloudiness) {
        processes.seconds(
                Map.of(),
                launcher,
                "simulate",
                "--layout=midc",
                "--from=2011-01-01",
                "--days=" + days,
                "--cloudiness=" + cloudiness,
                "--latitude=" + SimulatedStation.SITE.latitudeDeg(),
                "--longitude=" + SimulatedStation.SITE.longitudeDeg(),
                "--altitude=" + SimulatedStation.SITE.altitudeM(),
                "--output=" + name + ".csv");
    }

    private void correct(String name, Object input, int heapMb) {
        Map<String, String> options = Map.of("JAVA_OPTS", "-Xmx" + heapMb + "m -Xlog:gc:file=gc.log::filecount=0");
        // Replacing a large file makes the file system flush it, which would time the disk.
        processes.delete(name + ".out.csv");
        add(name + ", s", processes.seconds(options, launcher, "correct", input, "--output", name + ".out.csv"));
        HEAP_BEFORE_COLLECTION
                .matcher(processes.read("gc.log"))
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .max()
                .ifPresent(megabytes -> add(name + ", peak heap MB", megabytes));
    }

    private void peer(String name, String program) {
        processes.trySeconds(Map.of(), python, "-c", program).ifPresent(seconds -> add(name, seconds));
    }

    private void add(String name, double value) {
        samples.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }
}
