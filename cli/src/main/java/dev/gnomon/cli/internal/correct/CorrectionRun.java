package dev.gnomon.cli.internal.correct;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Gnomon;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.LogbookOptions;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.cli.internal.calibration.CalibrationJson;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.Method;
import dev.gnomon.datasets.internal.calibration.CorrectionWarnings;
import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.read.DataFile;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.FlagCounts;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a correction did: the summary for the terminal, and the record kept beside the result. */
final class CorrectionRun {
    private static final int FORMAT_VERSION = 1;

    private final Archive archive;
    private final Series series;
    private final CorrectionSettings settings;
    private final FlagCounts flags = new FlagCounts();
    private final @Nullable CorrectionReport report;
    private long firstEpochMillis;
    private long lastEpochMillis;

    CorrectionRun(Archive archive, Series series, CorrectionSettings settings, boolean reported) {
        this.archive = archive;
        this.series = series;
        this.settings = settings;
        this.report = reported ? new CorrectionReport(settings.site(), series.zone(), settings.timing()) : null;
    }

    /** Notes readings on their way to the corrector, and returns them. */
    Records note(Records readings) {
        if (report != null) {
            report.addReadings(readings);
        }
        return readings;
    }

    void add(Records results) {
        if (results.size() > 0) {
            firstEpochMillis = rows() == 0 ? results.epochMillis()[0] : firstEpochMillis;
            lastEpochMillis = results.epochMillis()[results.size() - 1];
            flags.add(results.flags());
            if (report != null) {
                report.addResults(results);
            }
        }
    }

    long rows() {
        return flags.rows();
    }

    void warn(Console console, boolean diagnostics) {
        CorrectionWarnings.ofReadings(archive, firstEpochMillis, lastEpochMillis)
                .forEach(console::warn);
        CorrectionWarnings.ofUncalibrated(flags.count(Flag.UNCALIBRATED)).forEach(console::warn);
        if (Corrector.averagesToMinutes(settings.timing())) {
            console.say("note: the records are "
                    + TimeWords.of(settings.timing().step()) + " apart, and were averaged to minutes");
        }
        if (diagnostics && settings.method() == Method.PHYSICAL) {
            console.say(
                    "note: an estimated aod550 is a working value of the correction, and can be off by 0.16 or more");
        }
    }

    void summarise(Console console, Path output) {
        int files = archive.files().size();
        console.say("Corrected " + Console.count(rows()) + " records from " + Console.count(files)
                + (files == 1 ? " file, " : " files, ")
                + date(firstEpochMillis) + " to " + date(lastEpochMillis) + ", by the " + Names.of(settings.method())
                + " method"
                + (settings.method() == Method.PHYSICAL ? " on the " + Names.of(settings.kernel()) + " kernel." : "."));
        flags.byWord().forEach((word, count) -> {
            if (count > 0) {
                console.say(String.format(Locale.ROOT, "  %-24s %,11d", word, count));
            }
        });
        settings.calibrations().forEach(calibration -> console.say(describe(calibration)));
        console.say("Wrote " + output);
    }

    private String describe(Calibration calibration) {
        StringJoiner factors = new StringJoiner(", ");
        calibration.factors().forEach((name, value) -> factors.add(String.format(Locale.ROOT, "%s %.4f", name, value)));
        return "Calibration"
                + (calibration.serial().isEmpty() ? "" : " of " + calibration.serial())
                + calibration
                        .validFrom()
                        .map(from -> " from " + date(from.toEpochMilli()))
                        .orElse("")
                + ": " + factors
                + (calibration.directional().isPresent() ? ", with its own directional response" : "");
    }

    Report page(StationOptions options) {
        String done = Console.count(rows()) + " records from " + date(firstEpochMillis) + " to " + date(lastEpochMillis)
                + " were corrected by the " + Names.of(settings.method()) + " method.";
        return Objects.requireNonNull(report)
                .page(archive.station().place().name(), done)
                .setting("method", Names.of(settings.method()))
                .settings(settingsJson().with("from", options.from()).with("to", options.to()))
                .setting(
                        "inputs",
                        archive.files().stream()
                                .map(file -> file.source().name())
                                .toList());
    }

    Json toJson(StationOptions options, boolean diagnostics, List<String> warnings) {
        Json reading = new Json();
        series.log()
                .troubles()
                .forEach((trouble, tally) -> reading.with(
                        Names.of(trouble).replace('-', '_'),
                        new Json().with("count", tally.count()).with("first", tally.places())));
        return new Json()
                .with("format_version", FORMAT_VERSION)
                .with("version", Gnomon.version())
                .with("method", Names.of(settings.method()))
                .with(
                        "settings",
                        settingsJson()
                                .with("from", options.from())
                                .with("to", options.to())
                                .with("diagnostics", diagnostics))
                .with("rows", rows())
                .with("flags", flags.byWord())
                .with("reading", reading)
                .with("notes", series.log().notes())
                .with("warnings", warnings)
                .with(
                        "inputs",
                        archive.files().stream().map(CorrectionRun::inputJson).toList());
    }

    private Json settingsJson() {
        Json json = new Json()
                .with(
                        "station_files",
                        archive.station().files().stream().map(Path::toString).toList())
                .with("name", archive.station().place().name())
                .with("latitude", settings.site().latitudeDeg())
                .with("longitude", settings.site().longitudeDeg())
                .with("altitude", settings.site().altitudeM())
                .with("zone", TimeWords.of(series.zone()))
                .with("label", Names.of(settings.timing().label()))
                .with("step", TimeWords.of(settings.timing().step()));
        StationFile.monthlyValues(settings.climate()).forEach(json::with);
        return json.with("water_model", Names.of(settings.climate().waterModel()))
                .with("optical_table", settings.table().name())
                .with("response", settings.sensor().spectral().name())
                .with("directional", settings.sensor().directional().name())
                .with("kernel", Names.of(settings.kernel()))
                .with(
                        "calibrations",
                        settings.calibrations().stream()
                                .map(CalibrationJson::of)
                                .toList())
                .with("rolling", settings.rollingCalibration())
                .with("logbook", LogbookOptions.describe(settings.logbook()));
    }

    private static Json inputJson(DataFile file) {
        return new Json()
                .with("file", file.source().name())
                .with("bytes", file.source().sizeBytes())
                .with("format", file.format())
                .with("columns", file.columns());
    }

    private LocalDate date(long epochMillis) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(epochMillis), series.zone());
    }
}
