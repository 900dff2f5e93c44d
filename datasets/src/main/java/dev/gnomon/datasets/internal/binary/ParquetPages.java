package dev.gnomon.datasets.internal.binary;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Limits;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Reads and unpacks the pages of one column of one row group, one at a time. */
final class ParquetPages implements PageReader {
    private static final int MOST_HEADER_BYTES = 1 << 16;
    private static final int MOST_DICTIONARY_VALUES = 1 << 21;

    /** The pages that the columns of a row group hold at once. */
    static final class Budget {
        private final String name;
        private long heldBytes;

        Budget(String name) {
            this.name = name;
        }

        void change(long bytes) {
            heldBytes += bytes;
            Limits.checkPart(name, heldBytes / 3);
        }
    }

    private final RandomAccessFile file;
    private final ColumnMetaData column;
    private final Budget budget;
    private long position;
    private int heldBytes;

    ParquetPages(RandomAccessFile file, ColumnMetaData column, Budget budget) {
        this.file = file;
        this.column = column;
        this.budget = budget;
        long dictionary = column.getDictionary_page_offset();
        position = dictionary > 0 ? Math.min(dictionary, column.getData_page_offset()) : column.getData_page_offset();
    }

    @Override
    public long getTotalValueCount() {
        return column.getNum_values();
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        try {
            long start = position;
            PageHeader header = header();
            if (header.getType() != PageType.DICTIONARY_PAGE) {
                position = start;
                return null;
            }
            DictionaryPageHeader page = header.getDictionary_page_header();
            byte[] bytes = unpack(body(header), 0, header.getUncompressed_page_size());
            if (page.getNum_values() > Math.min(bytes.length, MOST_DICTIONARY_VALUES)) {
                throw new IOException("too many values");
            }
            // The dictionary is held beside each data page.
            heldBytes = 0;
            return new DictionaryPage(BytesInput.from(bytes), page.getNum_values(), encoding(page.getEncoding()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public DataPage readPage() {
        try {
            PageHeader header = header();
            byte[] body = body(header);
            int size = header.getUncompressed_page_size();
            if (header.getType() == PageType.DATA_PAGE_V2) {
                return secondVersion(header.getData_page_header_v2(), body, size);
            }
            DataPageHeader page = header.getData_page_header();
            return new DataPageV1(
                    BytesInput.from(unpack(body, 0, size)),
                    page.getNum_values(),
                    size,
                    null,
                    encoding(page.getRepetition_level_encoding()),
                    encoding(page.getDefinition_level_encoding()),
                    encoding(page.getEncoding()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataPage secondVersion(DataPageHeaderV2 page, byte[] body, int size) throws IOException {
        int repetitions = page.getRepetition_levels_byte_length();
        int levels = repetitions + page.getDefinition_levels_byte_length();
        if (repetitions < 0 || levels < repetitions || levels > Math.min(size, body.length)) {
            throw new IOException("levels beyond the page");
        }
        byte[] values = page.isIs_compressed() && size > levels
                ? unpack(body, levels, size - levels)
                : Arrays.copyOfRange(body, levels, body.length);
        return DataPageV2.uncompressed(
                page.getNum_rows(),
                page.getNum_nulls(),
                page.getNum_values(),
                BytesInput.from(body, 0, repetitions),
                BytesInput.from(body, repetitions, levels - repetitions),
                encoding(page.getEncoding()),
                BytesInput.from(values),
                null);
    }

    private PageHeader header() throws IOException {
        byte[] bytes = new byte[MOST_HEADER_BYTES];
        file.seek(position);
        int length = Math.max(0, file.read(bytes));
        ByteArrayInputStream in = new ByteArrayInputStream(bytes, 0, length);
        PageHeader header = Util.readPageHeader(in);
        position += length - in.available();
        return header;
    }

    private byte[] body(PageHeader header) throws IOException {
        int size = Math.max(header.getCompressed_page_size(), header.getUncompressed_page_size());
        Limits.checkPart(budget.name, size);
        budget.change((long) size - heldBytes);
        heldBytes = size;
        byte[] bytes = new byte[header.getCompressed_page_size()];
        file.seek(position);
        file.readFully(bytes);
        position += bytes.length;
        return bytes;
    }

    private byte[] unpack(byte[] body, int from, int size) throws IOException {
        if (column.getCodec() == CompressionCodec.UNCOMPRESSED) {
            return Arrays.copyOfRange(body, from, body.length);
        }
        if (column.getCodec() == CompressionCodec.GZIP) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body, from, body.length - from))) {
                return in.readNBytes(size);
            }
        }
        Decompressor codec = switch (column.getCodec()) {
            case SNAPPY -> new SnappyDecompressor();
            case ZSTD -> new ZstdDecompressor();
            case LZ4_RAW -> new Lz4Decompressor();
            default ->
                throw new InputException(budget.name + " is packed with " + column.getCodec()
                        + ", which is not read; write it with snappy, gzip, zstd or lz4");
        };
        byte[] bytes = new byte[size];
        codec.decompress(body, from, body.length - from, bytes, 0, size);
        return bytes;
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
        return Encoding.valueOf(stored.name());
    }
}
