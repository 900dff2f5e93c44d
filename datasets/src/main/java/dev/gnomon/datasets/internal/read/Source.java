package dev.gnomon.datasets.internal.read;

import java.io.IOException;
import java.io.InputStream;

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
}
