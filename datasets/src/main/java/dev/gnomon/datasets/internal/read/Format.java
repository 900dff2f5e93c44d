package dev.gnomon.datasets.internal.read;

import java.io.IOException;
import java.util.List;

/** A kind of data file. To add one, implement this and list it in {@link Formats}. */
public interface Format {
    /**
     * Returns the series in a file, or none if the file is of another kind.
     *
     * @throws dev.gnomon.InputException if the file is of this kind but cannot serve the request
     */
    List<DataFile> recognise(Content content, Request request, ReadLog log) throws IOException;
}
