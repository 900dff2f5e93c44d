package dev.gnomon.datasets.internal.read;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts files that are out of order: sorted runs go to a temporary file, and are merged from there. */
final class ExternalSort implements Blocks {
    private static final int VALUES_PER_RUN = 2_000_000;
    private static final int ROWS_PER_PAGE = 2048;
    private static final String SPILL = "a temporary file for sorting (set java.io.tmpdir to move it)";

    private final List<DataFile> files;
    private final Workers workers;
    private final ReadLog log;
    private final FileChannel spill;
    private final List<Merge.Run> runs = new ArrayList<>();
    private @Nullable Merge merge;

    private record Page(long position, int rows, List<String> names) {
        int sizeBytes() {
            return rows * (2 + names.size()) * Long.BYTES;
        }
    }

    private ExternalSort(List<DataFile> files, Workers workers, ReadLog log) throws IOException {
        this.files = files;
        this.workers = workers;
        this.log = log;
        spill = FileChannel.open(Files.createTempFile("gnomon", ".sort"), READ, WRITE, DELETE_ON_CLOSE);
    }

    static Blocks of(List<DataFile> files, Workers workers, ReadLog log) {
        log.note(TimeOrder.SORTED);
        try {
            return new ExternalSort(files, workers, log);
        } catch (IOException e) {
            throw TextFiles.failure("write", SPILL, e);
        }
    }

    @Override
    public @Nullable Records next() {
        if (merge == null) {
            spillAll();
            merge = new Merge(runs, Integer.MAX_VALUE, log);
        }
        return merge.next();
    }

    private void spillAll() {
        List<Records> run = new ArrayList<>();
        long values = 0;
        for (DataFile file : files) {
            try (Blocks blocks = file.opener().open(workers, log)) {
                for (Records block = blocks.next(); block != null; block = blocks.next()) {
                    run.add(block);
                    values += block.size() * (2L + block.names().size());
                    if (values >= VALUES_PER_RUN) {
                        spill(run);
                        values = 0;
                    }
                }
            }
        }
        spill(run);
    }

    private void spill(List<Records> blocks) {
        Records run = TimeOrder.sorted(Records.concat(blocks));
        blocks.clear();
        List<Page> pages = new ArrayList<>();
        for (int from = 0; from < run.size(); from += ROWS_PER_PAGE) {
            pages.add(write(run.slice(from, Math.min(from + ROWS_PER_PAGE, run.size()))));
        }
        if (!pages.isEmpty()) {
            runs.add(new Merge.Run(runs.size(), run.epochMillis()[0], () -> new Pages(pages.iterator())));
        }
    }

    private Page write(Records rows) {
        try {
            Page page = new Page(spill.position(), rows.size(), List.copyOf(rows.names()));
            ByteBuffer bytes = ByteBuffer.allocate(page.sizeBytes());
            bytes.asLongBuffer().put(rows.epochMillis()).put(rows.flags());
            for (int i = 0; i < page.names().size(); i++) {
                bytes.asDoubleBuffer()
                        .put((2 + i) * rows.size(), rows.column(page.names().get(i)));
            }
            while (bytes.hasRemaining()) {
                spill.write(bytes);
            }
            return page;
        } catch (IOException e) {
            throw TextFiles.failure("write", SPILL, e);
        }
    }

    private Records read(Page page) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(page.sizeBytes());
        while (bytes.hasRemaining()) {
            if (spill.read(bytes, page.position() + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        Records rows = Records.at(new long[page.rows()]);
        bytes.flip().asLongBuffer().get(rows.epochMillis()).get(rows.flags());
        for (int i = 0; i < page.names().size(); i++) {
            double[] values = new double[page.rows()];
            bytes.asDoubleBuffer().get((2 + i) * page.rows(), values);
            rows = rows.with(page.names().get(i), values);
        }
        return rows;
    }

    @Override
    public void close() {
        try {
            spill.close();
        } catch (IOException e) {
            throw TextFiles.failure("remove", SPILL, e);
        }
    }

    private final class Pages implements Blocks {
        private final Iterator<Page> pages;

        Pages(Iterator<Page> pages) {
            this.pages = pages;
        }

        @Override
        public @Nullable Records next() {
            try {
                return pages.hasNext() ? read(pages.next()) : null;
            } catch (IOException e) {
                throw TextFiles.failure("read", SPILL, e);
            }
        }

        @Override
        public void close() {}
    }
}
