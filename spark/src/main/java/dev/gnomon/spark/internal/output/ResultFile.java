package dev.gnomon.spark.internal.output;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.timestampType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Types;

/** Writes a period's results as Parquet, straight from their columns. */
final class ResultFile implements AutoCloseable {
    private static final long ROW_GROUP_BYTES = 32 << 20;

    private final List<OutputColumn> columns;
    private final ParquetWriter<Cursor> writer;

    private static final class Cursor {
        final Records block;
        final double[][] values;
        int row;

        Cursor(Records block, List<OutputColumn> columns) {
            this.block = block;
            values = columns.stream()
                    .map(column -> column instanceof OutputColumn.Decimal ? block.column(column.name()) : new double[0])
                    .toArray(double[][]::new);
        }
    }

    ResultFile(OutputFile file, Configuration configuration, List<OutputColumn> columns) throws IOException {
        this.columns = columns;
        writer = new Builder(file, new RowWriter(columns))
                .withConf(configuration)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .withRowGroupSize(ROW_GROUP_BYTES)
                .withDictionaryEncoding(false)
                .withDictionaryEncoding(OutputColumn.FLAGS.name(), true)
                .withSizeStatisticsEnabled(false)
                .build();
    }

    void write(Records block) throws IOException {
        for (Cursor cursor = new Cursor(block, columns); cursor.row < block.size(); cursor.row++) {
            writer.write(cursor);
        }
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }

    @SuppressWarnings("NullAway.Init") // Parquet calls prepareForWrite first.
    private static final class RowWriter extends WriteSupport<Cursor> {
        private final OutputColumn[] columns;
        private final Map<Long, Binary> wordsByFlags = new HashMap<>();
        private RecordConsumer out;

        RowWriter(List<OutputColumn> columns) {
            this.columns = columns.toArray(OutputColumn[]::new);
        }

        @Override
        @SuppressWarnings("deprecation") // It is abstract.
        public WriteContext init(Configuration configuration) {
            Types.GroupBuilder<MessageType> schema = Types.buildMessage()
                    .required(INT64)
                    .as(timestampType(true, TimeUnit.MICROS))
                    .named(ResultColumns.TIME);
            for (OutputColumn column : columns) {
                schema = column instanceof OutputColumn.Decimal
                        ? schema.optional(DOUBLE).named(column.name())
                        : schema.required(BINARY).as(stringType()).named(column.name());
            }
            return new WriteContext(schema.named("gnomon"), Map.of());
        }

        @Override
        public void prepareForWrite(RecordConsumer consumer) {
            out = consumer;
        }

        @Override
        public void write(Cursor cursor) {
            out.startMessage();
            out.startField(ResultColumns.TIME, 0);
            out.addLong(cursor.block.epochMillis()[cursor.row] * 1000);
            out.endField(ResultColumns.TIME, 0);
            for (int i = 0; i < columns.length; i++) {
                if (columns[i] instanceof OutputColumn.Decimal decimal) {
                    writeNumber(decimal, i + 1, cursor.values[i][cursor.row]);
                } else {
                    writeFlags(columns[i].name(), i + 1, cursor.block.flags()[cursor.row]);
                }
            }
            out.endMessage();
        }

        private void writeNumber(OutputColumn.Decimal column, int field, double value) {
            if (Double.isFinite(value)) {
                out.startField(column.name(), field);
                out.addDouble(column.round(value));
                out.endField(column.name(), field);
            }
        }

        private void writeFlags(String name, int field, long flags) {
            out.startField(name, field);
            out.addBinary(wordsByFlags.computeIfAbsent(flags, bits -> Binary.fromString(Flag.words(bits))));
            out.endField(name, field);
        }
    }

    private static final class Builder extends ParquetWriter.Builder<Cursor, Builder> {
        private final RowWriter rows;

        Builder(OutputFile file, RowWriter rows) {
            super(file);
            this.rows = rows;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation") // It is abstract.
        protected WriteSupport<Cursor> getWriteSupport(Configuration configuration) {
            return rows;
        }
    }
}
