package dev.gnomon.cli.internal.instrument;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.datasets.internal.write.SeriesWriter;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads some columns of a station and writes others that it derives from them. */
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
abstract class Derivation implements Runnable {
    private static final double FIT_ZENITH_DEG = 85;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Data files, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The result.")
    private Path output;

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    @Mixin
    final Console console = new Console();

    /** Checks the flags, and returns the columns that every file must have. */
    abstract List<String> needed();

    /** Returns the columns that are used where they are there. */
    List<String> optional() {
        return List.of();
    }

    /** Tells whether nothing can be derived without the sun. */
    boolean needsSite() {
        return false;
    }

    /** Returns the derived columns. The readings have {@link Columns#ZENITH} if the site is known. */
    abstract Records derive(Records readings);

    @Override
    public final void run() {
        List<String> needed = needed();
        List<String> columns =
                Stream.concat(needed.stream(), optional().stream()).distinct().toList();
        Request request = new Request(stationOptions.station(inputs.get(0), console), columns, List.of(), false);
        StationData data = new StationData(inputs, request, console);
        for (String column : needed) {
            if (!data.archive().columns().contains(column)) {
                throw new InputException(
                        "no input has a column \"" + column + "\"; 'gnomon inspect' lists those it has");
            }
        }
        data.protectFrom(output);
        Site site = needsSite()
                ? data.station().place().requireSite()
                : data.station().place().site();
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            Records written = data.read(workers, series -> write(series, site, workers));
            console.say("Wrote " + String.join(", ", written.names()) + " for " + Console.count(written.size())
                    + " records to " + output);
        }
    }

    private Records write(Series series, @Nullable Site site, Workers workers) {
        Records readings = stationOptions.period(series.zone()).clip(series.readAll());
        if (readings.size() == 0) {
            throw new InputException("no record lies between --from and --to; widen the period");
        }
        if (site != null) {
            SunTrack sun =
                    SunTrack.of(site, readings.epochMillis(), series.timing().toMiddleMillis());
            readings = readings.with(Columns.ZENITH, sun.zenithDeg());
        }
        Records derived = derive(readings);
        List<OutputColumn> columns = new ArrayList<>();
        derived.names()
                .forEach(name -> columns.add(
                        name.contains("share") ? new OutputColumn.Decimal(name, 5) : OutputColumn.of(name)));
        columns.add(OutputColumn.FLAGS);
        try (SeriesWriter writer = SeriesWriter.create(output, series.zone(), columns, workers)) {
            writer.write(derived);
            writer.commit();
        }
        return derived;
    }

    /** Starts a result on the readings' stamps. */
    static Records emptyLike(Records readings) {
        return Records.at(readings.epochMillis(), readings.flags());
    }

    static double[] column(Records records, IntToDoubleFunction valueOfRow) {
        double[] values = new double[records.size()];
        Arrays.setAll(values, valueOfRow);
        return values;
    }

    /** Returns a reference for a fit: missing under a low sun, where the site is known. */
    static double[] forFit(Records readings, String reference) {
        double[] values = readings.column(reference);
        double[] zenithDeg = readings.column(Columns.ZENITH);
        return column(readings, row -> zenithDeg[row] > FIT_ZENITH_DEG ? Double.NaN : values[row]);
    }
}
