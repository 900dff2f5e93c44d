package dev.gnomon.spark.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.write.TextBuffer;
import dev.gnomon.spark.internal.work.Shuffle.Slot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.unsafe.types.UTF8String;

/** The rows of a Dataset as CSV lines that lose no bit of a number. */
final class DatasetRows implements StationRuns.Rows {
    private static final int STATION = 0;
    private static final int FILE = 1;
    private static final int POSITION = 2;
    private static final int FIRST_CELL = 3;
    private static final long DAY_MILLIS = 86_400_000;

    /** How a cell is held. None depends on the session's zone. */
    private enum Kind {
        NUMBER,
        INSTANT,
        WALL_CLOCK,
        TEXT;

        /** A float is text, so it counts as its shortest decimal, as it does in a Parquet data file. */
        static Kind of(DataType type) {
            if (type.equals(DataTypes.TimestampType)) {
                return INSTANT;
            }
            if (type.equals(DataTypes.TimestampNTZType)) {
                return WALL_CLOCK;
            }
            return type.equals(DataTypes.DoubleType) ? NUMBER : TEXT;
        }
    }

    // Spark's own rows, since making a Row of each would cost a fifth as much as correcting it. They are reused.
    private final Iterator<InternalRow> rows;
    private final byte[] header;
    private final Kind[] kinds;
    private InternalRow row = InternalRow.empty();
    private StationRuns.Origin origin;
    private UTF8String knownFile = UTF8String.EMPTY_UTF8;
    private UTF8String knownStationCell = UTF8String.EMPTY_UTF8;
    private String knownStation = "";
    private long knownDay = Long.MIN_VALUE;
    private byte[] knownDate = {};

    private DatasetRows(Iterator<InternalRow> rows, byte[] header, Kind[] kinds) {
        this.rows = rows;
        this.header = header;
        this.kinds = kinds;
        origin = new StationRuns.Origin("", 0, header);
    }

    /** Gathers a table's rows by station; the two expressions give the file of each, and its stretch's place there. */
    static JavaPairRDD<Slot, StationRuns.Run> text(Dataset<Row> table, Column file, Column position) {
        List<Column> selected = new ArrayList<>(List.of(station(table), file, position.cast(DataTypes.LongType)));
        List<Kind> cells = new ArrayList<>();
        StringJoiner names = new StringJoiner(",", "", "\n");
        for (StructField field : table.schema().fields()) {
            if (!field.name().equalsIgnoreCase(Tables.STATION) && canBeCell(field.dataType())) {
                Kind kind = Kind.of(field.dataType());
                Column column = column(table, field.name());
                selected.add(kind == Kind.TEXT ? column.cast(DataTypes.StringType) : column);
                cells.add(kind);
                names.add(quoted(field.name()));
            }
        }
        byte[] header = names.toString().getBytes(UTF_8);
        Kind[] kinds = cells.toArray(Kind[]::new);
        return table.select(selected.toArray(Column[]::new))
                .queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitionsToPair(rows -> StationRuns.of(new DatasetRows(rows, header, kinds)));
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
        if (row.getLong(POSITION) != origin.position()
                || !row.getUTF8String(FILE).equals(knownFile)) {
            knownFile = row.getUTF8String(FILE).copy();
            origin = new StationRuns.Origin(knownFile.toString(), row.getLong(POSITION), header);
        }
        return true;
    }

    @Override
    public StationRuns.Origin origin() {
        return origin;
    }

    @Override
    public String station() {
        UTF8String cell = row.isNullAt(STATION) ? UTF8String.EMPTY_UTF8 : row.getUTF8String(STATION);
        if (!cell.equals(knownStationCell)) {
            knownStationCell = cell.copy();
            knownStation = cell.toString().strip();
        }
        return knownStation;
    }

    @Override
    public void writeTo(TextBuffer text) {
        for (int cell = 0; cell < kinds.length; cell++) {
            if (cell > 0) {
                text.add(',');
            }
            if (!row.isNullAt(FIRST_CELL + cell)) {
                addCell(kinds[cell], FIRST_CELL + cell, text);
            }
        }
        text.add('\n');
    }

    private void addCell(Kind kind, int field, TextBuffer text) {
        switch (kind) {
            case NUMBER -> addNumber(row.getDouble(field), text);
            case INSTANT, WALL_CLOCK -> {
                addStamp(Math.floorDiv(row.getLong(field), 1000), text);
                if (kind == Kind.INSTANT) {
                    text.add('Z');
                }
            }
            case TEXT -> text.add(quoted(row.getString(field)).getBytes(UTF_8));
        }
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
