package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;

/** One column of a row group as a plainly encoded, gzipped page, with its header. */
record ParquetPage(byte[] bytes, int unpackedBytes) {
    static ParquetPage ofStamps(Records block) {
        byte[] values = new byte[Long.BYTES * block.size()];
        buffer(values).asLongBuffer().put(block.epochMillis());
        return pack(values, values.length, block.size());
    }

    static ParquetPage of(OutputColumn column, Records block) {
        if (column instanceof OutputColumn.Decimal decimal) {
            return ofNumbers(block.column(column.name()), decimal);
        }
        ByteArrayOutputStream values = new ByteArrayOutputStream();
        byte[] cell = cell(column instanceof OutputColumn.Constant constant ? constant.text() : "");
        long shownFlags = 0;
        for (long flags : block.flags()) {
            if (column instanceof OutputColumn.Flags && flags != shownFlags) {
                shownFlags = flags;
                cell = cell(Flag.words(flags));
            }
            values.writeBytes(cell);
        }
        return pack(values.toByteArray(), values.size(), block.size());
    }

    /** A missing value is a null: the page starts with one bit-packed run that tells which rows have a value. */
    private static ParquetPage ofNumbers(double[] numbers, OutputColumn.Decimal column) {
        byte[] present = new byte[(numbers.length + 7) / 8];
        byte[] bytes = new byte[16 + present.length + Double.BYTES * numbers.length];
        ByteBuffer page = buffer(bytes).putInt(0);
        for (int run = present.length << 1 | 1; run != 0; run >>>= 7) {
            page.put((byte) (run > 0x7f ? run | 0x80 : run));
        }
        int bitsAt = page.position();
        page.putInt(0, bitsAt - Integer.BYTES + present.length).position(bitsAt + present.length);
        for (int row = 0; row < numbers.length; row++) {
            if (Double.isFinite(numbers[row])) {
                present[row / 8] |= (byte) (1 << (row % 8));
                page.putDouble(column.round(numbers[row]));
            }
        }
        page.put(bitsAt, present);
        return pack(bytes, page.position(), numbers.length);
    }

    private static byte[] cell(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        byte[] cell = new byte[Integer.BYTES + bytes.length];
        buffer(cell).putInt(bytes.length).put(bytes);
        return cell;
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ParquetPage pack(byte[] values, int length, int rows) {
        try {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (GZIPOutputStream out = new QuickGzip(packed)) {
                out.write(values, 0, length);
            }
            ByteArrayOutputStream page = new ByteArrayOutputStream();
            Util.writePageHeader(
                    new PageHeader(PageType.DATA_PAGE, length, packed.size())
                            .setData_page_header(new DataPageHeader(rows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                    page);
            int headerBytes = page.size();
            packed.writeTo(page);
            return new ParquetPage(page.toByteArray(), headerBytes + length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(ByteArrayOutputStream out) throws IOException {
            super(out, 1 << 14);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
