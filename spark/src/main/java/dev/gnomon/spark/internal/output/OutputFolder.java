package dev.gnomon.spark.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.InputException;
import dev.gnomon.spark.internal.lake.Lake;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.jspecify.annotations.Nullable;

/** The layout of a job's output. Each change to it can be made again, or by two attempts at once, with no harm. */
public record OutputFolder(Lake lake, Path root) implements Serializable {
    static final String CORRECTED = "corrected";
    static final String SUMMARY = "summary";

    private static final String STAGING = "_staging";
    private static final String MARKER = "gnomon.toml";
    private static final int FORMAT_VERSION = 1;
    private static final Pattern VERSION = Pattern.compile("(?m)^format_version *= *(\\d{1,9})\\s*$");
    private static final int LONGEST_FOLDER_NAME = 200;

    /** Refuses a folder that overlaps an input, or holds tables that this version did not write; then marks it. */
    public void claim(Path... inputs) {
        for (Path input : inputs) {
            if (contains(input, root)
                    || List.of(CORRECTED, SUMMARY, STAGING).stream()
                            .anyMatch(table -> contains(new Path(root, table), input))) {
                throw new InputException(
                        "the output " + root + " overlaps the input " + input + "; give a folder of its own");
            }
        }
        Path marker = new Path(root, MARKER);
        if (lake.exists(marker)) {
            requireVersion(marker);
        } else if (lake.exists(new Path(root, CORRECTED)) || lake.exists(new Path(root, SUMMARY))) {
            throw new InputException(root + " has a table " + CORRECTED + " or " + SUMMARY
                    + " that is not Gnomon's; give another output");
        } else {
            lake.attempt("write", marker, files -> mark(files, marker));
        }
    }

    private static boolean contains(Path folder, @Nullable Path path) {
        return path != null && (path.equals(folder) || contains(folder, path.getParent()));
    }

    private static Path mark(FileSystem files, Path marker) throws IOException {
        try (OutputStream out = files.create(marker)) {
            out.write(("# The tables beside this file are written by Gnomon's Spark job.\nformat_version = "
                            + FORMAT_VERSION + "\n")
                    .getBytes(UTF_8));
        }
        return marker;
    }

    private void requireVersion(Path marker) {
        Matcher version = VERSION.matcher(lake.attempt("read", marker, files -> {
            try (InputStream in = files.open(marker)) {
                return new String(in.readNBytes(4096), UTF_8);
            }
        }));
        if (!version.find()) {
            throw new InputException(marker + " has no format_version; give another output");
        }
        if (Integer.parseInt(version.group(1)) > FORMAT_VERSION) {
            throw new InputException(marker + ": format_version " + version.group(1)
                    + " is newer than this Gnomon writes; upgrade Gnomon, or give another output");
        }
    }

    Path staging(String runName) {
        return new Path(new Path(root, STAGING), runName);
    }

    /** Returns the folder of a station's year in a table; with no year, that of the station's failure. */
    Path partition(String table, String station, @Nullable Integer year) {
        String name = ExternalCatalogUtils.getPartitionPathString("station", station);
        if (year == null && name.getBytes(UTF_8).length > LONGEST_FOLDER_NAME) {
            // Only a garbled cell is so long, and it must not stop the other stations.
            name = "station=garbled-" + Integer.toHexString(station.hashCode());
        }
        return Lake.child(
                Lake.child(new Path(root, table), name),
                ExternalCatalogUtils.getPartitionPathString("year", year == null ? "" : year.toString()));
    }

    /** Removes all from a partition but the files with these names. */
    void clear(Path partition, Set<String> kept) throws IOException {
        FileSystem files = lake.filesOf(partition);
        if (files.exists(partition)) {
            for (FileStatus file : files.listStatus(partition)) {
                if (!kept.contains(file.getPath().getName())) {
                    remove(file.getPath());
                }
            }
        }
    }

    /** Moves staged files into a partition under their new names, unless another attempt has. */
    void fill(Path partition, Map<String, Path> staged) throws IOException {
        FileSystem files = lake.filesOf(partition);
        files.mkdirs(partition);
        for (Map.Entry<String, Path> file : staged.entrySet()) {
            Path target = new Path(partition, file.getKey());
            if (!files.exists(target) && !files.rename(file.getValue(), target) && !files.exists(target)) {
                throw new IOException("cannot move " + file.getValue() + " to " + target);
            }
        }
    }

    void remove(Path path) throws IOException {
        FileSystem files = lake.filesOf(path);
        if (!files.delete(path, true) && files.exists(path)) {
            throw new IOException("cannot remove " + path);
        }
    }
}
