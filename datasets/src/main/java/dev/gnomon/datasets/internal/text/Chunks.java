package dev.gnomon.datasets.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of text into runs of whole lines, which can then be parsed in parallel. */
public final class Chunks {
    private final InputStream in;
    private final String name;
    private final int chunkBytes;
    private byte[] leftover = {};
    private boolean ended;

    /** Whole lines from 0 to {@code length}, the last ending in a line feed, then {@link Line#PADDING}. */
    public record Chunk(byte[] bytes, int length) {
        /** Returns the rest of this chunk. */
        public Chunk from(int start) {
            return new Chunk(Arrays.copyOfRange(bytes, start, bytes.length), length - start);
        }
    }

    /** Reads a stream in chunks of about the given size. */
    public Chunks(InputStream in, String name, int chunkBytes) {
        this.in = in;
        this.name = name;
        this.chunkBytes = chunkBytes;
    }

    /** Tells whether the last chunk has been handed out. */
    public boolean ended() {
        return ended;
    }

    /** Returns the next chunk, or null after the last. */
    public @Nullable Chunk next() throws IOException {
        while (!ended) {
            int capacity = leftover.length + chunkBytes;
            byte[] bytes = Arrays.copyOf(leftover, capacity + 1 + Line.PADDING);
            int length = leftover.length + in.readNBytes(bytes, leftover.length, chunkBytes);
            if (length < capacity) {
                ended = true;
                if (length > 0 && bytes[length - 1] != '\n') {
                    bytes[length++] = '\n';
                }
                return length == 0 ? null : new Chunk(bytes, length);
            }
            int end = length;
            while (end > 0 && bytes[end - 1] != '\n') {
                end--;
            }
            leftover = Arrays.copyOfRange(bytes, end, length);
            if (leftover.length > Limits.LINE_BYTES) {
                throw Limits.longLine(name);
            }
            if (end > 0) {
                return new Chunk(bytes, end);
            }
        }
        return null;
    }
}
