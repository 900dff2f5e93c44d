package dev.gnomon.datasets.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a data file, wherever it is kept. */
public interface Source {
    /** Returns the name that messages use. */
    String name();

    /** Returns the size as stored. */
    long sizeBytes();

    /** Tells whether the user named this file. One that was only found in a folder is skipped if it holds no data. */
    boolean named();

    /** Opens the bytes as stored, from the start. */
    InputStream open() throws IOException;

    /** Makes an empty file for a copy of these bytes or a part of them, which goes when the program ends at the latest. */
    default Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("gnomon", ".copy");
        file.toFile().deleteOnExit();
        return file;
    }
}
