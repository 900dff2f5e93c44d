package dev.gnomon.cli.internal.calibration;

import dev.gnomon.calibration.CalibrationResult;
import dev.gnomon.calibration.CalibrationSettings;
import dev.gnomon.calibration.Calibrator;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.EngineOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.Method;
import dev.gnomon.datasets.internal.calibration.CalibrationFile;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Workers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a calibration and writes its file. */
@Command(
        description = "Calibrate a sensor against the _ref columns, or against a reference's own files.",
        footer = "%nExample:%n  gnomon calibrate campaign/ --serial PY12345 --directional --output PY12345.toml")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class CalibrateCommand implements Runnable {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Data files, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.toml",
            required = true,
            description = "The calibration file.")
    private Path output;

    @Option(
            names = "--directional",
            description =
                    "Also fit the sensor's own response by angle, and its lean. It is kept if it helps on held-out days.")
    private boolean directional;

    @Option(names = "--serial", paramLabel = "TEXT", description = "The sensor's serial number, for the file.")
    private String serial = "";

    @Option(
            names = "--valid-from",
            paramLabel = "DATE",
            description = "The first day that the factors are for. Default: always.")
    private @Nullable LocalDate validFrom;

    @Option(
            names = "--valid-to",
            paramLabel = "DATE",
            description = "The last day. Default: until another calibration starts.")
    private @Nullable LocalDate validTo;

    @Option(
            names = "--reference-uncertainty",
            paramLabel = "PERCENT",
            order = 36,
            description = "The reference's standard uncertainty. Default: 0.9.")
    private @Nullable Double referencePercent;

    @Option(
            names = "--soiling-uncertainty",
            paramLabel = "PERCENT",
            order = 37,
            description = "That from dirt on the reference. Default: 0.2.")
    private @Nullable Double soilingPercent;

    @Option(
            names = "--seasonal-uncertainty",
            paramLabel = "PERCENT",
            order = 38,
            description =
                    "That from the campaign's length and season, as duration finds. Default: 2.25, more if it is short.")
    private @Nullable Double seasonalPercent;

    @Option(names = "--json", description = "Also print the factors and the evidence as JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final CampaignOptions campaign = new CampaignOptions();

    @Mixin
    private final EngineOptions engine = new EngineOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        if (directional && campaign.method() != Method.PHYSICAL) {
            throw console.badUsage("--directional belongs to the physical method; leave out one of the two flags");
        }
        if (validFrom != null && validTo != null && validFrom.isAfter(validTo)) {
            throw console.badUsage("--valid-from " + validFrom + " is after --valid-to " + validTo + "; swap them");
        }
        try (Workers workers = engine.workers(console)) {
            CampaignOptions.Loaded data = campaign.load(inputs, output, report, engine, workers, console);
            CalibrationSettings settings = console.fromFlags(() -> refine(data.settings()));
            CalibrationResult result = Calibrator.calibrate(settings, data.readings(), workers);
            Calibration calibration = label(result.calibration(), data.zone());
            OutputFile.writeText(output, CalibrationFile.format(calibration, result, data.zone()));
            result.warnings().forEach(console::warn);
            Certificate certificate = new Certificate(calibration, result, data);
            certificate.summary().forEach(console::say);
            console.say("Wrote " + output);
            if (json) {
                console.out().print(CalibrationJson.of(calibration, result).with("warnings", console.warnings()));
            }
            report.write(console, () -> new CalibrationReport(certificate).page());
        }
    }

    private CalibrationSettings refine(CalibrationSettings given) {
        CalibrationSettings settings = given.withDirectional(directional);
        settings = referencePercent == null ? settings : settings.withReferenceUncertaintyPercent(referencePercent);
        settings = soilingPercent == null ? settings : settings.withSoilingUncertaintyPercent(soilingPercent);
        return seasonalPercent == null ? settings : settings.withSeasonalUncertaintyPercent(seasonalPercent);
    }

    private Calibration label(Calibration calibration, ZoneId zone) {
        return calibration
                .withSerial(serial)
                .withValidity(
                        validFrom == null ? null : validFrom.atStartOfDay(zone).toInstant(),
                        validTo == null
                                ? null
                                : validTo.plusDays(1).atStartOfDay(zone).toInstant());
    }
}
