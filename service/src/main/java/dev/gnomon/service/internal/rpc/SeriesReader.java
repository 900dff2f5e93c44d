package dev.gnomon.service.internal.rpc;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.service.internal.call.FieldException;
import dev.gnomon.v1.Column;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Checks the batches of one series as they arrive, and turns them into the kernel's records. */
final class SeriesReader {
    private static final long FIRST_MILLIS =
            Instant.parse("1800-01-01T00:00:00Z").toEpochMilli();
    private static final long END_MILLIS = Instant.parse("2200-01-01T00:00:00Z").toEpochMilli();

    private final Call<?, ?> call;
    private final String field;
    private final List<String> used;
    private final List<String> required;
    private long lastMillis = Long.MIN_VALUE;
    private Set<String> names = Set.of();
    private long rows;

    /**
     * Starts a series.
     *
     * @param field where a request holds it
     * @param used the columns to keep
     * @param required those that every batch must have
     */
    SeriesReader(Call<?, ?> call, String field, List<String> used, List<String> required) {
        this.call = call;
        this.field = field;
        this.used = used;
        this.required = required;
    }

    Records read(dev.gnomon.v1.Records batch) {
        call.count(batch.getEpochMillisCount());
        Records records = Fields.read(field, batch, this::convert);
        rows += records.size();
        return records;
    }

    /** Returns how many records have been read. */
    long rows() {
        return rows;
    }

    void requireSome() {
        if (rows == 0) {
            throw new FieldException(field, "the call has no records; send at least one");
        }
    }

    private Records convert(dev.gnomon.v1.Records batch) {
        int size = batch.getEpochMillisCount();
        Map<String, Column> columns = batch.getColumnsMap();
        columns.forEach((name, column) -> check(name, column, size));
        for (String name : required) {
            Fields.require(path(name), size == 0 || columns.containsKey(name));
        }
        Records records = Records.at(stamps(batch));
        for (String name : used) {
            Column column = columns.get(name);
            if (column != null) {
                records = records.with(name, values(column));
            }
        }
        if (size > 0) {
            requireSameColumns(records.names());
        }
        return records;
    }

    /** Which columns there are decides how a sensor is treated, and that must not change with the batches. */
    private void requireSameColumns(Set<String> given) {
        if (rows == 0) {
            names = Set.copyOf(given);
        } else if (!names.equals(given)) {
            throw new FieldException(
                    "columns",
                    "this batch has " + new TreeSet<>(given) + "; give the first one's, " + new TreeSet<>(names)
                            + ", with NaN for missing values");
        }
    }

    private void check(String name, Column column, int size) {
        if (!used.contains(name) && !Columns.MEASURED.contains(name)) {
            throw new FieldException(path(name), "the name is unknown; this call reads " + String.join(", ", used));
        }
        if (column.getValuesCount() != size) {
            throw new FieldException(
                    path(name), "it has " + column.getValuesCount() + " values; give " + size + ", one for each stamp");
        }
    }

    private long[] stamps(dev.gnomon.v1.Records batch) {
        long[] stamps = new long[batch.getEpochMillisCount()];
        for (int i = 0; i < stamps.length; i++) {
            long stamp = batch.getEpochMillis(i);
            if (stamp < FIRST_MILLIS || stamp >= END_MILLIS) {
                throw badStamp(i, stamp + " is not in the years 1800 to 2199; give milliseconds since 1970");
            }
            if (stamp <= lastMillis) {
                throw badStamp(
                        i,
                        Instant.ofEpochMilli(stamp) + " follows " + Instant.ofEpochMilli(lastMillis)
                                + "; give records in time order, each stamp once");
            }
            stamps[i] = stamp;
            lastMillis = stamp;
        }
        return stamps;
    }

    private static FieldException badStamp(int index, String problem) {
        return new FieldException("epoch_millis[" + index + "]", problem);
    }

    /** An infinity is missing, as it is in a data file. */
    private static double[] values(Column column) {
        double[] values = new double[column.getValuesCount()];
        Arrays.setAll(values, i -> Double.isInfinite(column.getValues(i)) ? Double.NaN : column.getValues(i));
        return values;
    }

    private static String path(String column) {
        return "columns[\"" + column + "\"]";
    }
}
