package dev.gnomon.benchmarks.internal;

import dev.gnomon.correction.Corrector;
import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.read.LocalSource;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.datasets.internal.write.SeriesWriter;
import dev.gnomon.datasets.internal.write.SimulatedMidc;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** Reading a 26-column MIDC file and writing a result, on one thread, per row. */
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class FileBenchmark extends Suite {
    private static final int ROWS = 30 * SimulatedStation.DAY;
    private static final List<OutputColumn> COLUMNS =
            List.of(OutputColumn.of("ghi"), OutputColumn.of("dni"), OutputColumn.of("dhi"), OutputColumn.FLAGS);

    private final Workers workers = new Workers(1);
    private Path file;
    private Archive archive;
    private Records results;

    @Setup
    public void setUp() throws IOException {
        Records readings = SimulatedStation.minutes(ROWS, SimulatedStation.CLOUDINESS);
        results = Corrector.correct(SimulatedStation.SETTINGS, readings);
        file = Files.createTempFile("gnomon", ".csv");
        try (SeriesWriter writer = SimulatedMidc.create(file, SimulatedStation.SITE, workers)) {
            writer.write(readings);
            writer.commit();
        }
        Request request = new Request(Station.UNKNOWN, Corrector.INPUTS, List.of("ghi", "dhi"), true);
        archive = Archive.open(LocalSource.find(List.of(file), List.of()), request, bytes -> {});
    }

    @TearDown
    public void tearDown() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public Object read(Blackhole blocks) {
        return archive.read(workers, series -> {
            series.forEach(blocks::consume);
            return series;
        });
    }

    /** The file is not committed, so it is removed before the disk sees it. */
    @Benchmark
    @OperationsPerInvocation(ROWS)
    public void write() {
        try (SeriesWriter writer = SeriesWriter.create(file, ZoneOffset.UTC, COLUMNS, workers)) {
            writer.write(results);
        }
    }
}
