package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gnomon.datasets.internal.binary.ParquetText;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MilliSeconds;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Writes the numbers that a CSV file would have as Parquet, with instants in UTC and the zone in the metadata. */
final class ParquetWriter implements SeriesWriter {
    private static final int ROWS_PER_GROUP = 1 << 16;
    private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);

    private final OutputFile output;
    private final ZoneId zone;
    private final List<OutputColumn> columns;
    private final Workers workers;
    private final List<SchemaElement> schema = new ArrayList<>();
    private final List<RowGroup> groups = new ArrayList<>();
    private final List<Records> pending = new ArrayList<>();
    private int pendingRows;
    private long rows;
    private long position;

    private ParquetWriter(Path file, ZoneId zone, List<OutputColumn> columns, Workers workers) {
        this.output = new OutputFile(file);
        this.zone = zone;
        this.columns = columns;
        this.workers = workers;
        schema.add(new SchemaElement("gnomon").setNum_children(1 + columns.size()));
        schema.add(element("time", Type.INT64)
                .setConverted_type(ConvertedType.TIMESTAMP_MILLIS)
                .setLogicalType(LogicalType.TIMESTAMP(new TimestampType(true, TimeUnit.MILLIS(new MilliSeconds())))));
        for (OutputColumn column : columns) {
            schema.add(
                    column instanceof OutputColumn.Decimal
                            ? element(column.name(), Type.DOUBLE).setRepetition_type(FieldRepetitionType.OPTIONAL)
                            : element(column.name(), Type.BYTE_ARRAY)
                                    .setConverted_type(ConvertedType.UTF8)
                                    .setLogicalType(LogicalType.STRING(new StringType())));
        }
        append(MAGIC);
    }

    /** Returns the interface, so that the caller's class can be verified without loading this one. */
    static SeriesWriter create(Path file, ZoneId zone, List<OutputColumn> columns, Workers workers) {
        return new ParquetWriter(file, zone, columns, workers);
    }

    private static SchemaElement element(String name, Type type) {
        return new SchemaElement(name).setType(type).setRepetition_type(FieldRepetitionType.REQUIRED);
    }

    @Override
    public void write(Records block) {
        pending.add(block);
        pendingRows += block.size();
        // Groups are cut by rows alone, so that the bytes do not depend on the blocks.
        while (pendingRows >= ROWS_PER_GROUP) {
            Records all = Records.concat(pending);
            writeGroup(all.slice(0, ROWS_PER_GROUP));
            pending.clear();
            pending.add(all.slice(ROWS_PER_GROUP, all.size()));
            pendingRows -= ROWS_PER_GROUP;
        }
    }

    @Override
    public void commit() {
        if (pendingRows > 0) {
            writeGroup(Records.concat(pending));
        }
        FileMetaData meta = new FileMetaData(1, schema, rows, groups)
                .setCreated_by("gnomon version " + ParquetText.FORMAT_VERSION)
                .setKey_value_metadata(List.of(
                        new KeyValue(ParquetText.VERSION_KEY).setValue(Integer.toString(ParquetText.FORMAT_VERSION)),
                        new KeyValue(ParquetText.ZONE_KEY).setValue(TimeWords.of(zone))));
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        try {
            Util.writeFileMetaData(meta, footer);
        } catch (IOException e) {
            throw output.failure(e);
        }
        append(footer.toByteArray());
        append(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.size())
                .array());
        append(MAGIC);
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }

    private void writeGroup(Records block) {
        List<CompletableFuture<ParquetPage>> pages = new ArrayList<>();
        pages.add(CompletableFuture.supplyAsync(() -> ParquetPage.ofStamps(block), workers));
        for (OutputColumn column : columns) {
            pages.add(CompletableFuture.supplyAsync(() -> ParquetPage.of(column, block), workers));
        }
        List<ColumnChunk> chunks = new ArrayList<>();
        long unpackedBytes = 0;
        for (int i = 0; i < pages.size(); i++) {
            ParquetPage page = Workers.await(pages.get(i));
            SchemaElement element = schema.get(i + 1);
            chunks.add(new ColumnChunk(0)
                    .setMeta_data(new ColumnMetaData(
                            element.getType(),
                            List.of(Encoding.PLAIN, Encoding.RLE),
                            List.of(element.getName()),
                            CompressionCodec.GZIP,
                            block.size(),
                            page.unpackedBytes(),
                            page.bytes().length,
                            position)));
            unpackedBytes += page.unpackedBytes();
            append(page.bytes());
        }
        groups.add(new RowGroup(chunks, unpackedBytes, block.size()));
        rows += block.size();
    }

    private void append(byte[] bytes) {
        output.write(bytes, bytes.length);
        position += bytes.length;
    }
}
