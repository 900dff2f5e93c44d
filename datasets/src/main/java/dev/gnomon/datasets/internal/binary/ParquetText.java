package dev.gnomon.datasets.internal.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Limits;
import dev.gnomon.datasets.internal.text.PieceStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The flat columns of a Parquet file as tab-separated text, with stamps in ISO 8601. It needs no Hadoop. */
public final class ParquetText extends PieceStream {
    /** The newest form of the Parquet files that Gnomon writes. */
    public static final int FORMAT_VERSION = 1;

    /** The key of that version in a file's metadata. */
    public static final String VERSION_KEY = "gnomon.format_version";

    /** The key of the station's zone. */
    public static final String ZONE_KEY = "gnomon.zone";

    private static final int TAIL_BYTES = 8;
    private static final int PIECE_CHARS = 1 << 14;

    /** A column of the file's top level, and its place among all the leaves. */
    private record Leaf(SchemaElement element, int index) {}

    private final RandomAccessFile file;
    private final String name;
    private final ZoneId zone;
    private final List<Leaf> leaves = new ArrayList<>();
    private final Iterator<RowGroup> groups;
    private final List<ParquetColumn> columns = new ArrayList<>();
    private boolean started;
    private long rowsLeft;

    private ParquetText(RandomAccessFile file, String name) throws IOException {
        super(file);
        this.file = file;
        this.name = name;
        file.seek(file.length() - TAIL_BYTES);
        int length = Integer.reverseBytes(file.readInt());
        if (length < 0 || length > file.length() - TAIL_BYTES) {
            throw new IOException("no footer");
        }
        Limits.checkPart(name, length);
        byte[] footer = new byte[length];
        file.seek(file.length() - TAIL_BYTES - length);
        file.readFully(footer);
        FileMetaData meta = Util.readFileMetaData(new ByteArrayInputStream(footer), length);
        zone = zoneOf(meta, name);
        findLeaves(meta.getSchema());
        Limits.checkColumns(name, leaves.size());
        groups = meta.getRow_groups().iterator();
    }

    /** Opens a file. */
    public static InputStream open(Path path, String name) throws IOException {
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
        try {
            return new ParquetText(file, name);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw damaged(name, e);
        }
    }

    private static ZoneId zoneOf(FileMetaData meta, String name) {
        ZoneId zone = ZoneOffset.UTC;
        for (KeyValue entry : meta.isSetKey_value_metadata() ? meta.getKey_value_metadata() : List.<KeyValue>of()) {
            if (entry.getKey().equals(VERSION_KEY) && Integer.parseInt(entry.getValue()) > FORMAT_VERSION) {
                throw new InputException(name + " has format version " + entry.getValue()
                        + ", which is newer than this Gnomon reads; upgrade Gnomon");
            }
            zone = entry.getKey().equals(ZONE_KEY) ? ZoneId.of(entry.getValue()) : zone;
        }
        return zone;
    }

    private void findLeaves(List<SchemaElement> schema) {
        int index = 0;
        int nested = 0;
        for (SchemaElement element : schema.subList(1, schema.size())) {
            if (element.isSetType()) {
                if (nested == 0 && element.getRepetition_type() != FieldRepetitionType.REPEATED) {
                    leaves.add(new Leaf(element, index));
                }
                index++;
            }
            nested = Math.max(0, nested - 1) + element.getNum_children();
        }
    }

    @Override
    protected byte @Nullable [] nextPiece() {
        try {
            StringBuilder text = new StringBuilder();
            if (!started) {
                started = true;
                text.append(String.join(
                                "\t",
                                leaves.stream()
                                        .map(leaf -> TextCells.of(leaf.element().getName()))
                                        .toList()))
                        .append('\n');
            }
            while (text.length() < PIECE_CHARS && (rowsLeft > 0 || nextGroup())) {
                addRow(text);
            }
            return text.isEmpty() ? null : text.toString().getBytes(UTF_8);
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private void addRow(StringBuilder text) {
        for (int column = 0; column < columns.size(); column++) {
            columns.get(column).appendNext(column == 0 ? text : text.append('\t'));
            if (text.length() > PIECE_CHARS + Limits.LINE_BYTES) {
                throw Limits.longLine(name);
            }
        }
        text.append('\n');
        rowsLeft--;
    }

    private boolean nextGroup() throws IOException {
        while (rowsLeft <= 0 && groups.hasNext() && !leaves.isEmpty()) {
            RowGroup group = groups.next();
            rowsLeft = group.getNum_rows();
            columns.clear();
            ParquetPages.Budget budget = new ParquetPages.Budget(name);
            for (Leaf leaf : rowsLeft > 0 ? leaves : List.<Leaf>of()) {
                columns.add(new ParquetColumn(
                        leaf.element(),
                        zone,
                        new ParquetPages(
                                file, group.getColumns().get(leaf.index()).getMeta_data(), budget)));
            }
        }
        return rowsLeft > 0;
    }

    private static InputException damaged(String name, Exception cause) {
        return cause instanceof InputException known
                ? known
                : new InputException(
                        name + " is a damaged or encrypted Parquet file; write it again, or as CSV", cause);
    }
}
