package dev.gnomon.spark.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.unix_millis;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.write.TextBuffer;
import dev.gnomon.spark.internal.work.Shuffle.Slot;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** The rows of a Dataset as CSV lines that lose no bit of a number. */
final class DatasetRows implements StationRuns.Rows {
    private static final int STATION = 0;
    private static final int FILE = 1;
    private static final int POSITION = 2;
    private static final int FIRST_CELL = 3;
    private static final long DAY_MILLIS = 86_400_000;

    private final Iterator<Row> rows;
    private final byte[] header;
    private Row row = Row.empty();
    private StationRuns.Origin origin;
    private long knownDay = Long.MIN_VALUE;
    private byte[] knownDate = {};

    private DatasetRows(Iterator<Row> rows, byte[] header) {
        this.rows = rows;
        this.header = header;
        origin = new StationRuns.Origin("", 0, header);
    }

    /** Gathers a table's rows by station; the two expressions give the file of each, and its stretch's place there. */
    static JavaPairRDD<Slot, StationRuns.Run> text(Dataset<Row> table, Column file, Column position) {
        List<Column> selected = new ArrayList<>(List.of(station(table), file, position.cast(DataTypes.LongType)));
        StringJoiner names = new StringJoiner(",", "", "\n");
        for (StructField field : table.schema().fields()) {
            if (!field.name().equalsIgnoreCase(Tables.STATION) && canBeCell(field.dataType())) {
                selected.add(cell(column(table, field.name()), field.dataType()));
                names.add(quoted(field.name()));
            }
        }
        byte[] header = names.toString().getBytes(UTF_8);
        return table.select(selected.toArray(Column[]::new))
                .javaRDD()
                .mapPartitionsToPair(rows -> StationRuns.of(new DatasetRows(rows, header)));
    }

    /** Returns the station column, as text. */
    static Column station(Dataset<Row> table) {
        return Arrays.stream(table.columns())
                .filter(Tables.STATION::equalsIgnoreCase)
                .map(name -> column(table, name).cast(DataTypes.StringType))
                .findFirst()
                .orElseThrow(() -> new InputException("the table has no station column, only "
                        + String.join(", ", table.columns()) + "; add or rename one"));
    }

    private static Column column(Dataset<Row> table, String name) {
        return table.col("`" + name.replace("`", "``") + "`");
    }

    private static boolean canBeCell(DataType type) {
        return type instanceof NumericType
                || type instanceof StringType
                || List.of(DataTypes.TimestampType, DataTypes.TimestampNTZType, DataTypes.DateType)
                        .contains(type);
    }

    /** Leaves a Double, a String, a LocalDateTime, or a Long for an instant: none depends on the session's zone. */
    private static Column cell(Column column, DataType type) {
        if (type.equals(DataTypes.TimestampType)) {
            return unix_millis(column);
        }
        // A float counts as its shortest decimal, as it does in a Parquet data file.
        boolean kept = type.equals(DataTypes.TimestampNTZType) || type.equals(DataTypes.DoubleType);
        return kept ? column : column.cast(DataTypes.StringType);
    }

    private static String quoted(String text) {
        String flat = text.replace('\n', ' ').replace('\r', ' ');
        return flat.contains(",") || flat.contains("\"") ? "\"" + flat.replace("\"", "\"\"") + "\"" : flat;
    }

    @Override
    public boolean advance() {
        if (!rows.hasNext()) {
            return false;
        }
        row = rows.next();
        if (row.getLong(POSITION) != origin.position() || !row.getString(FILE).equals(origin.file())) {
            origin = new StationRuns.Origin(row.getString(FILE), row.getLong(POSITION), header);
        }
        return true;
    }

    @Override
    public StationRuns.Origin origin() {
        return origin;
    }

    @Override
    public String station() {
        return row.isNullAt(STATION) ? "" : row.getString(STATION).strip();
    }

    @Override
    public void writeTo(TextBuffer text) {
        for (int field = FIRST_CELL; field < row.length(); field++) {
            if (field > FIRST_CELL) {
                text.add(',');
            }
            Object cell = row.get(field);
            if (cell instanceof Double number) {
                addNumber(number, text);
            } else if (cell instanceof Long epochMillis) {
                addStamp(epochMillis, text);
                text.add('Z');
            } else if (cell instanceof LocalDateTime wall) {
                addStamp(wall.toInstant(ZoneOffset.UTC).toEpochMilli(), text);
            } else if (cell != null) {
                text.add(quoted(cell.toString()).getBytes(UTF_8));
            }
        }
        text.add('\n');
    }

    /** Loggers keep few decimals, and Double.toString would cost more than the correction. */
    private static void addNumber(double value, TextBuffer text) {
        if (Double.isNaN(value) || (Math.abs(value) < 1e6 && Math.rint(value * 1000) / 1000 == value)) {
            text.addFixed(value, 3);
        } else {
            text.add(Double.toString(value).getBytes(UTF_8));
        }
    }

    private void addStamp(long millis, TextBuffer text) {
        long day = Math.floorDiv(millis, DAY_MILLIS);
        if (day != knownDay) {
            knownDay = day;
            knownDate = (LocalDate.ofEpochDay(day) + "T").getBytes(UTF_8);
        }
        text.add(knownDate);
        int sinceMidnight = (int) (millis - day * DAY_MILLIS);
        text.addTimeOfDay(sinceMidnight / 1000);
        if (sinceMidnight % 1000 != 0) {
            text.add('.');
            text.addDigits(sinceMidnight % 1000, 3);
        }
    }
}
