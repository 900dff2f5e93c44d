package dev.gnomon.datasets.internal.formats;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.read.Blocks;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.text.Chunks;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.datasets.internal.time.RepeatedHour;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Reads a table in order while workers parse the chunks ahead. */
final class TextBlocks implements Blocks {
    /** Small enough to stay in a core's cache, and to hold a day of a wide logger file. */
    static final int CHUNK_BYTES = 240 << 10;

    private static final int MOST_CHANGES = 100;

    private record Task(Chunks.Chunk chunk, CompletableFuture<RowParser.Parsed> parsed) {}

    private final Reading first;
    private final Workers workers;
    private final ReadLog log;
    private final InputStream in;
    private final Chunks chunks;
    private final @Nullable RepeatedHour repeatedHour;
    private final Deque<Task> ahead = new ArrayDeque<>();
    private Reading reading;
    private boolean started;
    private long linesBefore;
    private int changes;

    /** Opens a table. With {@code onWallClock}, its stamps have no offsets of their own. */
    TextBlocks(Reading reading, boolean onWallClock, int chunkBytes, Workers workers, ReadLog log) {
        this.first = reading;
        this.reading = reading;
        this.workers = workers;
        this.log = log;
        try {
            in = reading.sheet().content().open(log::advance);
        } catch (IOException e) {
            throw TextFiles.failure("read", reading.name(), e);
        }
        chunks = new Chunks(in, reading.name(), chunkBytes);
        ZoneId zone = reading.zone();
        repeatedHour = onWallClock && zone != null && !zone.getRules().isFixedOffset() ? new RepeatedHour(zone) : null;
        linesBefore = reading.sheet().topLines();
    }

    @Override
    public @Nullable Records next() {
        try {
            readAhead();
        } catch (IOException e) {
            throw TextFiles.failure("read", reading.name(), e);
        }
        Records block = ahead.isEmpty() ? null : take();
        return repeatedHour == null ? block : repeatedHour.settle(block);
    }

    private Records take() {
        RowParser.Parsed parsed = Workers.await(ahead.removeFirst().parsed());
        for (RowParser.Fault fault : parsed.faults()) {
            log.add(
                    fault.trouble(),
                    () -> reading.name() + ", line " + (linesBefore + fault.line())
                            + (fault.detail().isEmpty() ? "" : " (" + fault.detail() + ")"));
        }
        linesBefore += parsed.lines();
        if (parsed.change() != null) {
            follow(parsed.change());
        }
        return parsed.records();
    }

    /** What was parsed ahead was parsed with the old columns, and is parsed again. */
    private void follow(RowParser.Change change) {
        if (++changes > MOST_CHANGES) {
            throw new InputException("the columns of " + reading.name() + " change more than the limit of "
                    + MOST_CHANGES + " times; keep its downloads as separate files");
        }
        reading = first.under(change.header(), linesBefore + 1, log);
        List<Task> stale = new ArrayList<>(ahead);
        ahead.clear();
        submit(change.rest());
        for (Task task : stale) {
            submit(task.chunk());
        }
    }

    private void readAhead() throws IOException {
        if (!started) {
            started = true;
            in.readNBytes(reading.sheet().top().length);
        }
        while (ahead.size() < Math.min(2 * workers.threads() - 1, 16)) {
            Chunks.Chunk chunk = chunks.next();
            if (chunk == null) {
                return;
            }
            submit(chunk);
        }
    }

    private void submit(Chunks.Chunk chunk) {
        Reading now = reading;
        // Nothing is gained by handing over a chunk that would be waited for at once.
        boolean only = chunks.ended() && ahead.isEmpty();
        ahead.add(new Task(
                chunk,
                CompletableFuture.supplyAsync(() -> RowParser.parse(now, chunk), only ? Runnable::run : workers)));
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw TextFiles.failure("read", reading.name(), e);
        }
    }
}
