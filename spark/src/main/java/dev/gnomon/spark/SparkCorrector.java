package dev.gnomon.spark;

import dev.gnomon.correction.Method;
import dev.gnomon.spark.internal.input.Tables;
import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.output.ResultRows;
import dev.gnomon.spark.internal.work.PeriodCorrection;
import dev.gnomon.spark.internal.work.Plan;
import dev.gnomon.spectrum.Kernel;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * Corrects a Dataset of raw readings from many stations. It is immutable: each {@code with} makes a copy.
 *
 * <pre>{@code
 * Dataset<Row> corrected = SparkCorrector.forStationsIn("hdfs:///stations").apply(spark.read().parquet("hdfs:///raw"));
 * }</pre>
 */
public final class SparkCorrector implements UnaryOperator<Dataset<Row>> {
    private final Path stationsFolder;
    private final @Nullable Method method;
    private final @Nullable Kernel kernel;
    private final boolean diagnostics;
    private final int months;

    private SparkCorrector(
            Path stationsFolder, @Nullable Method method, @Nullable Kernel kernel, boolean diagnostics, int months) {
        this.stationsFolder = stationsFolder;
        this.method = method;
        this.kernel = kernel;
        this.diagnostics = diagnostics;
        this.months = months;
    }

    /**
     * Returns a corrector that finds a station's settings in {@code NAME/station.toml} and {@code NAME/calibrations/}.
     *
     * @param folder on any Hadoop file system
     */
    public static SparkCorrector forStationsIn(String folder) {
        return new SparkCorrector(new Path(folder), null, null, false, Plan.USUAL_MONTHS_PER_PERIOD);
    }

    /** Sets the method. The default is that of each station's calibrations, else the physical one. */
    public SparkCorrector withMethod(Method value) {
        return new SparkCorrector(stationsFolder, value, kernel, diagnostics, months);
    }

    /** Demands a kernel of every executor. The default is the fastest that each can run. */
    public SparkCorrector withKernel(Kernel value) {
        return new SparkCorrector(stationsFolder, method, value, diagnostics, months);
    }

    /** Adds the zenith angle, the atmosphere and the factors to the result. */
    public SparkCorrector withDiagnostics(boolean value) {
        return new SparkCorrector(stationsFolder, method, kernel, value, months);
    }

    /** Sets the length of the periods that tasks take: 1, 2, 3, 4, 6 or 12 months. The result is the same for any. */
    public SparkCorrector withMonthsPerPeriod(int value) {
        return new SparkCorrector(stationsFolder, method, kernel, diagnostics, Plan.requireMonths(value));
    }

    /**
     * Returns the columns {@code time, ghi, dni, dhi, flags}, any diagnostics, then {@code station, year}. A station
     * with broken data or settings fails the action that computes the result, with its name and the cause.
     *
     * @param readings rows in any order, with a {@code station} column beside those that a data file would have
     * @throws dev.gnomon.InputException if there is no station column
     */
    @Override
    public Dataset<Row> apply(Dataset<Row> readings) {
        SparkSession session = readings.sparkSession();
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        Lake lake = new Lake(spark, session.sessionState().newHadoopConf());
        Tables table = Tables.of(readings);
        int tasks = Plan.usualTasks(spark.defaultParallelism(), table.parts());
        Plan plan = new Plan(lake.qualify(stationsFolder), method, kernel, diagnostics, Set.of(), months, tasks);
        return ResultRows.of(session, PeriodCorrection.split(table.stations(tasks), plan, lake), plan, lake);
    }
}
