package dev.gnomon.benchmarks.internal.runner;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The regression gate. */
@Command(name = "gate", description = "Compare a run with a stored baseline, and exit with 1 on a real slowdown.")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class GateCommand implements Callable<Integer> {
    private static final List<String> GUARDED = List.of(
            "Spectrum.clearSky bands=122 kernel=VECTOR",
            "Iteration.sunnyDays bands=122 kernel=VECTOR",
            "Sun.track",
            "File.read",
            "File.write");

    @Parameters(paramLabel = "BASELINE", description = "The baseline, a JSON file.")
    private Path file;

    @Option(names = "--save", description = "Store this run as the baseline.")
    private boolean save;

    @Option(
            names = "--benchmark",
            paramLabel = "NAME",
            description =
                    "With --save, a benchmark to guard, named as 'all' prints it. Default: the five on the path of a correction.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description =
                    "JVMs for each benchmark; a baseline and a suspect get twice as many. Default: ${DEFAULT-VALUE}.")
    private int rounds = 3;

    @Override
    public Integer call() {
        Check.range("--rounds", rounds, 2, 100, "");
        if (save) {
            new Baseline(Hardware.describe(), measure(names.isEmpty() ? GUARDED : names, 2 * rounds)).write(file);
            System.out.println("Stored " + file);
            return 0;
        }
        Baseline baseline = Baseline.read(file);
        if (!baseline.hardware().equals(Hardware.describe())) {
            System.err.println(
                    "warning: the baseline is from " + baseline.hardware() + ", and ratios carry over only roughly");
        }
        Map<String, List<Double>> now = measure(List.copyOf(baseline.ratios().keySet()), rounds);
        boolean slower = false;
        for (Map.Entry<String, List<Double>> before : baseline.ratios().entrySet()) {
            slower |= judge(before.getKey(), before.getValue(), Objects.requireNonNull(now.get(before.getKey())));
        }
        return slower ? 1 : 0;
    }

    private boolean judge(String name, List<Double> before, List<Double> after) {
        if (Change.between(before, after).isSuspect()) {
            measure(List.of(name), rounds).values().forEach(after::addAll);
        }
        Change change = Change.between(before, after);
        String verdict =
                change.isSlowdown() ? "SLOWER" : change.estimate() > Change.TOLERATED ? "too noisy to tell" : "ok";
        System.out.printf(
                Locale.ROOT,
                "%-46s %5.2f times the baseline (%.2f to %.2f)  %s%n",
                name,
                change.estimate(),
                change.low(),
                change.high(),
                verdict);
        return change.isSlowdown();
    }

    /** The benchmarks take turns, so that a bad minute costs each of them one sample and none of them all. */
    private static Map<String, List<Double>> measure(List<String> names, int rounds) {
        Map<String, List<Double>> ratios = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (String name : names) {
                Score score = Jmh.run(options(name)).get(name);
                if (score == null) {
                    throw new InputException(
                            "no benchmark is named \"" + name + "\"; give its parameters too, as 'all' prints them");
                }
                ratios.computeIfAbsent(name, unused -> new ArrayList<>()).add(score.ratio());
            }
        }
        return ratios;
    }

    private static ChainedOptionsBuilder options(String name) {
        String[] words = name.split("[ =]", -1);
        ChainedOptionsBuilder options = Jmh.select("\\." + words[0].replace(".", "Benchmark\\.") + "$")
                .measurementIterations(20)
                .measurementTime(TimeValue.milliseconds(30));
        for (int i = 1; i + 1 < words.length; i += 2) {
            options.param(words[i], words[i + 1]);
        }
        return options;
    }
}
