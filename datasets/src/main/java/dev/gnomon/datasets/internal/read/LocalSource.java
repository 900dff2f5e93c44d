package dev.gnomon.datasets.internal.read;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A data file on this computer. */
public record LocalSource(Path path, long sizeBytes, boolean named) implements Source {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(path);
    }

    /** Lists the named files and those in the named folders, each once, leaving out the station's own files. */
    public static List<Source> find(List<Path> inputs, List<Path> stationFiles) {
        List<Source> sources = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path input : inputs) {
            try {
                for (Path file : stationFiles) {
                    seen.add(file.toRealPath());
                }
                boolean named = !Files.isDirectory(input);
                for (Path file : named ? List.of(input) : filesIn(input)) {
                    if (Files.exists(file) && !Files.isRegularFile(file)) {
                        throw new InputException(file
                                + " is a pipe or a device, which cannot be read twice; save its data to a file first");
                    }
                    if (seen.add(file.toRealPath())) {
                        sources.add(new LocalSource(file, Files.size(file), named));
                    }
                }
            } catch (IOException e) {
                throw TextFiles.failure("read", input.toString(), e);
            }
        }
        return sources;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return walk.filter(Files::isRegularFile)
                    .filter(file -> Formats.mayHoldData(folder.relativize(file).toString()))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
