package dev.gnomon.spark.internal.input;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.read.Source;
import dev.gnomon.datasets.internal.text.PieceStream;
import dev.gnomon.spark.internal.lake.StationSetup;
import dev.gnomon.spark.internal.work.Shuffle.Group;
import dev.gnomon.spark.internal.work.Spool;
import dev.gnomon.spark.internal.work.StationInput;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A station's rows of a table, as one data file for each of the table's files. So names, units, stamps, missing values
 * and repeats are settled by the command line's readers, and not a second time here.
 */
final class TableStation implements StationInput {
    private final String station;
    private final Spool spool = new Spool();
    private final Map<String, List<Spool.Ticket>> files = new TreeMap<>();
    private @Nullable String fault;

    TableStation(Group<StationRuns.Run> runs) {
        station = runs.station();
        runs.values().forEachRemaining(this::park);
    }

    private void park(StationRuns.Run run) {
        if (run.fault() != null) {
            fault = run.fault();
        } else if (run.lines().length > 0) {
            files.computeIfAbsent(run.file(), unused -> new ArrayList<>(List.of(spool.put(run.header()))))
                    .add(spool.put(run.lines()));
        }
    }

    @Override
    public String station() {
        return station;
    }

    @Override
    public List<Source> sources(StationSetup setup) {
        if (fault != null) {
            throw new InputException(fault);
        }
        if (files.isEmpty()) {
            throw new InputException("the table has no rows of this station; check its name");
        }
        List<Source> sources = new ArrayList<>();
        files.forEach((file, tickets) -> sources.add(new Extract(file + " (this station's rows)", spool, tickets)));
        return sources;
    }

    @Override
    public void close() {
        spool.close();
    }

    private record Extract(String name, Spool spool, List<Spool.Ticket> tickets) implements Source {
        @Override
        public long sizeBytes() {
            return tickets.stream().mapToLong(Spool.Ticket::length).sum();
        }

        @Override
        public boolean named() {
            return true;
        }

        @Override
        public InputStream open() {
            Iterator<Spool.Ticket> rest = tickets.iterator();
            return new PieceStream(() -> {}) {
                @Override
                protected byte @Nullable [] nextPiece() {
                    return rest.hasNext() ? spool.get(rest.next()) : null;
                }
            };
        }
    }
}
