package dev.gnomon.cli.internal.correct;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.EngineOptions;
import dev.gnomon.cli.internal.LogbookOptions;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.Method;
import dev.gnomon.datasets.internal.calibration.CorrectionPlan;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.datasets.internal.write.SeriesWriter;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.Period;
import dev.gnomon.spectrum.Kernel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Corrects an archive, file to file. */
@Command(
        description = "Correct the raw readings of a rotating shadowband irradiometer or a silicon pyranometer.",
        footer = "%nExample:%n  gnomon correct logger-files/ --output corrected.csv")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class CorrectCommand implements Runnable {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Data files, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The result. Its settings and flag counts go to FILE.json.")
    private Path output;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "physical or vigking. Default: that of the calibration, else physical.")
    private @Nullable Method method;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "A file from calibrate. Repeat it for sensors that were swapped or recalibrated.")
    private List<Path> calibrations = new ArrayList<>();

    @Option(
            names = "--rolling",
            description = "Scale each record by the gain of the 72 hours before it against a thermopile's ghi_ref.")
    private boolean rolling;

    @Option(
            names = "--diagnostics",
            description =
                    "Add the zenith angle, the atmosphere and the factors. Its aod550 is a working value, not a measurement.")
    private boolean diagnostics;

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
            CorrectionPlan plan = new CorrectionPlan(calibrations, method, rolling);
            StationData data =
                    plan.open(station, request -> new StationData(inputs, request, console), StationData::archive);
            Path record = Path.of(output + ".json");
            data.requireSite();
            data.protectFrom(output);
            data.protectFrom(record);
            report.protect(data, output, record);
            for (Path input : Stream.concat(calibrations.stream(), logbook.files(console).stream())
                    .toList()) {
                OutputFile.refuseAmong(output, List.of(input));
                OutputFile.refuseAmong(record, List.of(input));
                report.protect(input);
            }
            Kernel kernel = engine.kernel(console);
            CorrectionRun run = data.read(workers, series -> correct(plan, data, series, kernel, workers));
            run.warn(console, diagnostics);
            if (Files.isRegularFile(output)) {
                OutputFile.writeText(
                        record,
                        run.toJson(stationOptions, diagnostics, console.warnings())
                                .toString());
            }
            run.summarise(console, output);
            report.write(console, () -> run.page(stationOptions));
        }
    }

    private CorrectionRun correct(
            CorrectionPlan plan, StationData data, Series series, Kernel kernel, Workers workers) {
        CorrectionSettings settings = plan.settings(data.station(), series.timing(), series.zone())
                .withLogbook(logbook.read(series.zone(), console))
                .withKernel(kernel);
        CorrectionRun run = new CorrectionRun(data.archive(), series, settings, report.wanted());
        Period period = stationOptions.period(series.zone());
        // A month, the margin, and a day between station time and solar time.
        Period context = period.widen(Corrector.MARGIN.plusDays(33));
        try (SeriesWriter writer = SeriesWriter.create(output, series.zone(), columns(), workers)) {
            Corrector corrector = new Corrector(settings, workers, day -> {
                Records wanted = period.clip(day);
                run.add(wanted);
                writer.write(wanted);
            });
            series.forEach(block -> corrector.accept(run.note(context.clip(block))));
            corrector.finish();
            if (run.rows() == 0) {
                throw new InputException("no record lies between --from and --to; widen the period");
            }
            writer.commit();
        }
        return run;
    }

    private List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>(List.of(
                OutputColumn.of(Columns.GHI),
                OutputColumn.of(Columns.DNI),
                OutputColumn.of(Columns.DHI),
                OutputColumn.FLAGS));
        if (diagnostics) {
            Corrector.DIAGNOSTICS.forEach(name -> columns.add(OutputColumn.of(name)));
        }
        return columns;
    }
}
