package dev.gnomon.datasets.internal.formats;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.text.Chunks;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.datasets.internal.time.Stamps;
import dev.gnomon.datasets.internal.time.WallClock;
import dev.gnomon.internal.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether dates such as 01/02/2021 are day first or month first. A file's own dates come first, then what its
 * heading says, then the files with the same heading, then which reading lets the rows run on through midnight.
 */
final class DateOrders {
    /** Dates that only one order can read; a damaged line or two must not decide against many. */
    private static final int DECISIVE_LEAD = 20;

    private static final long LONGEST_STEP_MILLIS = 3_600_000;

    private static final List<DateOrder> ORDERS =
            List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST, DateOrder.YEAR_FIRST);

    private final Request request;
    private final ReadLog log;
    private final IdentityHashMap<Sheet, Scan> scans = new IdentityHashMap<>();
    private final Set<DateOrder> shown = EnumSet.noneOf(DateOrder.class);
    private @Nullable DateOrder unbroken;

    DateOrders(List<Sheet> alike, Request request, ReadLog log) {
        this.request = request;
        this.log = log;
        for (Sheet sheet : alike) {
            Stamps probe = Stamps.probe(sheet.layout().time(), null);
            probe.read(Line.of(sheet.firstRow(), sheet.layout().delimiter()));
            if (probe.metOpenDate() && request.station().layout().dateOrder() == null) {
                Scan scan = new Scan(sheet, probe.metShortYear() ? 3 : 2);
                scans.put(sheet, scan);
                DateOrder own = leader(scan.readable);
                if (own != null) {
                    shown.add(own);
                }
            }
        }
        if (!scans.isEmpty() && shown.isEmpty()) {
            unbroken = leader(midnightsCrossed());
        }
    }

    /** Returns a table's order, or null if its dates show their own. */
    @Nullable
    DateOrder of(Sheet sheet) {
        Scan scan = scans.get(sheet);
        if (scan == null) {
            return request.station().layout().dateOrder();
        }
        DateOrder order = leader(scan.readable);
        order = order == null ? sheet.origin().order() : order;
        order = order == null && shown.size() == 1 ? shown.iterator().next() : order;
        order = order == null ? unbroken : order;
        if (order != null) {
            log.note("dates are read " + Names.of(order).replace('-', ' '));
        } else if (scan.matters) {
            String question = sheet.content().name() + " has only dates that could be day first or month first"
                    + (scan.readable.length > 2 ? " or year first" : "") + "; set date_order = \"day-first\" or"
                    + " \"month-first\" under [time] in the station file, or give --date-order";
            if (!request.survey()) {
                throw new InputException(question);
            }
            log.warn(question + "; they are shown day first");
        }
        return order;
    }

    private long[] midnightsCrossed() {
        long[] crossed = new long[ORDERS.size()];
        for (int order = 0; order < crossed.length; order++) {
            NavigableSet<Long> firsts = new TreeSet<>();
            List<Long> lasts = new ArrayList<>();
            for (Scan scan : scans.values()) {
                if (order < scan.readable.length && scan.readable[order] > 0) {
                    crossed[order] += scan.crossed[order];
                    firsts.add(scan.first[order]);
                    lasts.add(scan.last[order]);
                }
            }
            for (long last : lasts) {
                Long next = firsts.higher(last);
                crossed[order] += next != null && crossesMidnight(last, next) ? 1 : 0;
            }
        }
        return crossed;
    }

    private static boolean crossesMidnight(long one, long other) {
        return Math.abs(one - other) <= LONGEST_STEP_MILLIS
                && one / WallClock.DAY_MILLIS != other / WallClock.DAY_MILLIS;
    }

    private static @Nullable DateOrder leader(long[] counts) {
        return leader(counts, 1);
    }

    private static @Nullable DateOrder leader(long[] counts, int lead) {
        for (int order = 0; order < counts.length; order++) {
            boolean leads = true;
            for (int other = 0; other < counts.length; other++) {
                leads &= other == order || counts[order] >= counts[other] + lead;
            }
            if (leads) {
                return ORDERS.get(order);
            }
        }
        return null;
    }

    /** A table read in each order at once, until one is ahead. */
    private static final class Scan {
        final long[] readable;
        final long[] crossed;
        final long[] first;
        final long[] last;
        boolean matters;

        Scan(Sheet sheet, int orders) {
            readable = new long[orders];
            crossed = new long[orders];
            first = new long[orders];
            last = new long[orders];
            List<Stamps> readers = new ArrayList<>();
            for (int order = 0; order < orders; order++) {
                readers.add(Stamps.probe(sheet.layout().time(), ORDERS.get(order)));
            }
            try (InputStream in = sheet.content().open(count -> {})) {
                in.readNBytes(sheet.top().length);
                Chunks chunks = new Chunks(in, sheet.content().name(), 1 << 14);
                Chunks.Chunk chunk;
                while (leader(readable, DECISIVE_LEAD) == null && (chunk = chunks.next()) != null) {
                    Line line = new Line(
                            chunk.bytes(), 0, chunk.length(), sheet.layout().delimiter());
                    while (line.advance()) {
                        add(line, readers, sheet.layout().leastFields());
                    }
                }
            } catch (IOException e) {
                throw TextFiles.failure("read", sheet.content().name(), e);
            }
        }

        private void add(Line line, List<Stamps> readers, int leastFields) {
            for (int order = 0; order < readable.length; order++) {
                long stamp = readers.get(order).readWithin(line, leastFields);
                if (stamp != Stamps.NONE) {
                    first[order] = readable[order]++ == 0 ? stamp : first[order];
                    crossed[order] += crossesMidnight(last[order], stamp) ? 1 : 0;
                    last[order] = stamp;
                    matters |= stamp != last[0];
                }
            }
        }
    }
}
