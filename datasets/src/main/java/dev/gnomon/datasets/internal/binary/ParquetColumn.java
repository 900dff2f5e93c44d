package dev.gnomon.datasets.internal.binary;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/** Writes out the values of one column of one row group, as its logical type means them. */
final class ParquetColumn {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final int MOST_DECIMAL_DIGITS = 80;

    private final SchemaElement element;
    private final ZoneId zone;
    private final ColumnReader reader;
    private final int presentLevel;

    ParquetColumn(SchemaElement element, ZoneId zone, ParquetPages pages) {
        this.zone = zone;
        this.element = element;
        presentLevel = element.getRepetition_type() == FieldRepetitionType.REQUIRED ? 0 : 1;
        PrimitiveType type = new PrimitiveType(
                presentLevel == 0 ? Repetition.REQUIRED : Repetition.OPTIONAL,
                element.getType() == Type.BYTE_ARRAY
                        ? PrimitiveTypeName.BINARY
                        : PrimitiveTypeName.valueOf(element.getType().name()),
                element.getType_length(),
                element.getName());
        ColumnDescriptor column = new ColumnDescriptor(new String[] {element.getName()}, type, 0, presentLevel);
        reader = new ColumnReaderImpl(column, pages, new PrimitiveConverter() {}, null);
    }

    void appendNext(StringBuilder text) {
        if (reader.getCurrentDefinitionLevel() == presentLevel) {
            switch (element.getType()) {
                case DOUBLE -> text.append(reader.getDouble());
                case FLOAT -> text.append(reader.getFloat());
                case BOOLEAN -> text.append(reader.getBoolean() ? 1 : 0);
                case INT32 -> text.append(whole(reader.getInteger()));
                case INT64 -> text.append(whole(reader.getLong()));
                case INT96 -> text.append(legacyStamp(reader.getBinary()));
                default -> text.append(bytes(reader.getBinary()));
            }
        }
        reader.consume();
    }

    private String whole(long value) {
        LogicalType logical = element.getLogicalType();
        ConvertedType converted = element.getConverted_type();
        if (logical != null && logical.isSetTIMESTAMP()) {
            return stamp(
                    value,
                    perSecond(logical.getTIMESTAMP().getUnit()),
                    logical.getTIMESTAMP().isIsAdjustedToUTC());
        }
        if (logical != null && logical.isSetTIME()) {
            return LocalTime.MIDNIGHT
                    .plusSeconds(value / perSecond(logical.getTIME().getUnit()))
                    .toString();
        }
        if (converted == null) {
            return Long.toString(value);
        }
        return switch (converted) {
            case TIMESTAMP_MILLIS -> stamp(value, 1000, true);
            case TIMESTAMP_MICROS -> stamp(value, 1_000_000, true);
            case DATE -> LocalDate.ofEpochDay(value).toString();
            case DECIMAL -> BigDecimal.valueOf(value, element.getScale()).toString();
            default -> Long.toString(value);
        };
    }

    private String bytes(Binary value) {
        if (element.getConverted_type() == ConvertedType.DECIMAL && value.length() < MOST_DECIMAL_DIGITS) {
            return new BigDecimal(new BigInteger(value.getBytes()), element.getScale()).toString();
        }
        return element.getType() == Type.BYTE_ARRAY
                ? TextCells.of(value.toStringUsingUTF8()).replace('\0', ' ')
                : "";
    }

    /** Spark's older stamps: nanoseconds of the day, then the Julian day, in UTC. */
    private String legacyStamp(Binary value) {
        ByteBuffer bytes = ByteBuffer.wrap(value.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
        long millis = bytes.getLong() / 1_000_000;
        return stamp((bytes.getInt() - JULIAN_DAY_OF_1970) * 86_400_000 + millis, 1000, true);
    }

    private String stamp(long count, long perSecond, boolean utc) {
        int nanos = (int) (Math.floorMod(count, perSecond) * (1_000_000_000 / perSecond));
        Instant instant = Instant.ofEpochSecond(Math.floorDiv(count, perSecond), nanos);
        return (utc ? OffsetDateTime.ofInstant(instant, zone) : LocalDateTime.ofInstant(instant, ZoneOffset.UTC))
                .toString();
    }

    private static long perSecond(TimeUnit unit) {
        return unit.isSetMILLIS() ? 1000 : unit.isSetMICROS() ? 1_000_000 : 1_000_000_000;
    }
}
