package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.TextFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written aside and renamed on {@link #commit}, so that a failed or killed run leaves the old one whole. */
public final class OutputFile implements AutoCloseable {
    private final Path name;
    private final Path target;
    private final Path aside;
    private final OutputStream out;

    /** Starts a file. A device or a pipe cannot be renamed over, and is written directly. */
    public OutputFile(Path file) {
        name = file;
        if (Files.isDirectory(file)) {
            throw new InputException("the output " + file + " is a folder; give a file name");
        }
        try {
            target = Files.isRegularFile(file) ? file.toRealPath() : file;
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                aside = target;
                out = Files.newOutputStream(target);
            } else {
                aside = target.resolveSibling(".gnomon-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
                out = Files.newOutputStream(aside, StandardOpenOption.CREATE_NEW);
                aside.toFile().deleteOnExit();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes a whole text file. */
    public static void writeText(Path file, String text) {
        try (OutputFile output = new OutputFile(file)) {
            byte[] bytes = text.getBytes(UTF_8);
            output.write(bytes, bytes.length);
            output.commit();
        }
    }

    /** Refuses an output that is one of the inputs, under any name. */
    public static void refuseAmong(Path output, Collection<Path> inputs) {
        if (!Files.exists(output)) {
            return;
        }
        for (Path input : inputs) {
            try {
                if (Files.isSameFile(input, output)) {
                    throw new InputException(
                            "the output " + output + " is also an input; give the output another name");
                }
            } catch (IOException e) {
                throw TextFiles.failure("read", input.toString(), e);
            }
        }
    }

    /** Returns the stream, for libraries that want one. Pass what it throws to {@link #failure}. */
    public OutputStream stream() {
        return out;
    }

    /** Appends the start of an array. */
    public void write(byte[] bytes, int length) {
        try {
            out.write(bytes, 0, length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Puts the finished file in its place. */
    public void commit() {
        try {
            out.close();
            if (!aside.equals(target)) {
                Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Words a failure to write this file. */
    public InputException failure(IOException cause) {
        return TextFiles.failure("write", name.toString(), cause);
    }

    /** Throws away whatever was not committed. */
    @Override
    public void close() {
        try {
            try {
                out.close();
            } finally {
                if (!aside.equals(target)) {
                    Files.deleteIfExists(aside);
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
