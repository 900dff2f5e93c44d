package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Gnomon;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.datasets.internal.station.RingModelFile;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Names;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.Period;
import dev.gnomon.shadowband.RingFit;
import dev.gnomon.shadowband.RingFitOptions;
import dev.gnomon.shadowband.RingMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits and ranks the ring models. */
@Command(
        name = "fit",
        description = "Fit the ring models to a reference, rank them by cross-validation, and store the best.",
        footer = "%nExample:%n  gnomon shadowband fit campaign/ --output ring.toml --report ring.html")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class RingFitCommand implements Runnable {
    private enum FoldUnit {
        DAY,
        RECORD
    }

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Data files, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.toml",
            description = "Where to store the model of each ring.")
    private @Nullable Path output;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "Store geometric, batlles-a, batlles-b, lebaron, muneer-zhang or steven."
                    + " Default: the one with the least RMSD.")
    private @Nullable RingMethod method;

    @Option(names = "--band", paramLabel = "NAME", description = "Only this [band.NAME] of the station file.")
    private @Nullable String bandName;

    @Option(names = "--folds", paramLabel = "N", description = "Of the cross-validation. Default: 10.")
    private int folds = RingFitOptions.DEFAULT.folds();

    @Option(
            names = "--fold-by",
            paramLabel = "UNIT",
            description = "day (the default), or record, which lets neighbouring records flatter a model.")
    private FoldUnit foldUnit = FoldUnit.DAY;

    @Option(names = "--seed", paramLabel = "N", description = "Deals the folds. Default: 1.")
    private long seed = RingFitOptions.DEFAULT.seed();

    @Option(names = "--require-beam", description = "Drop fully overcast records (DNI below 0.19 W/m2).")
    private boolean requireBeam;

    @Option(names = "--drop-outliers", description = "Drop studentised residuals above 2 from each fit and score.")
    private boolean dropOutliers;

    @Option(names = "--json", description = "Print the ranking as JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    @Mixin
    private final Console console = new Console();

    private record Campaign(Series series, Records records) {}

    @Override
    public void run() {
        RingFitOptions options = console.fromFlags(() -> RingFitOptions.DEFAULT
                .withFolds(folds)
                .withSeed(seed)
                .withFoldsByDay(foldUnit == FoldUnit.DAY)
                .withRequireBeam(requireBeam)
                .withDropOutliers(dropOutliers));
        RingData data = RingData.open(inputs, stationOptions, bandName, console);
        data.data().protectFrom(output);
        report.protect(data.data(), output);
        Campaign campaign;
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            campaign = data.data().read(workers, this::read);
        }
        List<FittedRing> rings = data.rings().bands().stream()
                .map(band -> fit(data, band, campaign, options))
                .toList();
        rings.forEach(ring -> ring.summarise(console));
        RankingTables tables = new RankingTables(rings);
        Json settings = settings(data, campaign.series());
        if (output != null) {
            OutputFile.writeText(
                    output,
                    RingModelFile.text(rings.stream().map(FittedRing::entry).toList()));
        }
        console.out().print(json ? json(rings, tables, settings).toString() : tables.text());
        console.out().flush();
        if (output != null) {
            console.say("Wrote " + output);
        }
        report.write(
                console,
                () -> RingFitReport.of(data.stationName(), rings, tables).settings(settings));
    }

    private Campaign read(Series series) {
        Period period = stationOptions.period(series.zone());
        List<Records> blocks = new ArrayList<>();
        series.forEach(block -> blocks.add(period.clip(block)));
        Records records = Records.concat(blocks);
        if (records.size() == 0) {
            throw new InputException("no record lies between --from and --to; widen the period");
        }
        return new Campaign(series, records);
    }

    private FittedRing fit(RingData data, Band band, Campaign campaign, RingFitOptions options) {
        Records readings = data.rings().view(band, campaign.records());
        if (!band.ring().isHorizontal()
                && data.data().station().bands().size() == 1
                && !data.hasAny(band, Columns.POA_GLOBAL, Columns.POA_DIFFUSE_REF)
                && readings.has(Columns.DHI)
                && readings.has(Columns.DHI_REF)) {
            console.warn("with no poa_global, dhi_ref is taken to be measured on the ring's tilted plane; if it is,"
                    + " name it as dhi_ref under [band], and if it is horizontal, this fit is wrong");
            readings = readings.with(Columns.POA_DIFFUSE_REF, readings.column(Columns.DHI_REF));
        }
        try {
            RingFit fit = RingFit.of(data.setup(band, campaign.series()), readings, options);
            return new FittedRing(band, fit, fit.model(Objects.requireNonNullElse(method, fit.best())));
        } catch (InputException e) {
            throw new InputException(Rings.about(band, String.valueOf(e.getMessage())), e);
        }
    }

    private Json settings(RingData data, Series series) {
        return data.settings(series)
                .with("folds", folds)
                .with("fold_by", Names.of(foldUnit))
                .with("seed", seed)
                .with("require_beam", requireBeam)
                .with("drop_outliers", dropOutliers);
    }

    private Json json(List<FittedRing> rings, RankingTables tables, Json settings) {
        return new Json()
                .with("format_version", 1)
                .with("version", Gnomon.version())
                .with("rings", rings.stream().map(FittedRing::json).toList())
                .with("aggregate", tables.aggregateJson())
                .with("settings", settings)
                .with("warnings", console.warnings());
    }
}
