package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.datasets.internal.station.RingModelFile;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.shadowband.RingMethod;
import dev.gnomon.shadowband.RingModel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Corrects ring readings, file to file. */
@Command(
        name = "correct",
        description = "Turn dhi_band into dhi, or on a tilted plane into poa_diffuse.",
        footer = "%nExample:%n  gnomon shadowband correct logger-files/ --model ring.toml --output diffuse.csv")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class RingCorrectCommand implements Runnable {
    private static final double NEARBY_LATITUDE_DEG = 3;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Data files, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The result. Its settings and flag counts go to FILE.json.")
    private Path output;

    @Option(
            names = "--model",
            paramLabel = "NAME|FILE.toml",
            description = "A file from 'shadowband fit', or geometric, muneer-zhang, lebaron (horizontal sensors) or"
                    + " batlles-b (walls). Default: muneer-zhang on a horizontal sensor, else geometric.")
    private @Nullable String model;

    @Option(names = "--band", paramLabel = "NAME", description = "Only this [band.NAME] of the station file.")
    private @Nullable String bandName;

    @Option(names = "--diagnostics", description = "Add the raw reading, the factors and the zenith angle.")
    private boolean diagnostics;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        Path modelFile = model != null && model.matches(".*[./\\\\].*") ? Path.of(model) : null;
        RingMethod named = model == null || modelFile != null
                ? null
                : console.fromFlags(() -> Names.parse(RingMethod.class, "--model", String.valueOf(model)));
        RingModelFile stored = modelFile == null ? null : RingModelFile.read(modelFile);
        RingData data = RingData.open(inputs, stationOptions, bandName, console);
        Path record = Path.of(output + ".json");
        for (Path written : List.of(output, record)) {
            data.data().protectFrom(written);
            OutputFile.refuseAmong(written, modelFile == null ? List.of() : List.of(modelFile));
        }
        report.protect(data.data(), output, record, modelFile);
        Map<Band, RingModel> models = new LinkedHashMap<>();
        data.rings().bands().forEach(band -> models.put(band, choose(data, band, named, stored)));
        RingRun run;
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            run = data.data()
                    .read(
                            workers,
                            series -> new RingRun(data, series, models, report.wanted())
                                    .write(output, diagnostics, workers));
        }
        run.summarise(
                console,
                model == null ? "the default model" : modelFile == null ? "as published" : "from " + modelFile);
        if (Files.isRegularFile(output)) {
            OutputFile.writeText(record, run.json(console.warnings()).toString());
        }
        console.say("Wrote " + output);
        report.write(console, run::report);
    }

    private RingModel choose(RingData data, Band band, @Nullable RingMethod named, @Nullable RingModelFile stored) {
        double latitudeDeg = data.site().latitudeDeg();
        RingModel chosen = RingModel.standard(band.ring(), latitudeDeg);
        if (stored != null) {
            chosen = stored.modelFor(band, latitudeDeg);
        } else if (named != null) {
            chosen = RingModel.preset(named, band.ring(), latitudeDeg);
        }
        if (chosen.method().isEmpirical() && Math.abs(chosen.latitudeDeg() - latitudeDeg) > NEARBY_LATITUDE_DEG) {
            console.warn(Rings.about(
                    band,
                    "the model was fitted at latitude " + Check.plain(chosen.latitudeDeg())
                            + "°, and may not hold here"));
        }
        boolean witnessed = band.ring().isHorizontal()
                ? data.hasAny(band, Columns.DHI_REF, Columns.DNI_REF, Columns.DHI, Columns.DNI)
                : data.hasAny(band, Columns.POA_DIFFUSE_REF, Columns.POA_GLOBAL);
        if (!witnessed) {
            console.say("note: "
                    + Rings.about(
                            band, "with no reference beside it, a ring that has slipped only a little goes unnoticed"));
        }
        return forColumnsAtHand(data, band, chosen);
    }

    private RingModel forColumnsAtHand(RingData data, Band band, RingModel chosen) {
        boolean level = band.ring().isHorizontal();
        boolean skyKnown = data.hasAny(band, Columns.GHI, Columns.GHI_REF)
                && (level || data.hasAny(band, Columns.DHI, Columns.DHI_REF));
        if (skyKnown || (level && chosen.method() == RingMethod.GEOMETRIC)) {
            return chosen;
        }
        String lack = Rings.about(
                band, Names.of(chosen.method()) + " needs " + (level ? "a ghi column" : "the horizontal ghi and dhi"));
        if (model != null && chosen.method() != RingMethod.GEOMETRIC) {
            throw new InputException(lack + "; if the files have another name for it, give that under [columns] in the"
                    + " station file, or else use --model geometric");
        }
        console.warn(
                lack + (level ? ", so the geometric factor is used" : ", so a diffuse fraction of 0.5 is assumed"));
        return RingModel.preset(RingMethod.GEOMETRIC, band.ring(), data.site().latitudeDeg());
    }
}
