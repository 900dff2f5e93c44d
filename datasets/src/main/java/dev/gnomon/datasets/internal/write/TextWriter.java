package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;

/** Writes blocks in order while workers format those behind. A name that ends in {@code .gz} gets gzip. */
final class TextWriter implements SeriesWriter {
    private static final int MOST_PENDING = 32;

    private final OutputFile output;
    private final boolean gzip;
    private final Function<Records, TextBuffer> formatter;
    private final Workers workers;
    private final Deque<CompletableFuture<TextBuffer>> pending = new ArrayDeque<>();

    TextWriter(Path file, String header, Function<Records, TextBuffer> formatter, Workers workers) {
        this.output = new OutputFile(file);
        this.gzip = file.toString().endsWith(".gz");
        this.formatter = formatter;
        this.workers = workers;
        pending.add(CompletableFuture.completedFuture(pack(new TextBuffer((header + "\n").getBytes(UTF_8)))));
    }

    @Override
    public void write(Records block) {
        pending.add(CompletableFuture.supplyAsync(() -> pack(formatter.apply(block)), workers));
        drain(MOST_PENDING);
    }

    @Override
    public void commit() {
        drain(0);
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }

    private void drain(int mostLeft) {
        while (!pending.isEmpty()
                && (pending.size() > mostLeft || pending.getFirst().isDone())) {
            TextBuffer text = Workers.await(pending.removeFirst());
            output.write(text.bytes(), text.length());
        }
    }

    /** Gzip members may follow one another (RFC 1952), so each block is compressed on its own. */
    private TextBuffer pack(TextBuffer text) {
        if (!gzip) {
            return text;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.bytes(), 0, text.length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new TextBuffer(packed.toByteArray());
    }
}
