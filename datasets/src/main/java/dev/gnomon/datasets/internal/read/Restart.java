package dev.gnomon.datasets.internal.read;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Ends a pass over an archive whose first records misled: they are out of order, or their step is not the usual one. */
final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The right step, or null if the files need sorting. */
    final @Nullable Duration step;

    Restart(@Nullable Duration step) {
        super(null, null, false, false);
        this.step = step;
    }
}
