package dev.gnomon.datasets.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text in columns that are aligned with spaces, as tab-separated text with the same lines. */
public final class SpacedText extends PieceStream {
    private final InputStream in;
    private boolean inLine;
    private boolean inGap;
    private boolean quoted;

    /** Wraps a stream of plain text. */
    public SpacedText(InputStream in) {
        super(in);
        this.in = in;
    }

    @Override
    protected byte @Nullable [] nextPiece() throws IOException {
        byte[] bytes = in.readNBytes(8192);
        byte[] packed = new byte[bytes.length + 1];
        int length = 0;
        for (byte character : bytes) {
            if (!quoted && (character == ' ' || character == '\t' || character == '\r')) {
                inGap = inLine;
                continue;
            }
            inLine = character != '\n';
            quoted = inLine && (quoted ^ (character == '"'));
            if (inGap && inLine) {
                packed[length++] = '\t';
            }
            inGap = false;
            packed[length++] = character;
        }
        return bytes.length == 0 ? null : Arrays.copyOf(packed, length);
    }
}
