package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.read.Content;
import dev.gnomon.datasets.internal.text.Decoding;
import dev.gnomon.datasets.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The first whole lines of a text, by which its format is recognised. */
final class Head {
    /** Enough for a header and some rows, and quick to unpack from each of a thousand files. */
    static final int USUAL_BYTES = 4096;

    /** Enough for the longest line and then some. */
    static final int MOST_BYTES = 2 * Limits.LINE_BYTES;

    private static final int MOST_LINES = 2000;

    private final Content content;
    private final byte[] bytes;
    private final boolean whole;
    private final List<String> lines = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    private Head(Content content, byte[] bytes, boolean whole) {
        this.content = content;
        this.bytes = bytes;
        this.whole = whole;
    }

    /** Reads up to some bytes of plain text. */
    static Head of(Content text, int length) throws IOException {
        try (InputStream in = text.open(count -> {})) {
            byte[] bytes = in.readNBytes(length);
            return new Head(text, bytes, bytes.length < length);
        }
    }

    Content content() {
        return content;
    }

    /** Tells whether more bytes would give no more lines. */
    boolean isFinal() {
        return whole || lines().size() == MOST_LINES;
    }

    /** Returns as much of this text with tabs for its runs of spaces. */
    Head spaced() throws IOException {
        return of(content.spaced(), bytes.length + 1);
    }

    boolean startsWith(byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    /** Text has no zero bytes near its start. */
    boolean isBinary() {
        for (int at = 0; at < Math.min(bytes.length, 64); at++) {
            if (bytes[at] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the bytes above a line. */
    byte[] before(int line) {
        line(line);
        return Arrays.copyOf(bytes, starts.get(line));
    }

    List<String> lines() {
        line(MOST_LINES);
        return lines;
    }

    /** Returns a line, empty if there is none. Lines are decoded only as far as they are asked for. */
    String line(int index) {
        while (lines.size() <= Math.min(index, MOST_LINES - 1)) {
            int start = starts.get(lines.size());
            int end = start;
            while (end < bytes.length && bytes[end] != '\n') {
                end++;
            }
            if (end - start > Limits.LINE_BYTES) {
                throw Limits.longLine(content.name());
            }
            if (start >= bytes.length || (end == bytes.length && !whole)) {
                break;
            }
            lines.add(Decoding.text(bytes, start, end > start && bytes[end - 1] == '\r' ? end - 1 : end));
            starts.add(end + 1);
        }
        return index < lines.size() ? lines.get(index) : "";
    }
}
