package dev.gnomon.datasets.internal.write;

import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;

/** Writes a series to a file, which appears only on {@link #commit}. */
public interface SeriesWriter extends AutoCloseable {
    /** Starts a file with the column {@code time}, in the given zone, and then the others. */
    static SeriesWriter create(Path file, ZoneId zone, List<OutputColumn> columns, Workers workers) {
        CsvRows rows = new CsvRows(zone, columns);
        return new TextWriter(file, rows.header(), rows::format, workers);
    }

    /** Appends a block. */
    void write(Records block);

    /** Puts the finished file in its place. */
    void commit();

    /** Throws away whatever was not committed. */
    @Override
    void close();
}
