package dev.gnomon.datasets.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A cursor over the lines of a chunk, which finds each line's fields and makes no objects. It tests eight bytes at a
 * time, because most of a logger's columns are never read and only have to be stepped over.
 */
public final class Line {
    /** How many readable bytes a chunk must have after its end. */
    public static final int PADDING = 8;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f * EACH_BYTE;

    private final byte[] bytes;
    private final int limit;
    private final byte delimiter;

    /** The position before each field, then the line's end. */
    private int[] edges = new int[64];

    private int fields;
    private int next;

    /** Stands before the first line of a chunk that ends with a line feed and then {@link #PADDING}. */
    public Line(byte[] bytes, int from, int limit, byte delimiter) {
        this.bytes = bytes;
        this.next = from;
        this.limit = limit;
        this.delimiter = delimiter;
    }

    /** Returns the cells of one line of text. */
    public static List<String> split(String text, byte delimiter) {
        byte[] bytes = (text + "\n").getBytes(UTF_8);
        Line line = new Line(Arrays.copyOf(bytes, bytes.length + PADDING), 0, bytes.length, delimiter);
        line.advance();
        List<String> cells = new ArrayList<>();
        for (int field = 0; field < line.fields(); field++) {
            cells.add(line.text(field));
        }
        return cells;
    }

    /** Moves to the next line, if there is one. */
    public boolean advance() {
        if (next >= limit) {
            return false;
        }
        edges[0] = next - 1;
        int end = splitPlain();
        if (end < 0) {
            end = splitQuoted();
        }
        edges[fields] = end > next && bytes[end - 1] == '\r' ? end - 1 : end;
        next = end + 1;
        return true;
    }

    /** Returns the line's end, or -1 on meeting a quote. */
    private int splitPlain() {
        long delimiters = delimiter * EACH_BYTE;
        int count = 1;
        for (int at = next; ; at += 8) {
            long word = (long) WORDS.get(bytes, at);
            long stops = zeroBytes(word ^ ('\n' * EACH_BYTE)) | zeroBytes(word ^ ('"' * EACH_BYTE));
            long found = zeroBytes(word ^ delimiters) & (stops ^ (stops - 1));
            if (count + 9 > edges.length) {
                edges = Arrays.copyOf(edges, 2 * edges.length);
            }
            // Four are written whether or not they exist, which spares a branch that cannot be predicted.
            int here = Long.bitCount(found);
            for (int i = 0; i < 4; i++) {
                edges[count + i] = at + (Long.numberOfTrailingZeros(found) >>> 3);
                found &= found - 1;
            }
            for (int i = count + 4; found != 0; found &= found - 1) {
                edges[i++] = at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
            count += here;
            if (stops != 0) {
                int stop = at + (Long.numberOfTrailingZeros(stops) >>> 3);
                fields = count;
                return bytes[stop] == '\n' ? stop : -1;
            }
        }
    }

    /** A quote never spans lines here, so a stray one spoils one row and no more. */
    private int splitQuoted() {
        boolean quoted = false;
        fields = 1;
        int at = next;
        for (; bytes[at] != '\n'; at++) {
            quoted ^= bytes[at] == '"';
            if (bytes[at] == delimiter && !quoted) {
                if (fields + 2 > edges.length) {
                    edges = Arrays.copyOf(edges, 2 * edges.length);
                }
                edges[fields++] = at;
            }
        }
        return at;
    }

    private static long zeroBytes(long word) {
        return ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
    }

    /** Returns the chunk. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns the number of fields on this line. */
    public int fields() {
        return fields;
    }

    /** Returns where a field starts in {@link #bytes}. */
    public int start(int field) {
        return edges[field] + 1;
    }

    /** Returns where a field ends in {@link #bytes}. */
    public int end(int field) {
        return edges[field + 1];
    }

    /** Returns a field as {@link Numbers#parse} reads it. */
    public double number(int field) {
        return Numbers.parse(bytes, start(field), end(field));
    }

    /** Returns a field's text, without its quotes and outer spaces. */
    public String text(int field) {
        String text = new String(bytes, start(field), end(field) - start(field), UTF_8).strip();
        boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
        return quoted
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"").strip()
                : text;
    }

    /** Tells whether the line holds nothing but delimiters and spaces. */
    public boolean isBlank() {
        for (int at = start(0); at < end(fields - 1); at++) {
            if (bytes[at] != delimiter && (bytes[at] & 0xff) > ' ') {
                return false;
            }
        }
        return true;
    }
}
