package dev.gnomon.datasets.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Brings text in any usual encoding, with any line end, to bytes that {@link Line} can split. */
public final class Decoding {
    private static final int SNIFFED_BYTES = 4096;

    private Decoding() {}

    /**
     * Drops a byte-order mark, recodes UTF-16 and turns lone carriage returns into line feeds. Other text passes
     * untouched: digits and delimiters are the same in UTF-8 and in every Windows code page.
     */
    public static InputStream plain(InputStream in) throws IOException {
        byte[] head = in.readNBytes(SNIFFED_BYTES);
        boolean marked = head.length >= 3 && head[0] == (byte) 0xef && head[1] == (byte) 0xbb && head[2] == (byte) 0xbf;
        int start = marked ? 3 : 0;
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head, start, head.length - start), in);
        Charset wide = wideCharset(head);
        if (wide != null) {
            return new Recoded(new InputStreamReader(whole, wide), UTF_8);
        }
        if (hasUsualLineEnds(head)) {
            return whole;
        }
        Charset bytewise = ISO_8859_1;
        return new Recoded(new InputStreamReader(whole, bytewise), bytewise);
    }

    /** Decodes UTF-8, or Windows-1252 where the bytes are not UTF-8. */
    public static String text(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            return new String(bytes, from, to - from, Charset.forName("windows-1252"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Without a mark, UTF-16 shows in the zero byte beside each Latin letter and digit. */
    private static @Nullable Charset wideCharset(byte[] head) {
        if (head.length < 2) {
            return null;
        }
        int[] zeros = new int[2];
        int length = Math.min(head.length, 64);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if ((head[0] == (byte) 0xff && head[1] == (byte) 0xfe) || (zeros[0] == 0 && zeros[1] > length / 3)) {
            return UTF_16LE;
        }
        boolean big = (head[0] == (byte) 0xfe && head[1] == (byte) 0xff) || (zeros[1] == 0 && zeros[0] > length / 3);
        return big ? UTF_16BE : null;
    }

    private static boolean hasUsualLineEnds(byte[] head) {
        boolean fed = false;
        for (int i = 1; i < head.length; i++) {
            if (head[i] == '\n') {
                fed = true;
            } else if (head[i - 1] == '\r') {
                return false;
            }
        }
        return fed;
    }

    private static final class Recoded extends PieceStream {
        private final Reader reader;
        private final Charset target;
        private final char[] buffer = new char[8192];
        private boolean afterReturn;

        Recoded(Reader reader, Charset target) {
            super(reader);
            this.reader = reader;
            this.target = target;
        }

        @Override
        protected byte @Nullable [] nextPiece() throws IOException {
            int count = reader.read(buffer);
            if (count < 0) {
                return null;
            }
            int kept = 0;
            for (int i = 0; i < count; i++) {
                char character = buffer[i];
                if (character != '\uFEFF' && !(afterReturn && character == '\n')) {
                    buffer[kept++] = character == '\r' ? '\n' : character;
                }
                afterReturn = character == '\r';
            }
            return new String(buffer, 0, kept).getBytes(target);
        }
    }
}
