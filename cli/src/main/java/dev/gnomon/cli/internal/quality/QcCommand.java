package dev.gnomon.cli.internal.quality;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.EngineOptions;
import dev.gnomon.cli.internal.LogbookOptions;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.datasets.internal.write.SeriesWriter;
import dev.gnomon.internal.Workers;
import dev.gnomon.quality.QualityControl;
import dev.gnomon.series.internal.Period;
import dev.gnomon.sun.Site;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests every record of an archive. */
@Command(
        description = "Run the quality tests on each record, and count what passes and fails.",
        footer = "%nExample:%n  gnomon qc logger-files/ --output flags.csv --report quality.html")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class QcCommand implements Runnable {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Data files, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The flags, and a column for each test: 1 failed, 0 passed, empty not applicable.")
    private Path output;

    @Option(names = "--json", description = "Also print the counts as JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final LogbookOptions logbook = new LogbookOptions();

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    @Mixin
    private final EngineOptions engine = new EngineOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        try (Workers workers = engine.workers(console)) {
            Station station = stationOptions.station(inputs.get(0), console);
            StationData data =
                    new StationData(inputs, new Request(station, QualityControl.INPUTS, List.of(), false), console);
            Site site = data.requireSite();
            data.protectFrom(output);
            report.protect(data, output);
            report.protect(logbook.files(console).toArray(Path[]::new));
            OutputFile.refuseAmong(output, logbook.files(console));
            QcRun run = data.read(workers, series -> check(data, site, series, workers));
            run.summary().forEach(console::say);
            console.say("Wrote " + output);
            if (json) {
                console.out().print(run.toJson().with("warnings", console.warnings()));
            }
            report.write(
                    console,
                    () -> run.page(data.station().place().name())
                            .setting(
                                    "inputs",
                                    data.archive().files().stream()
                                            .map(file -> file.source().name())
                                            .toList()));
        }
    }

    private QcRun check(StationData data, Site site, Series series, Workers workers) {
        Period period = stationOptions.period(series.zone());
        QcRun run = new QcRun(
                site,
                series,
                logbook.read(series.zone(), console),
                data.archive().columns(),
                report.wanted());
        Period context = period.widen(Duration.ofDays(1));
        try (SeriesWriter writer = SeriesWriter.create(output, series.zone(), run.columns(), workers)) {
            series.forEach(block -> writer.write(run.accept(context.clip(block), period)));
            writer.write(run.finish(period));
            if (run.rows() == 0) {
                throw new InputException("no record lies between --from and --to; widen the period");
            }
            writer.commit();
        }
        return run;
    }
}
