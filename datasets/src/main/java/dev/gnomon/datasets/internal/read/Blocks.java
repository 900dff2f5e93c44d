package dev.gnomon.datasets.internal.read;

import dev.gnomon.series.Records;
import org.jspecify.annotations.Nullable;

/** Records, a block at a time. A failure to read is an {@link dev.gnomon.InputException} that names the file. */
public interface Blocks extends AutoCloseable {
    /** Returns the next block, which may be empty, or null after the last. */
    @Nullable
    Records next();

    @Override
    void close();
}
