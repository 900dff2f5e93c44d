package dev.gnomon.datasets.internal.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/** A source with its compression taken off. */
public record Content(Source source) {
    /** Returns the name that messages use. */
    public String name() {
        return source.name();
    }

    /** Returns up to {@code length} bytes from the start. */
    public byte[] head(int length) throws IOException {
        try (InputStream in = open(count -> {})) {
            return in.readNBytes(length);
        }
    }

    /** Opens the content, and reports each number of stored bytes as they are read. */
    public InputStream open(LongConsumer progress) throws IOException {
        PushbackInputStream in = new PushbackInputStream(new Counting(source.open(), progress), 2);
        try {
            byte[] magic = in.readNBytes(2);
            in.unread(magic);
            boolean gzip = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
            return gzip ? new GZIPInputStream(in, 1 << 15) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static final class Counting extends FilterInputStream {
        private final LongConsumer progress;

        Counting(InputStream in, LongConsumer progress) {
            super(in);
            this.progress = progress;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            progress.accept(Math.max(count, 0));
            return count;
        }
    }
}
