package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.columns.Channel;
import dev.gnomon.datasets.internal.read.ReadLog.Trouble;
import dev.gnomon.datasets.internal.text.Chunks;
import dev.gnomon.datasets.internal.text.DecimalMark;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.time.Stamps;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one chunk of delimited lines into records. */
final class RowParser {
    /** A trouble on a line, counted from 1 within its chunk. */
    record Fault(Trouble trouble, int line, String detail) {}

    /** A header with other columns, and the rest of the chunk below it, which was left unread. */
    record Change(List<String> header, Chunks.Chunk rest) {}

    record Parsed(
            Records records,
            int lines,
            List<Fault> faults,
            @Nullable Change change) {}

    private final Reading reading;
    private final Layout layout;
    private final Stamps stamps;
    private final int[] fields;
    private final int leastFields;
    private final int mostFields;
    private final int array;
    private final boolean decimalCommas;
    private final List<Fault> faults = new ArrayList<>();
    private final double[][] values;
    private long[] epochMillis;
    private long[] flags;
    private int size;
    private int lines;
    private @Nullable OtherLines otherLines;
    private @Nullable List<String> newHeader;

    private RowParser(Reading reading, int chunkBytes) {
        this.reading = reading;
        layout = reading.layout();
        stamps = reading.stamps();
        fields = new int[reading.channels().size()];
        int least = layout.leastFields();
        for (int column = 0; column < fields.length; column++) {
            fields[column] = reading.channels().get(column).field();
            least = Math.max(least, fields[column] + (layout.badFlag() == 0 ? 1 : 2));
        }
        leastFields = least;
        mostFields = layout.mostFields();
        array = layout.array();
        decimalCommas = layout.mark() == DecimalMark.COMMA;
        int capacity = chunkBytes / (4 * mostFields + 12) + 1;
        epochMillis = new long[capacity];
        flags = new long[capacity];
        values = new double[fields.length][capacity];
    }

    static Parsed parse(Reading reading, Chunks.Chunk chunk) {
        RowParser parser = new RowParser(reading, chunk.length());
        Line line = new Line(chunk.bytes(), 0, chunk.length(), reading.layout().delimiter());
        while (parser.newHeader == null && line.advance()) {
            parser.add(line);
        }
        return parser.finish(chunk, line);
    }

    private void add(Line line) {
        if (line.fields() > mostFields && line.partAtReturns()) {
            return;
        }
        lines++;
        long stamp = stamps.readWithin(line, leastFields);
        if (stamp <= Stamps.SKIPPED || (array != 0 && line.number(0) != array)) {
            passOver(line, stamp);
            return;
        }
        if (size == epochMillis.length) {
            resize(2 * size);
        }
        epochMillis[size] = stamp;
        if (line.fields() < leastFields || (line.fields() > mostFields && overflows(line))) {
            if (otherLines().isTitle(line)) {
                return;
            }
            reject(line.fields() + " of " + layout.heading().names().size() + " fields");
        } else {
            readValues(line);
        }
        size++;
    }

    private void readValues(Line line) {
        for (int column = 0; column < fields.length; column++) {
            double value = decimalCommas ? DecimalMark.COMMA.read(line, fields[column]) : line.number(fields[column]);
            if (value == Numbers.UNREADABLE) {
                value = layout.mark().read(line, fields[column]);
                if (value == Numbers.UNREADABLE) {
                    String name = reading.channels().get(column).name();
                    if (reading.required().contains(name)) {
                        reject(name + " is not a number");
                        return;
                    }
                    faults.add(new Fault(Trouble.BAD_CELL, lines, name));
                    value = Double.NaN;
                }
            }
            values[column][size] = value;
        }
        if (layout.badFlag() != 0) {
            for (int column = 0; column < fields.length; column++) {
                if (line.number(fields[column] + 1) == layout.badFlag()) {
                    values[column][size] = Double.NaN;
                }
            }
        }
    }

    private boolean overflows(Line line) {
        for (int field = mostFields; field < line.fields(); field++) {
            if (line.end(field) > line.start(field) && !line.text(field).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void passOver(Line line, long stamp) {
        if (stamp == Stamps.SKIPPED) {
            faults.add(new Fault(Trouble.SKIPPED_HOUR, lines, ""));
        } else if (array != 0 && Double.isFinite(line.number(0)) && line.number(0) != array && line.fields() > 2) {
            faults.add(new Fault(Trouble.OTHER_ARRAY, lines, "array " + line.text(0)));
        } else if (!line.isBlank() && !otherLines().isTitle(line)) {
            newHeader = otherLines().asHeader(line);
            if (newHeader == null) {
                faults.add(new Fault(Trouble.NO_STAMP, lines, ""));
            }
        }
    }

    private OtherLines otherLines() {
        if (otherLines == null) {
            otherLines = new OtherLines(reading.sheet(), layout);
        }
        return otherLines;
    }

    private void reject(String detail) {
        faults.add(new Fault(Trouble.BAD_ROW, lines, detail));
        flags[size] = Flag.BAD_ROW.bit();
        for (double[] column : values) {
            column[size] = Double.NaN;
        }
    }

    private void resize(int capacity) {
        epochMillis = Arrays.copyOf(epochMillis, capacity);
        flags = Arrays.copyOf(flags, capacity);
        for (int column = 0; column < values.length; column++) {
            values[column] = Arrays.copyOf(values[column], capacity);
        }
    }

    private Parsed finish(Chunks.Chunk chunk, Line last) {
        resize(size);
        Records records = Records.at(epochMillis, flags);
        for (int column = 0; column < fields.length; column++) {
            Channel channel = reading.channels().get(column);
            for (double code : reading.missingCodes()) {
                for (int row = 0; row < size; row++) {
                    values[column][row] = values[column][row] == code ? Double.NaN : values[column][row];
                }
            }
            channel.standardise(values[column]);
            records = records.with(channel.name(), values[column]);
        }
        Change change = newHeader == null ? null : new Change(newHeader, chunk.from(last.end(last.fields() - 1)));
        return new Parsed(records, change == null ? lines : lines - 1, faults, change);
    }
}
