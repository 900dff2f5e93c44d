package dev.gnomon.spark.internal.input;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.read.Source;
import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.lake.LakeSource;
import dev.gnomon.spark.internal.lake.StationSetup;
import dev.gnomon.spark.internal.work.StationInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** A folder for each station. The driver lists the folders, and each station's task its files. */
public final class StationFolders {
    private StationFolders() {}

    /** Returns the stations in a folder, or the named ones, a task each. */
    public static JavaRDD<StationInput> read(JavaSparkContext spark, Lake lake, Path root, Set<String> only) {
        List<String> found = lake.list(root).stream()
                .filter(FileStatus::isDirectory)
                .map(folder -> folder.getPath().getName())
                .filter(name -> !Tables.isHidden(name))
                .toList();
        if (found.isEmpty()) {
            throw new InputException(root + " has no folders; give the folder that holds one for each station");
        }
        // An ArrayList of strings, because the cluster's serializer carries it to the tasks.
        List<String> names = new ArrayList<>(only.isEmpty() ? found : only);
        return spark.parallelize(names, names.size()).map(name -> new Folder(lake, root, name));
    }

    private record Folder(Lake lake, Path root, String station) implements StationInput {
        @Override
        public List<Source> sources(StationSetup setup) {
            return lake.dataFiles(Lake.child(root, station), name -> true).stream()
                    .filter(file -> !setup.uses(file.getPath()))
                    .<Source>map(file -> new LakeSource(lake, file.getPath(), file.getLen(), setup))
                    .toList();
        }
    }
}
