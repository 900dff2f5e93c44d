package dev.gnomon.spark.internal.output;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.timestamp_millis;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.work.PeriodCorrection;
import dev.gnomon.spark.internal.work.Piece;
import dev.gnomon.spark.internal.work.Plan;
import dev.gnomon.spark.internal.work.Pull;
import dev.gnomon.spark.internal.work.Shuffle.Group;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Results as the rows of a Dataset, with the columns that Spark shows of the job's files. */
public final class ResultRows implements Pull.Producer<Row> {
    private final String station;
    private final int year;
    private final Iterator<Records> days;
    private final List<OutputColumn> columns;
    private final Map<Long, String> wordsByFlags = new HashMap<>();

    private ResultRows(Group<Piece> pieces, Plan plan, Lake lake) {
        station = pieces.station();
        columns = ResultColumns.of(plan.diagnostics());
        try {
            PeriodCorrection correction = new PeriodCorrection(pieces, plan, lake);
            year = correction.firstMonth().getYear();
            days = correction.days();
        } catch (InputException e) {
            throw new InputException("station " + station + ": " + e.getMessage(), e);
        }
    }

    /** Returns the results of all periods. */
    public static Dataset<Row> of(SparkSession session, JavaRDD<Group<Piece>> periods, Plan plan, Lake lake) {
        StructType schema = new StructType().add(ResultColumns.TIME, DataTypes.LongType, false);
        for (OutputColumn column : ResultColumns.of(plan.diagnostics())) {
            boolean number = column instanceof OutputColumn.Decimal;
            schema = schema.add(column.name(), number ? DataTypes.DoubleType : DataTypes.StringType, number);
        }
        schema = schema.add("station", DataTypes.StringType, false).add("year", DataTypes.IntegerType, false);
        return session.createDataFrame(
                        periods.flatMap(pieces -> new Pull<>(new ResultRows(pieces, plan, lake))), schema)
                .withColumn(ResultColumns.TIME, timestamp_millis(col(ResultColumns.TIME)));
    }

    @Override
    public boolean step(Consumer<Row> sink) {
        if (!days.hasNext()) {
            return false;
        }
        Records day = days.next();
        Object[][] rows = new Object[day.size()][columns.size() + 3];
        for (int i = 0; i < columns.size(); i++) {
            fill(rows, i + 1, columns.get(i), day);
        }
        for (int row = 0; row < day.size(); row++) {
            rows[row][0] = day.epochMillis()[row];
            rows[row][columns.size() + 1] = station;
            rows[row][columns.size() + 2] = year;
            sink.accept(RowFactory.create(rows[row]));
        }
        return true;
    }

    private void fill(Object[][] rows, int field, OutputColumn column, Records day) {
        double[] values = day.column(column.name());
        for (int row = 0; row < rows.length; row++) {
            if (!(column instanceof OutputColumn.Decimal decimal)) {
                rows[row][field] = wordsByFlags.computeIfAbsent(day.flags()[row], Flag::words);
            } else if (Double.isFinite(values[row])) {
                rows[row][field] = decimal.round(values[row]);
            }
        }
    }
}
