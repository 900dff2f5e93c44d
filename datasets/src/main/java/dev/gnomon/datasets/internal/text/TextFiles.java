package dev.gnomon.datasets.internal.text;

import dev.gnomon.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Reads small text files whole, and words the failures of any file. */
public final class TextFiles {
    private static final int MOST_BYTES = 32 << 20;

    private TextFiles() {}

    /** Returns a file's text, whatever its encoding. */
    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file);
        } catch (IOException e) {
            throw failure("read", file.toString(), e);
        }
    }

    static String read(InputStream in, Path file) throws IOException {
        byte[] bytes = Decoding.plain(in).readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new InputException(file + " is over " + (MOST_BYTES >> 20)
                    + " MB, the limit for a table or a settings file; split it");
        }
        return Decoding.text(bytes, 0, bytes.length);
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
