package dev.gnomon.datasets.internal.text;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.binary.WorkbookText;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/** Reads small text files whole, and words the failures of any file. */
public final class TextFiles {
    private static final int MOST_BYTES = 32 << 20;
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    private TextFiles() {}

    /** Returns a file's text, whatever its encoding. */
    public static String read(Path file) {
        try (InputStream in = open(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(file + " is over " + (MOST_BYTES >> 20)
                        + " MB, the limit for a table or a settings file; split it");
            }
            return Decoding.text(bytes, 0, bytes.length);
        } catch (IOException e) {
            throw failure("read", file.toString(), e);
        }
    }

    /** Opens a text as {@link Decoding#plain} leaves it, or a workbook's first sheet as tab-separated text. */
    public static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(new FilterInputStream(Files.newInputStream(file)) {
            // The stream of a pipe cannot say how much it has at hand.
            @Override
            public int available() {
                return 0;
            }
        });
        try {
            in.mark(ZIP.length);
            boolean workbook = Arrays.equals(in.readNBytes(ZIP.length), ZIP);
            in.reset();
            if (!workbook) {
                return Decoding.plain(in);
            }
        } catch (IOException e) {
            in.close();
            throw e;
        }
        in.close();
        WorkbookText.sheetNames(file, file.toString());
        return WorkbookText.open(file, 0, file.toString());
    }

    /** Words a failure to read or write a file. */
    public static InputException failure(String verb, String name, IOException cause) {
        String reason = Objects.toString(
                cause instanceof FileSystemException e ? e.getReason() : cause.getMessage(), "it ends too soon");
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder; check the path";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied; check its owner and mode";
        }
        return new InputException("cannot " + verb + " " + name + ": " + reason, cause);
    }
}
