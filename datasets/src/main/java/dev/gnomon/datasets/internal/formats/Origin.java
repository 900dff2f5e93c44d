package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.time.DateOrder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file, or the format that it is in, says of its data.
 *
 * @param format the format's name, for people
 * @param order how its dates are meant, unless they show otherwise
 */
record Origin(
        String format,
        Station.Place place,
        Station.Clock clock,
        @Nullable DateOrder order,
        Set<Trait> traits) {
    enum Trait {
        /** The zone is as certain as an offset in each stamp, so the station's does not replace it. */
        FIXED_ZONE,
        /** The format fixes the units, so the values have no say. */
        FIXED_UNITS,
        /** A network chose the columns. */
        NETWORK,
        /** Gnomon wrote it, with corrected values. */
        RESULT
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
