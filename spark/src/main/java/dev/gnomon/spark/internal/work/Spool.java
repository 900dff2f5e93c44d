package dev.gnomon.spark.internal.work;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;

/** Bytes parked in a temporary file, which goes when it is closed or its task ends. */
public final class Spool implements AutoCloseable {
    private final FileChannel file;

    /** Where some bytes are. */
    public record Ticket(long position, int length) {}

    /** Makes the file. */
    public Spool() {
        try {
            file = FileChannel.open(Files.createTempFile("gnomon", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close());
    }

    /** Parks bytes. */
    public Ticket put(byte[] bytes) {
        try {
            Ticket ticket = new Ticket(file.position(), bytes.length);
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                file.write(rest);
            }
            return ticket;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns parked bytes, as often as asked. */
    public byte[] get(Ticket ticket) {
        byte[] bytes = new byte[ticket.length()];
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                if (file.read(rest, ticket.position() + rest.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return bytes;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The executor is at fault, not the station, so the task fails and Spark tries it again. */
    private static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException("cannot use a temporary file; point java.io.tmpdir at a disk with room", cause);
    }
}
