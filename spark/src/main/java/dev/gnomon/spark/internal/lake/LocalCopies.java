package dev.gnomon.spark.internal.lake;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;

/** Temporary copies of settings files, for the readers that the command line uses. */
final class LocalCopies implements AutoCloseable {
    private final Lake lake;
    private final java.nio.file.Path folder;
    private final Map<Path, java.nio.file.Path> copies = new LinkedHashMap<>();

    LocalCopies(Lake lake) {
        this.lake = lake;
        try {
            folder = Files.createTempDirectory("gnomon");
        } catch (IOException e) {
            throw TextFiles.failure("write", "a temporary folder (set java.io.tmpdir to move it)", e);
        }
    }

    /** Returns a copy under the same name. That of a missing file is missing too, for its reader to report. */
    java.nio.file.Path fetch(Path original) {
        java.nio.file.Path copy = copies.get(original);
        if (copy == null) {
            copy = copy(original, folder.resolve(Integer.toString(copies.size())));
            copies.put(original, copy);
        }
        return copy;
    }

    private java.nio.file.Path copy(Path original, java.nio.file.Path ownFolder) {
        return lake.attempt("read", original, files -> {
            java.nio.file.Path copy = Files.createDirectory(ownFolder).resolve(original.getName());
            if (files.exists(original)) {
                try (InputStream in = files.open(original)) {
                    Files.copy(in, copy);
                }
            }
            return copy;
        });
    }

    java.nio.file.Path emptyFile() throws IOException {
        return Files.createTempFile(folder, "data", ".copy");
    }

    boolean hasCopyOf(Path original) {
        return copies.containsKey(original);
    }

    /** Returns a failure that names the user's files in place of the copies. */
    InputException reword(InputException failure) {
        String message = String.valueOf(failure.getMessage());
        for (Map.Entry<Path, java.nio.file.Path> copy : copies.entrySet()) {
            message = message.replace(copy.getValue().toString(), copy.getKey().toString());
        }
        return new InputException(message, failure);
    }

    @Override
    public void close() {
        FileUtil.fullyDelete(new File(folder.toString()));
    }
}
