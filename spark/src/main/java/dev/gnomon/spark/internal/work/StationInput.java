package dev.gnomon.spark.internal.work;

import dev.gnomon.datasets.internal.read.Source;
import dev.gnomon.spark.internal.lake.StationSetup;
import java.util.List;

/** A station's data, within the task that reads it. */
public interface StationInput extends AutoCloseable {
    /** Returns the station's name. */
    String station();

    /** Returns its data files, leaving out those that its station file names. */
    List<Source> sources(StationSetup setup);

    @Override
    default void close() {}
}
