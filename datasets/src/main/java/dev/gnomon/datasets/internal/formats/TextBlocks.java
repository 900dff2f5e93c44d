package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.read.Blocks;
import dev.gnomon.datasets.internal.read.Content;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.text.Chunks;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Reads a text file in order while workers parse the chunks ahead. */
final class TextBlocks implements Blocks {
    /** Small enough to stay in a core's cache, and to hold a day of a wide logger file. */
    private static final int CHUNK_BYTES = 240 << 10;

    private final String name;
    private final RowParser parser;
    private final Workers workers;
    private final ReadLog log;
    private final InputStream in;
    private final Chunks chunks;
    private final Deque<CompletableFuture<RowParser.Parsed>> ahead = new ArrayDeque<>();
    private long linesBefore;

    TextBlocks(Content content, RowParser parser, Workers workers, ReadLog log) {
        this.name = content.name();
        this.parser = parser;
        this.workers = workers;
        this.log = log;
        try {
            in = content.open(log::advance);
        } catch (IOException e) {
            throw TextFiles.failure("read", name, e);
        }
        chunks = new Chunks(in, name, CHUNK_BYTES);
    }

    @Override
    public @Nullable Records next() {
        try {
            readAhead();
        } catch (IOException e) {
            throw TextFiles.failure("read", name, e);
        }
        if (ahead.isEmpty()) {
            return null;
        }
        RowParser.Parsed parsed = Workers.await(ahead.removeFirst());
        for (RowParser.Fault fault : parsed.faults()) {
            log.add(
                    fault.trouble(),
                    () -> name + ", line " + (linesBefore + fault.line())
                            + (fault.detail().isEmpty() ? "" : " (" + fault.detail() + ")"));
        }
        linesBefore += parsed.lines();
        return parsed.records();
    }

    private void readAhead() throws IOException {
        while (ahead.size() < Math.min(2 * workers.threads() - 1, 16)) {
            Chunks.Chunk chunk = chunks.next();
            if (chunk == null) {
                return;
            }
            // Nothing is gained by handing over a chunk that would be waited for at once.
            boolean only = chunks.ended() && ahead.isEmpty();
            ahead.add(CompletableFuture.supplyAsync(() -> parser.parse(chunk), only ? Runnable::run : workers));
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw TextFiles.failure("read", name, e);
        }
    }
}
