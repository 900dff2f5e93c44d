package dev.gnomon.cli.internal.data;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.datasets.internal.write.SeriesWriter;
import dev.gnomon.internal.Names;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.Period;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes any data files as one clean table. */
@Command(
        description = "Write the recognised columns under their standard names and units.",
        footer = "%nExample:%n  gnomon convert logger-files/ --zone +01:00 --output clean.csv")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class ConvertCommand implements Runnable {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Data files, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The table: CSV, or by its extension .csv.gz or .parquet.")
    private Path output;

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        Station station = stationOptions.station(inputs.get(0), console);
        StationData data = new StationData(inputs, new Request(station, Columns.MEASURED, List.of(), false), console);
        data.protectFrom(output);
        List<String> names = Columns.MEASURED.stream()
                .filter(data.archive().columns()::contains)
                .toList();
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            Coverage coverage = data.read(workers, series -> convert(series, names, workers));
            Label label = data.station().clock().label();
            if (label != null && label != Label.END) {
                console.say("note: the stamps mark the " + Names.of(label) + " of their intervals, which " + output
                        + " cannot say; read it with --label " + Names.of(label));
            }
            console.say("Converted " + Console.count(coverage.rows()) + " records, " + coverage.first() + " to "
                    + coverage.last() + ": " + String.join(", ", names) + ".");
            console.say("Wrote " + output);
        }
    }

    private Coverage convert(Series series, List<String> names, Workers workers) {
        Period period = stationOptions.period(series.zone());
        Coverage coverage = new Coverage(series, List.of());
        List<OutputColumn> columns = names.stream().map(OutputColumn::asRead).toList();
        try (SeriesWriter writer = SeriesWriter.create(output, series.zone(), columns, workers)) {
            series.forEach(block -> {
                Records wanted = period.clip(block);
                coverage.add(wanted);
                writer.write(wanted);
            });
            if (coverage.rows() == 0) {
                throw new InputException("no record lies between --from and --to; widen the period");
            }
            writer.commit();
        }
        return coverage;
    }
}
