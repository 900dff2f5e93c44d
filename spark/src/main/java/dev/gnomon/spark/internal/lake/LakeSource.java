package dev.gnomon.spark.internal.lake;

import dev.gnomon.datasets.internal.read.Source;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.Path;

/** A data file that was found in a folder of a Hadoop file system. */
public record LakeSource(Lake lake, Path path, long sizeBytes, StationSetup setup) implements Source {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public boolean named() {
        return false;
    }

    @Override
    public InputStream open() throws IOException {
        return lake.filesOf(path).open(path);
    }

    /** An executor outlives many stations, so a copy goes with the station's other ones. */
    @Override
    public java.nio.file.Path temporaryFile() throws IOException {
        return setup.temporaryFile();
    }
}
