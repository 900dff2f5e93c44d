package dev.gnomon.datasets.internal.text;

import static dev.gnomon.datasets.internal.text.Words.EACH_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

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

    private static final long LOW_BITS = 0x7f * EACH_BYTE;
    private static final long GATHER_HIGH_BITS = 0x0002040810204081L;

    private final byte[] bytes;
    private final int limit;
    private final byte delimiter;

    /** The position before each field, then the line's end. */
    private int[] edges = new int[128];

    private int fields;
    private int next;

    /** Stands before the first line of a chunk that ends with a line feed and then {@link #PADDING}. */
    public Line(byte[] bytes, int from, int limit, byte delimiter) {
        this.bytes = bytes;
        this.next = from;
        this.limit = limit;
        this.delimiter = delimiter;
    }

    /** Stands on one line of text. */
    public static Line of(String text, byte delimiter) {
        byte[] bytes = (text + "\n").getBytes(UTF_8);
        Line line = new Line(Arrays.copyOf(bytes, bytes.length + PADDING), 0, bytes.length, delimiter);
        line.advance();
        return line;
    }

    /** Returns the cells of one line of text. */
    public static List<String> split(String text, byte delimiter) {
        Line line = of(text, delimiter);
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
        for (int base = next; ; base += 64) {
            // One bit for each of up to 64 bytes, so that the loop over the delimiters seldom ends.
            long found = 0;
            long stops = 0;
            int offset = 0;
            for (; offset < 64 && stops == 0; offset += 8) {
                long word = Words.at(bytes, base + offset);
                stops = firstZeroByte(word ^ ('\n' * EACH_BYTE)) | firstZeroByte(word ^ ('"' * EACH_BYTE));
                found |= ((zeroBytes(word ^ delimiters) * GATHER_HIGH_BITS) >>> 56) << offset;
            }
            int stop = offset - 8 + (Long.numberOfTrailingZeros(stops) >>> 3);
            found &= stops == 0 ? -1 : (1L << stop) - 1;
            if (count + 65 > edges.length) {
                edges = Arrays.copyOf(edges, 2 * edges.length);
            }
            for (int[] positions = edges; found != 0; found &= found - 1) {
                positions[count++] = base + Long.numberOfTrailingZeros(found);
            }
            if (stops != 0) {
                fields = count;
                return bytes[base + stop] == '\n' ? base + stop : -1;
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

    /** Sets the high bit of the first zero byte, and maybe of later bytes. */
    private static long firstZeroByte(long word) {
        return (word - EACH_BYTE) & ~(word | LOW_BITS);
    }

    /** Sets the high bit of each zero byte. */
    private static long zeroBytes(long word) {
        return ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
    }

    /** If this line is several that end in lone carriage returns, parts them and steps back before the first. */
    public boolean partAtReturns() {
        boolean found = false;
        for (int at = start(0); at < end(fields - 1); at++) {
            if (bytes[at] == '\r') {
                bytes[at] = '\n';
                found = true;
            }
        }
        next = found ? start(0) : next;
        return found;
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
        String text = Decoding.text(bytes, start(field), end(field))
                .replace('\u00a0', ' ')
                .strip();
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
