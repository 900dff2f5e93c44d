package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.read.ReadLog.Trouble;
import dev.gnomon.datasets.internal.text.Chunks;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.text.Stamps;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Turns chunks of delimited lines into records. It is immutable, so chunks can be parsed in parallel. */
final class RowParser {
    private final byte delimiter;
    private final List<String> header;
    private final List<String> names;
    private final int[] fields;
    private final boolean[] required;
    private final Supplier<Stamps> stampReaders;

    /** A trouble on a line, counted from 1 within its chunk. */
    record Fault(Trouble trouble, int line, String detail) {}

    record Parsed(Records records, int lines, List<Fault> faults) {}

    RowParser(
            byte delimiter,
            List<String> header,
            Map<String, Integer> fields,
            List<String> required,
            Supplier<Stamps> stampReaders) {
        this.delimiter = delimiter;
        this.header = header;
        this.names = List.copyOf(fields.keySet());
        this.fields = fields.values().stream().mapToInt(field -> field).toArray();
        this.required = new boolean[names.size()];
        for (int column = 0; column < names.size(); column++) {
            this.required[column] = required.contains(names.get(column));
        }
        this.stampReaders = stampReaders;
    }

    Parsed parse(Chunks.Chunk chunk) {
        Line line = new Line(chunk.bytes(), 0, chunk.length(), delimiter);
        Rows rows = new Rows(stampReaders.get(), chunk.length() / (4 * header.size() + 12) + 1);
        while (line.advance()) {
            rows.add(line);
        }
        return rows.finish();
    }

    private final class Rows {
        private final Stamps stamps;
        private final List<Fault> faults = new ArrayList<>();
        private final double[][] values;
        private long[] epochMillis;
        private long[] flags;
        private int size;
        private int lines;

        Rows(Stamps stamps, int capacity) {
            this.stamps = stamps;
            epochMillis = new long[capacity];
            flags = new long[capacity];
            values = new double[fields.length][capacity];
        }

        void add(Line line) {
            lines++;
            long stamp = stamps.read(line);
            if (stamp == Stamps.NONE) {
                if (!line.isBlank() && !isHeader(line)) {
                    faults.add(new Fault(Trouble.NO_STAMP, lines, ""));
                }
                return;
            }
            if (size == epochMillis.length) {
                resize(2 * size);
            }
            epochMillis[size] = stamp;
            if (line.fields() < header.size()) {
                reject(line.fields() + " of " + header.size() + " fields");
            } else {
                readValues(line);
            }
            size++;
        }

        private void readValues(Line line) {
            for (int column = 0; column < fields.length; column++) {
                double value = line.number(fields[column]);
                if (value == Numbers.UNREADABLE) {
                    if (required[column]) {
                        reject(names.get(column) + " is not a number");
                        return;
                    }
                    faults.add(new Fault(Trouble.BAD_CELL, lines, names.get(column)));
                    value = Double.NaN;
                }
                values[column][size] = Numbers.isMissingCode(value) ? Double.NaN : value;
            }
        }

        private void reject(String detail) {
            faults.add(new Fault(Trouble.BAD_ROW, lines, detail));
            flags[size] = Flag.BAD_ROW.bit();
            for (double[] column : values) {
                column[size] = Double.NaN;
            }
        }

        private boolean isHeader(Line line) {
            return line.fields() == header.size()
                    && line.text(line.fields() - 1).equals(header.get(header.size() - 1));
        }

        private void resize(int capacity) {
            epochMillis = Arrays.copyOf(epochMillis, capacity);
            flags = Arrays.copyOf(flags, capacity);
            Arrays.setAll(values, column -> Arrays.copyOf(values[column], capacity));
        }

        Parsed finish() {
            resize(size);
            Records records = Records.at(epochMillis, flags);
            for (int column = 0; column < fields.length; column++) {
                records = records.with(names.get(column), values[column]);
            }
            return new Parsed(records, lines, faults);
        }
    }
}
