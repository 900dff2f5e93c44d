package dev.gnomon.spark.internal.lake;

import dev.gnomon.datasets.internal.read.Formats;
import dev.gnomon.datasets.internal.text.TextFiles;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** The cluster's file systems, as the driver and every task reach them. A failure is an InputException. */
public final class Lake implements Serializable {
    private static final long serialVersionUID = 1;

    private final Broadcast<SerializableConfiguration> configuration;

    /** Work on a file system. */
    public interface Access<T> {
        /** Does the work. */
        T apply(FileSystem files) throws IOException;
    }

    /** Shares a configuration with the executors. */
    public Lake(JavaSparkContext spark, Configuration configuration) {
        this.configuration = spark.broadcast(new SerializableConfiguration(configuration));
    }

    /** Returns a file in a folder. Hadoop's own constructor would take a colon in the name for a scheme. */
    public static Path child(Path folder, String relativeName) {
        return new Path(
                folder, new Path(null, null, relativeName.startsWith("/") ? relativeName : "./" + relativeName));
    }

    /** Returns Hadoop's settings, which must not be changed. */
    public Configuration configuration() {
        return configuration.value().value();
    }

    /** Returns a path's file system; the local one without the checksum files that Hadoop would add and demand. */
    public FileSystem filesOf(Path path) throws IOException {
        FileSystem files = path.getFileSystem(configuration());
        return files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
    }

    /** Does work on a path's file system, and words its failure with a verb such as "read". */
    public <T> T attempt(String verb, Path path, Access<T> work) {
        try {
            return work.apply(filesOf(path));
        } catch (FileNotFoundException e) {
            throw TextFiles.failure(verb, path.toString(), new NoSuchFileException(path.toString()));
        } catch (IOException e) {
            throw TextFiles.failure(verb, path.toString(), e);
        }
    }

    /** Returns a path in full, so that it means the same to an executor in another working folder. */
    public Path qualify(Path path) {
        return attempt("reach", path, files -> files.makeQualified(path));
    }

    /** Tells whether a file or folder exists. */
    public boolean exists(Path path) {
        return attempt("read", path, files -> files.exists(path));
    }

    /** Refuses a path at which there is nothing. */
    public void requireExisting(Path path) {
        attempt("read", path, files -> files.getFileStatus(path));
    }

    /** Returns what a folder holds, by name, or the file itself. */
    public List<FileStatus> list(Path path) {
        return attempt(
                "read",
                path,
                files -> Arrays.stream(files.listStatus(path)).sorted().toList());
    }

    /** Returns the files in and below a folder that may hold data, entering only what has a wanted name. */
    public List<FileStatus> dataFiles(Path folder, Predicate<String> wanted) {
        List<FileStatus> found = new ArrayList<>();
        for (FileStatus entry : list(folder)) {
            String name = entry.getPath().getName();
            if (wanted.test(name) && Formats.mayHoldData(entry.isDirectory() ? name + "/" : name)) {
                found.addAll(entry.isDirectory() ? dataFiles(entry.getPath(), wanted) : List.of(entry));
            }
        }
        return found;
    }
}
