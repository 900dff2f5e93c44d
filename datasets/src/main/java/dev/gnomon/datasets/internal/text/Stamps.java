package dev.gnomon.datasets.internal.text;

/** Reads the stamp of each line. An instance keeps state from line to line, so it serves one chunk. */
public interface Stamps {
    /** What {@link #read} gives for a line with no readable stamp. */
    long NONE = Long.MIN_VALUE;

    /** Returns a line's stamp in milliseconds since 1970-01-01T00:00Z, or {@link #NONE}. */
    long read(Line line);
}
