package dev.gnomon.cli.internal.radiometers;

import dev.gnomon.classification.Classification;
import dev.gnomon.classification.Instrument;
import dev.gnomon.classification.TestSpectra;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.datasets.internal.station.CurveFiles;
import dev.gnomon.sensor.SpectralResponse;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Classifies a spectral response. */
@Command(
        description = "Find a spectral response's clear-sky spectral error and class under ISO 9060:2018.",
        footer = "%nExample:%n  gnomon classify response.csv --instrument pyranometer")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class ClassifyCommand implements Runnable {
    @Parameters(
            paramLabel = "RESPONSE",
            description = "li200, or a CSV file of wavelength (nm or um) and response (any scale), in any order.")
    private String response;

    @Option(names = "--instrument", paramLabel = "KIND", required = true, description = "pyranometer or pyrheliometer.")
    private Instrument instrument;

    @Option(
            names = "--spectra",
            paramLabel = "FILE",
            description =
                    "The standard's spectra as CSV: wavelength, the reference, then the 17 test spectra. GHI for a"
                            + " pyranometer, DNI for a pyrheliometer. Default: built-in ones, which give an estimate.")
    private @Nullable Path spectra;

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        report.protect(Path.of(response), spectra);
        SpectralResponse curve = CurveFiles.spectral(response, Path::of);
        TestSpectra set = spectra == null ? TestSpectra.builtIn(instrument) : CurveFiles.testSpectra(spectra);
        Classification result = Classification.of(curve, instrument, set);
        result.warnings().forEach(console::warn);
        ClassificationText text = new ClassificationText(result, spectra == null ? "built-in" : spectra.toString());
        console.out().print(json ? text.json().with("warnings", console.warnings()) : text.plain());
        report.write(console, () -> ClassificationReport.of(result, text));
    }
}
