package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.station.Station;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A kind of text file. To add one, implement this and list it in {@link Recogniser}. */
interface Format {
    /** Returns a file as a table, or null if it is of another kind. */
    @Nullable
    Sheet recognise(Head head, Station.Layout stated) throws IOException;
}
