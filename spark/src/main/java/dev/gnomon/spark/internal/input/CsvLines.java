package dev.gnomon.spark.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.datasets.internal.write.TextBuffer;
import dev.gnomon.spark.internal.lake.Lake;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.LineRecordReader;
import org.jspecify.annotations.Nullable;

/** A stretch of a CSV file. Lines pass on as they are, so that a bad one is judged as the command line judges it. */
final class CsvLines implements StationRuns.Rows, AutoCloseable {
    private static final byte[] DELIMITERS = {',', ';', '\t'};

    private final Path file;
    private final LineRecordReader reader;
    private final LongWritable offset = new LongWritable();
    private final Text text = new Text();
    private final StationRuns.Origin origin;
    private final @Nullable String stationOfFile;
    private byte delimiter = ',';
    private int stationField = -1;
    private byte[] line = {};
    private String station = "";

    CsvLines(Lake lake, Path file, long start, long length) {
        this.file = file;
        String header = lake.attempt("read", file, files -> {
            try (LineRecordReader first = open(lake, file, 0, length)) {
                return first.next(offset, text) ? text.toString() : "";
            }
        });
        origin = new StationRuns.Origin(file.toString(), start, (header + "\n").getBytes(UTF_8));
        stationOfFile = Tables.stationInPath(file);
        findStation(header);
        reader = lake.attempt("read", file, files -> open(lake, file, start, length));
    }

    private static LineRecordReader open(Lake lake, Path file, long start, long length) throws IOException {
        return new LineRecordReader(lake.configuration(), new FileSplit(file, start, length, new String[0]));
    }

    private void findStation(String header) {
        for (byte candidate : DELIMITERS) {
            List<String> names = Line.split(header, candidate);
            for (int field = 0; field < names.size(); field++) {
                if (names.get(field).equalsIgnoreCase(Tables.STATION)) {
                    delimiter = candidate;
                    stationField = field;
                    return;
                }
            }
        }
        if (stationOfFile == null) {
            throw new InputException(file + " has no station column; name one on its first line");
        }
    }

    @Override
    public boolean advance() {
        try {
            while (reader.next(offset, text)) {
                if (offset.get() > 0 && readLine()) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw TextFiles.failure("read", file.toString(), e);
        }
    }

    /** Tells whether the line is a row: not blank, and not the header again where two files were joined. */
    private boolean readLine() {
        int length = text.getLength() + 1;
        if (line.length < length + Line.PADDING) {
            line = new byte[2 * length + Line.PADDING];
        }
        System.arraycopy(text.getBytes(), 0, line, 0, length - 1);
        line[length - 1] = '\n';
        Line cells = new Line(line, 0, length, delimiter);
        cells.advance();
        if (stationOfFile != null) {
            station = stationOfFile;
        } else {
            station = stationField < cells.fields() ? cells.text(stationField) : "";
        }
        return !cells.isBlank() && !Arrays.equals(line, 0, length, origin.header(), 0, origin.header().length);
    }

    @Override
    public StationRuns.Origin origin() {
        return origin;
    }

    @Override
    public String station() {
        return station;
    }

    @Override
    public void writeTo(TextBuffer lines) {
        lines.add(Arrays.copyOf(line, text.getLength() + 1));
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
