package dev.gnomon.datasets.internal.write;

import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;

/** Writes a series to a file, which appears only on {@link #commit}. */
public interface SeriesWriter extends AutoCloseable {
    /** Starts a file with the column {@code time}, in the given zone, and then the others: Parquet if it is so named, else CSV. */
    static SeriesWriter create(Path file, ZoneId zone, List<OutputColumn> columns, Workers workers) {
        if (String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".parquet")) {
            return ParquetWriter.create(file, zone, columns, workers);
        }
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
