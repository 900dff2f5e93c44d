package dev.gnomon.cli.internal.data;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.internal.Period;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how data files are understood. What other commands refuse as ambiguous is a warning here. */
@Command(
        description = "Show what is understood of data files, and draft a station file.",
        footer = "%nExample:%n  gnomon inspect logger-files/ --output logger-files/station.toml")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class InspectCommand implements Runnable {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Data files, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the draft station file here. An existing file is never replaced.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        if (output != null && Files.isRegularFile(output)) {
            throw new InputException(output + " exists, and may hold your own settings; give the draft another name");
        }
        Station station = stationOptions.station(inputs.get(0), console);
        StationData data =
                new StationData(inputs, new Request(station, Columns.MEASURED, List.of(), false, true), console);
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            Findings findings = data.read(workers, series -> {
                Period period = stationOptions.period(series.zone());
                Coverage coverage =
                        new Coverage(series, List.copyOf(data.archive().columns()));
                series.forEach(block -> coverage.add(period.clip(block)));
                if (coverage.rows() == 0) {
                    throw new InputException("no record lies between --from and --to; widen the period");
                }
                return new Findings(data.archive(), coverage, series.log().notes());
            });
            String draft = StationDraft.of(data.archive(), findings.coverage().timing());
            if (json) {
                console.out()
                        .print(findings.toJson()
                                .with("warnings", console.warnings())
                                .with("station_file", draft));
            } else {
                console.out().print(Console.printable(findings.toText() + (output == null ? "\n" + draft : "")));
            }
            if (output != null) {
                OutputFile.writeText(output, draft);
                console.say("Wrote " + output);
            }
        }
    }
}
