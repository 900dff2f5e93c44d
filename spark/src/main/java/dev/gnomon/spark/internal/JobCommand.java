package dev.gnomon.spark.internal;

import dev.gnomon.InputException;
import dev.gnomon.correction.Method;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.spark.internal.input.StationFolders;
import dev.gnomon.spark.internal.input.Tables;
import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.output.OutputFolder;
import dev.gnomon.spark.internal.output.Publication;
import dev.gnomon.spark.internal.output.Totals;
import dev.gnomon.spark.internal.work.PeriodCorrection;
import dev.gnomon.spark.internal.work.Plan;
import dev.gnomon.spark.internal.work.StationInput;
import dev.gnomon.spectrum.Kernel;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The job's flags, and its run from input to output. */
@Command(
        name = "gnomon-spark.jar",
        description = "Correct the archives of many rotating shadowband irradiometers.",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = "%nExample:%n  spark-submit gnomon-spark.jar --folders hdfs:///raw --output hdfs:///solar")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class JobCommand implements Callable<Integer> {
    private static final Pattern YEARS = Pattern.compile("(\\d{4})(?:-(\\d{4}))?");

    @Option(
            names = "--folders",
            paramLabel = "DIR",
            description = "The input: a folder of logger files for each station.")
    private @Nullable Path folders;

    @Option(
            names = "--table",
            paramLabel = "PATH",
            description = "Or the input: a Parquet or CSV table with a station column.")
    private @Nullable Path table;

    @Option(
            names = "--stations",
            paramLabel = "DIR",
            description = "Holds NAME/station.toml and NAME/calibrations/ for each station. Default: --folders.")
    private @Nullable Path stations;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "Gets the tables corrected and summary.")
    private Path output;

    @Option(names = "--only", paramLabel = "NAME", split = ",", description = "The stations to correct. Default: all.")
    private Set<String> only = new TreeSet<>();

    @Option(
            names = "--years",
            paramLabel = "YEAR",
            split = ",",
            description = "Such as 2015,2019-2021, in station time. Other years still serve as context.")
    private Set<String> years = new TreeSet<>();

    @Option(names = "--method", paramLabel = "METHOD", description = "Default: the calibration's, else physical.")
    private @Nullable Method method;

    @Option(names = "--diagnostics", description = "Add the zenith angle, the atmosphere and the factors.")
    private boolean diagnostics;

    @Option(
            names = "--kernel",
            paramLabel = "KERNEL",
            description = "vector or scalar. Default: vector where an executor can run it.")
    private @Nullable Kernel kernel;

    @Option(
            names = "--months",
            paramLabel = "N",
            description = "The length of a period: 1, 2, 3, 4, 6 or 12 (the default).")
    private int months = Plan.USUAL_MONTHS_PER_PERIOD;

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description = "How many share the periods. Default: four a core, and no fewer than read the input.")
    private @Nullable Integer tasks;

    @Spec
    private CommandSpec spec;

    private final Supplier<JavaSparkContext> cluster;

    private JobCommand(Supplier<JavaSparkContext> cluster) {
        this.cluster = cluster;
    }

    /** Runs the job and returns its exit code. The cluster is asked for only once the flags are sound. */
    public static int run(Supplier<JavaSparkContext> cluster, String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new JobCommand(cluster))
                .registerConverter(Path.class, plainly(Path::new))
                .registerConverter(Method.class, plainly(word -> Names.parse(Method.class, "the method", word)))
                .registerConverter(Kernel.class, plainly(word -> Names.parse(Kernel.class, "the kernel", word)))
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        line.getCommandSpec().version("gnomon-spark " + Totals.version());
        return line.execute(arguments);
    }

    private static <T> ITypeConverter<T> plainly(Function<String, T> parser) {
        return word -> {
            try {
                return parser.apply(word);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    /** Spark wraps what a task threw, and has logged its trace. */
    private static int report(Exception failure, PrintWriter err) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                err.println("error: " + cause.getMessage());
                return 1;
            }
        }
        throw failure;
    }

    @Override
    public Integer call() throws IOException {
        Set<Integer> wantedYears = checkFlags();
        JavaSparkContext spark = cluster.get();
        Lake lake = new Lake(spark, spark.hadoopConfiguration());
        Path input = lake.qualify(Objects.requireNonNull(folders == null ? table : folders));
        Path settings = stations == null ? input : lake.qualify(stations);
        lake.requireExisting(input);
        lake.requireExisting(settings);
        OutputFolder tables = new OutputFolder(lake, lake.qualify(output));
        tables.claim(input, settings);

        int taskCount;
        JavaRDD<StationInput> inputs;
        if (folders == null) {
            Tables rows = Tables.open(spark, lake, input, only);
            taskCount = taskCount(spark, rows.parts());
            inputs = rows.stations(taskCount);
        } else {
            inputs = StationFolders.read(spark, lake, input, only);
            taskCount = taskCount(spark, inputs.getNumPartitions());
        }
        Plan plan = new Plan(settings, method, kernel, diagnostics, wantedYears, months, taskCount);
        Totals totals = new Publication(tables, plan).run(PeriodCorrection.split(inputs, plan, lake));
        totals.describe().forEach(spec.commandLine().getErr()::println);
        return totals.succeeded() ? 0 : 1;
    }

    private int taskCount(JavaSparkContext spark, int inputParts) {
        return tasks == null ? Plan.usualTasks(spark.defaultParallelism(), inputParts) : tasks;
    }

    /** Returns the years. */
    private Set<Integer> checkFlags() {
        try {
            if ((folders == null) == (table == null)) {
                throw new InputException("give one input: --folders or --table");
            }
            if (table != null && stations == null) {
                throw new InputException("a table needs --stations, the folder of its station files");
            }
            Plan.requireMonths(months);
            Check.range("--tasks", Objects.requireNonNullElse(tasks, 1), 1, 1_000_000, "");
            return new TreeSet<>(
                    years.stream().flatMap(word -> parseYears(word).boxed()).toList());
        } catch (InputException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private static IntStream parseYears(String word) {
        Matcher range = YEARS.matcher(word.strip());
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first <= last) {
                return IntStream.rangeClosed(first, last);
            }
        }
        throw new InputException("--years has \"" + word + "\"; give years such as 2015,2019-2021");
    }
}
