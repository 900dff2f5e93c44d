package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.text.Decoding;
import dev.gnomon.datasets.internal.text.Limits;
import dev.gnomon.datasets.internal.text.SpacedText;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/** Bytes that can be read from their start any number of times: a source, a part of one, or a view of either. */
public final class Content {
    private final Source source;
    private final String name;
    private final long mostBytes;
    private final Opener opener;

    /** Opens a stream, and reports each number of stored bytes as they are read. */
    public interface Opener {
        /** Opens it from the start. */
        InputStream open(LongConsumer progress) throws IOException;
    }

    /** Turns one stream into another. */
    public interface Filter {
        /** Wraps a stream. */
        InputStream apply(InputStream in) throws IOException;
    }

    /** Takes a source with any gzip taken off. */
    public Content(Source source) {
        this.source = source;
        this.name = source.name();
        this.mostBytes = Limits.FREE_BYTES + Limits.RATIO * source.sizeBytes();
        this.opener = progress -> limited(filtered(new Counting(source.open(), progress), Content::unpacked));
    }

    private Content(Source source, String name, long mostBytes, Opener opener) {
        this.source = source;
        this.name = name;
        this.mostBytes = mostBytes;
        this.opener = progress -> limited(opener.open(progress));
    }

    /** Returns the file that this is, or is in. */
    public Source source() {
        return source;
    }

    /** Returns the name that messages use. */
    public String name() {
        return name;
    }

    /** Returns the most that this may unpack to. */
    public long mostBytes() {
        return mostBytes;
    }

    /** Opens the content, and reports each number of stored bytes as they are read. */
    public InputStream open(LongConsumer progress) throws IOException {
        return opener.open(progress);
    }

    /** Returns something that this holds, with any gzip taken off. */
    public Content part(String partName, long mostPartBytes, Opener partOpener) {
        return new Content(
                source, partName, mostPartBytes, progress -> filtered(partOpener.open(progress), Content::unpacked));
    }

    /** Returns a view of this through a filter. */
    public Content through(Filter filter) {
        return new Content(source, name, Long.MAX_VALUE, progress -> filtered(open(progress), filter));
    }

    /** Returns this as text with plain encoding and line ends. */
    public Content text() {
        return through(Decoding::plain);
    }

    /** Returns this text with tabs between columns that are aligned with spaces. */
    public Content spaced() {
        return through(SpacedText::new);
    }

    /** Returns a file with these bytes, for formats whose index is at their end. It is a copy only if it must be. */
    public Path asFile() throws IOException {
        if (source instanceof LocalSource local && name.equals(source.name())) {
            try (InputStream in = source.open()) {
                if (!isGzip(in.readNBytes(2))) {
                    return local.path();
                }
            }
        }
        Path copy = source.temporaryFile();
        try (InputStream in = open(count -> {});
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    private InputStream limited(InputStream in) {
        if (mostBytes == Long.MAX_VALUE) {
            return in;
        }
        long[] total = {0};
        return new Counting(in, count -> {
            total[0] += count;
            if (total[0] > mostBytes) {
                throw Limits.unpacksTooFar(name);
            }
        });
    }

    private static InputStream filtered(InputStream in, Filter filter) throws IOException {
        try {
            return filter.apply(in);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static InputStream unpacked(InputStream stored) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stored, 2) {
            // Java's gzip looks for a further member only if it is told that bytes are at hand.
            @Override
            public int available() {
                return 1;
            }
        };
        byte[] magic = in.readNBytes(2);
        in.unread(magic);
        return isGzip(magic) ? new GZIPInputStream(in, 1 << 15) : in;
    }

    private static boolean isGzip(byte[] magic) {
        return magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    }

    private static final class Counting extends FilterInputStream {
        private final LongConsumer counter;

        Counting(InputStream in, LongConsumer counter) {
            super(in);
            this.counter = counter;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            counter.accept(Math.max(count, 0));
            return count;
        }
    }
}
