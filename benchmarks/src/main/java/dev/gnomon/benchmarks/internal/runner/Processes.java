package dev.gnomon.benchmarks.internal.runner;

import dev.gnomon.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;

/** Runs and times whole programs in a scratch folder. */
final class Processes {
    private final Path folder;

    Processes(Path folder) {
        this.folder = folder;
    }

    /** Returns a program's wall time, or nothing if it is not installed or fails. */
    OptionalDouble trySeconds(Map<String, String> environment, Object... command) {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile());
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        try {
            return builder.start().waitFor() == 0
                    ? OptionalDouble.of((System.nanoTime() - start) / 1e9)
                    : OptionalDouble.empty();
        } catch (IOException e) {
            return OptionalDouble.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Returns the wall time of a program that must succeed. */
    double seconds(Map<String, String> environment, Object... command) {
        return trySeconds(environment, command)
                .orElseThrow(() -> new InputException(command[0] + " failed: " + read("output.txt")));
    }

    void delete(String name) {
        try {
            Files.deleteIfExists(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a file in the folder; {@code output.txt} has what the last program printed. */
    String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
