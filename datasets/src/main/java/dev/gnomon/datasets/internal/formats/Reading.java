package dev.gnomon.datasets.internal.formats;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.columns.Channel;
import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.datasets.internal.time.Stamps;
import dev.gnomon.datasets.internal.time.TimeFields;
import dev.gnomon.datasets.internal.time.WallClock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to parse a table's rows. It is immutable, so chunks can be parsed in parallel.
 *
 * @param layout the sheet's, or that under a later header
 * @param zone of stamps with no offset
 * @param required the columns without which a row is bad
 * @param missingCodes the station's own, beside the usual ones
 */
record Reading(
        Sheet sheet,
        Layout layout,
        @Nullable DateOrder order,
        @Nullable ZoneId zone,
        List<Channel> channels,
        List<String> required,
        List<Double> missingCodes) {

    String name() {
        return sheet.content().name();
    }

    Stamps stamps() {
        return new Stamps(layout.time(), order, new WallClock(zone, name()));
    }

    Reading of(List<Channel> others) {
        return new Reading(sheet, layout, order, zone, others, required, missingCodes);
    }

    /** Follows the columns to their places under a later header. */
    Reading under(List<String> header, long line, ReadLog log) {
        boolean yearly = layout.time().fixedYear() != 0;
        Heading heading = yearly ? SrmlFormat.heading(header) : Heading.of(header);
        String change = "the columns of " + name() + " change at line " + line;
        TimeFields time = yearly
                ? SrmlFormat.time(header)
                : layout.time().moved(field -> heading.indexOf(layout.heading().name(field)));
        boolean lost = time.fields().containsValue(-1);
        List<Channel> kept = new ArrayList<>();
        for (Channel channel : channels) {
            int field = heading.indexOf(channel.ownName());
            lost |= field < 0 && required.contains(channel.name());
            if (field >= 0) {
                kept.add(channel.at(field));
            }
        }
        if (lost) {
            throw new InputException(change + ", and some that are needed have other names; split the file there");
        }
        if (kept.size() < channels.size()
                || !layout.heading().names().containsAll(header.subList(yearly ? 2 : 0, header.size()))) {
            log.warn(change
                    + "; only those that keep their names are read from there on, so split the file if others matter");
        } else {
            log.note(change + ", and are followed by their names");
        }
        return new Reading(
                sheet, layout.under(heading, time, header.size()), order, zone, kept, required, missingCodes);
    }
}
