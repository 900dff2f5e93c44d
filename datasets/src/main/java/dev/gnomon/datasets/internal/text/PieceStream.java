package dev.gnomon.datasets.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A stream that is made a piece at a time out of something else, which it closes. */
public abstract class PieceStream extends InputStream {
    private final Closeable origin;
    private byte[] piece = {};
    private int at;

    /** Starts a stream that is made from {@code origin}. */
    protected PieceStream(Closeable origin) {
        this.origin = origin;
    }

    /** Returns the next bytes, which may be none, or null at the end. */
    protected abstract byte @Nullable [] nextPiece() throws IOException;

    @Override
    public final int read() throws IOException {
        return fill() ? piece[at++] & 0xff : -1;
    }

    @Override
    public final int read(byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, piece.length - at);
        System.arraycopy(piece, at, bytes, offset, count);
        at += count;
        return count;
    }

    @Override
    public final void close() throws IOException {
        origin.close();
    }

    private boolean fill() throws IOException {
        while (at == piece.length) {
            byte[] next = nextPiece();
            if (next == null) {
                return false;
            }
            piece = next;
            at = 0;
        }
        return true;
    }
}
