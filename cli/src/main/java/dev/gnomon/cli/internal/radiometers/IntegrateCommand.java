package dev.gnomon.cli.internal.radiometers;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.datasets.internal.station.CurveFiles;
import dev.gnomon.datasets.internal.station.SpectralTable;
import dev.gnomon.datasets.internal.write.CsvText;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.integration.Coverage;
import dev.gnomon.integration.Integrals;
import dev.gnomon.integration.Integrator;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Component;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.spectrum.Sky;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Integrates a file of spectra. */
@Command(
        description = {
            "Integrate spectra: total, responsivity, mismatch factor and effective wavelength.",
            "The result has a row for each spectrum, over 280 to 4000 nm."
        },
        footer = "%nExamples:%n  gnomon integrate spectra.csv --response cell.csv%n"
                + "  gnomon integrate spectroradiometer.csv --coverage fill --component dni --zenith 30")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class IntegrateCommand implements Runnable {
    private static final List<String> RESULTS = List.of(
            "total", "responsivity", "mismatch_factor", "effective_wavelength", "visible_to_broadband", "filled");
    private static final double BRIGHTEST_SUNLIGHT_WM2 = 2000;

    @Parameters(
            paramLabel = "SPECTRA",
            description = "A CSV file in W/m2/nm: a wavelength column and a column for each spectrum, or a row for each"
                    + " spectrum under a header of wavelengths.")
    private Path spectra;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The result. Default: standard output.")
    private @Nullable Path output;

    @Option(names = "--response", paramLabel = "NAME|FILE", description = "The sensor's response. Default: li200.")
    private String response = "li200";

    @Option(
            names = "--reference",
            paramLabel = "NAME|FILE",
            description = "The spectrum whose mismatch factor is 1: one of SPECTRA by name, or the first of another"
                    + " file. Default: the model's under the ASTM G173 conditions.")
    private @Nullable String reference;

    @Option(
            names = "--component",
            paramLabel = "PART",
            description =
                    "ghi (the default), dni or dhi: which of the model's spectra is the reference and fills gaps.")
    private Component component = Component.GHI;

    @Option(
            names = "--coverage",
            paramLabel = "POLICY",
            description = "If the spectra lack some of 280 to 4000 nm: whole refuses them (the default), fill models"
                    + " the rest, and partial integrates what is there.")
    private Coverage coverage = Coverage.WHOLE;

    @Option(
            names = "--zenith",
            paramLabel = "DEG",
            description = "Of the sky that fills gaps. Default: ${DEFAULT-VALUE}.")
    private double zenithDeg = Sky.REFERENCE.zenithDeg();

    @Option(names = "--precipitable-water", paramLabel = "CM", description = "Likewise. Default: ${DEFAULT-VALUE}.")
    private double waterCm = Sky.REFERENCE.waterCm();

    @Option(names = "--aod500", paramLabel = "X", description = "Likewise. Default: ${DEFAULT-VALUE}.")
    private double aod500 = Sky.REFERENCE.aod500();

    @Option(names = "--kernel", paramLabel = "KERNEL", description = "vector or scalar. Default: the fastest.")
    private @Nullable Kernel kernel;

    @Option(names = "--json", description = "Write JSON in place of CSV.")
    private boolean json;

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        if (output != null) {
            Stream<Path> named =
                    Stream.of(response, reference).filter(Objects::nonNull).map(Path::of);
            OutputFile.refuseAmong(
                    output,
                    Stream.concat(Stream.of(spectra), named)
                            .filter(Files::exists)
                            .toList());
        }
        Sky fillSky = console.fromFlags(this::fillSky);
        SpectralTable table = SpectralTable.read(spectra);
        Integrator.Builder settings = table.explain(() -> Integrator.on(table.wavelengthsNm()))
                .response(CurveFiles.spectral(response, Path::of))
                .component(component)
                .coverage(coverage)
                .fillSky(fillSky)
                .kernel(Objects.requireNonNullElseGet(kernel, Kernel::fastest));
        if (reference != null) {
            setReference(settings, table, reference);
        }
        Integrator integrator = table.explain(settings::build);
        integrator
                .gaps()
                .ifPresent(gaps -> console.warn("the spectra lack " + gaps
                        + (coverage == Coverage.FILL
                                ? ", which the model fills in; the column filled says how much it added"
                                : ", so the figures are of the rest alone, and not broadband")));
        double[][] figures = integrate(integrator, table);
        console.deliver(output, json ? json(table, integrator, figures) : csv(table, integrator, figures));
    }

    private Sky fillSky() {
        Sky usual = Sky.REFERENCE;
        return new Sky(
                zenithDeg, usual.pressureHpa(), waterCm, usual.ozoneAtmCm(), aod500, usual.aerosol(), usual.albedo());
    }

    private void setReference(Integrator.Builder settings, SpectralTable table, String name) {
        int own = table.names().indexOf(name);
        if (own < 0 && !Files.exists(Path.of(name))) {
            throw new InputException("the reference \"" + name + "\" is neither a spectrum of " + spectra
                    + " nor a file; give a name such as " + table.names().get(0));
        }
        SpectralTable source = own < 0 ? SpectralTable.read(Path.of(name)) : table;
        double[] values = source.requireComplete(Math.max(own, 0));
        source.explain(() -> settings.reference(source.wavelengthsNm(), values));
    }

    /** Returns each spectrum's {@link #RESULTS}, with NaN for those that it does not have. */
    private double[][] integrate(Integrator integrator, SpectralTable table) {
        int count = table.names().size();
        int[] complete = IntStream.range(0, count).filter(table::isComplete).toArray();
        if (complete.length == 0) {
            table.requireComplete(0);
        }
        if (table.wasInMicrometres()) {
            console.say("note: the wavelengths are in µm, so the values are taken as W/m²/µm");
        }
        double perNm = table.wasInMicrometres() ? 1e-3 : 1;
        List<Integrals> results = table.explain(() -> integrator.integrate(
                IntStream.of(complete).mapToObj(table::curve).toArray(double[][]::new)));
        double[][] figures = new double[count][RESULTS.size()];
        Arrays.stream(figures).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int i = 0; i < complete.length; i++) {
            Integrals result = results.get(i);
            figures[complete[i]] = new double[] {
                perNm * result.totalWm2(),
                result.responsivity().orElse(Double.NaN),
                result.mismatchFactor().orElse(Double.NaN),
                result.effectiveWavelengthNm().orElse(Double.NaN),
                result.visibleToBroadbandFactor().orElse(Double.NaN),
                perNm * result.filledWm2()
            };
        }
        warnOf(table, figures);
        return figures;
    }

    private void warnOf(SpectralTable table, double[][] figures) {
        int[] all = IntStream.range(0, figures.length).toArray();
        warnOf(table, IntStream.of(all).filter(s -> Double.isNaN(figures[s][0])), "with a missing value, left empty");
        warnOf(table, IntStream.of(all).filter(s -> figures[s][0] <= 0), "that are dark, so have no ratios");
        warnOf(
                table,
                IntStream.of(all).filter(s -> figures[s][0] > BRIGHTEST_SUNLIGHT_WM2),
                "brighter than sunlight, so perhaps not in W/m²/nm, which would change only their totals");
    }

    private void warnOf(SpectralTable table, IntStream which, String trouble) {
        int[] spectraWith = which.toArray();
        if (spectraWith.length > 0) {
            console.warn("spectra " + trouble + ": " + Console.count(spectraWith.length) + ", the first being "
                    + table.names().get(spectraWith[0]));
        }
    }

    private String coverageWord(Integrator integrator) {
        return Names.of(integrator.gaps().isEmpty() ? Coverage.WHOLE : coverage);
    }

    private String csv(SpectralTable table, Integrator integrator, double[][] figures) {
        StringBuilder text = new StringBuilder("spectrum," + String.join(",", RESULTS) + ",coverage\n");
        String covered = coverageWord(integrator);
        for (int s = 0; s < figures.length; s++) {
            text.append(CsvText.cell(table.names().get(s)));
            Arrays.stream(figures[s]).forEach(value -> text.append(',').append(CsvText.number(value, 8)));
            text.append(',').append(covered).append('\n');
        }
        return text.toString();
    }

    private String json(SpectralTable table, Integrator integrator, double[][] figures) {
        List<Json> rows = new ArrayList<>();
        for (int s = 0; s < figures.length; s++) {
            Json row = new Json().with("spectrum", table.names().get(s));
            for (int i = 0; i < RESULTS.size(); i++) {
                row.with(RESULTS.get(i), figures[s][i]);
            }
            rows.add(row);
        }
        return new Json()
                .with("response", response)
                .with("reference", reference == null ? "model" : reference)
                .with("coverage", coverageWord(integrator))
                .with("gaps", integrator.gaps().orElse(null))
                .with("spectra", rows)
                .with("warnings", console.warnings())
                .toString();
    }
}
