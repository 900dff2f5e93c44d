package dev.gnomon.cli.internal.calibration;

import dev.gnomon.calibration.CalibrationSettings;
import dev.gnomon.calibration.Calibrator;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.EngineOptions;
import dev.gnomon.cli.internal.LogbookOptions;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.Method;
import dev.gnomon.datasets.internal.calibration.Aeronet;
import dev.gnomon.datasets.internal.read.DataFile;
import dev.gnomon.datasets.internal.read.LocalSource;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Workers;
import dev.gnomon.quality.Logbook;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Period;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin with the flags that describe a sensor beside its reference, and the reading of both. */
final class CampaignOptions {
    private static final List<String> CHANNELS = List.of(Columns.GHI, Columns.DNI, Columns.DHI);
    private static final List<String> SENSOR_COLUMNS =
            Calibrator.INPUTS.stream().filter(name -> !name.endsWith("_ref")).toList();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "physical (the default), vigking, dlr2008 or mean-ratio.")
    private Method method = Method.PHYSICAL;

    @Option(names = "--one-gain", description = "Let the GHI's factor serve the DHI too, as for an SPN1.")
    private boolean oneGain;

    @Option(
            names = "--reference",
            paramLabel = "INPUT",
            order = 30,
            description = "A file or folder of the reference's own logger. It may be repeated.")
    private List<Path> references = new ArrayList<>();

    @Option(
            names = "--reference-station",
            paramLabel = "FILE",
            order = 31,
            description = "Its station file. Default: the one in or beside it, else the sensor's.")
    private @Nullable Path referenceStation;

    @Option(names = "--reference-zone", paramLabel = "ZONE", order = 32, description = "Of its stamps with no offset.")
    private @Nullable ZoneId referenceZone;

    @Option(
            names = "--reference-label",
            paramLabel = "LABEL",
            order = 33,
            description = "What its stamps mark: start, middle or end.")
    private @Nullable Label referenceLabel;

    @Option(
            names = "--reference-shift",
            paramLabel = "MINUTES",
            order = 34,
            description = "Add this to the reference's stamps, if its clock was wrong.")
    private @Nullable Double shiftMinutes;

    @Option(
            names = "--aeronet",
            paramLabel = "FILE",
            order = 35,
            description = "An AERONET version 3 file, direct sun or inversion, for the spectra. It may be repeated.")
    private List<Path> aeronet = new ArrayList<>();

    @Option(names = "--soiling", order = 43, description = "Correct the reference DNI for the dirt between cleanings.")
    private boolean soiling;

    @Mixin
    private final LogbookOptions logbook = new LogbookOptions();

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    /** What was read. */
    record Loaded(CalibrationSettings settings, Records readings, ZoneId zone, Station station, List<String> files) {}

    private record Read(Records records, Timing timing, ZoneId zone) {}

    Method method() {
        return method;
    }

    /** Reads the sensor and the reference, once it is sure that no output would replace an input. */
    Loaded load(
            List<Path> inputs,
            @Nullable Path output,
            ReportOption report,
            EngineOptions engine,
            Workers workers,
            Console console) {
        Station station = stationOptions.station(inputs.get(0), console);
        StationData sensor = open(inputs, station, references.isEmpty() ? Calibrator.INPUTS : SENSOR_COLUMNS, console);
        List<Path> referenceFiles = references;
        if (references.isEmpty()
                && !files(sensor, true).isEmpty()
                && !files(sensor, false).isEmpty()) {
            referenceFiles = files(sensor, true);
            sensor = open(files(sensor, false), station, SENSOR_COLUMNS, console);
        }
        StationData reference =
                referenceFiles.isEmpty() ? null : openReference(referenceFiles, station, sensor.station(), console);
        if (reference == null && (referenceStation != null || referenceZone != null || referenceLabel != null)) {
            throw console.badUsage("the reference has no files of its own to describe; give --reference");
        }
        sensor.requireSite();
        List<StationData> both = reference == null ? List.of(sensor) : List.of(sensor, reference);
        protect(both, output, report, console);

        Read readings = sensor.read(workers, this::read);
        CalibrationSettings settings = settings(sensor.station(), readings, engine, console);
        if (reference != null) {
            Read own = reference.read(workers, this::read);
            settings = settings.withReference(own.records, own.timing);
        }
        List<String> names = both.stream()
                .flatMap(data -> data.archive().files().stream())
                .map(file -> file.source().name())
                .toList();
        return new Loaded(settings, readings.records, readings.zone, sensor.station(), names);
    }

    private static StationData open(List<Path> inputs, Station station, List<String> columns, Console console) {
        return new StationData(inputs, new Request(station, columns, List.of(), true), console);
    }

    /** Returns the files that hold the reference alone, or the others. */
    private static List<Path> files(StationData data, boolean ofReference) {
        return data.archive().files().stream()
                .filter(file -> holdsOnlyReference(file) == ofReference)
                .map(file -> ((LocalSource) file.source()).path())
                .distinct()
                .toList();
    }

    private static boolean holdsOnlyReference(DataFile file) {
        return CHANNELS.stream().noneMatch(file.columns()::containsKey)
                && CHANNELS.stream().anyMatch(name -> file.columns().containsKey(name + "_ref"));
    }

    /**
     * A logger with no station file of its own shares the sensor's zone, label and names of the reference's columns,
     * but not its step.
     *
     * @param stated the sensor's station as the user gave it
     * @param found the same with what its files say
     */
    private StationData openReference(List<Path> inputs, Station stated, Station found, Console console) {
        Path file = referenceStation != null ? referenceStation : StationFile.find(inputs.get(0));
        Station.Clock flags = new Station.Clock(referenceZone, referenceLabel, null);
        Station.Clock zone = new Station.Clock(found.clock().zone(), null, null);
        if (file != null
                && (referenceStation != null || stated.files().stream().noneMatch(other -> same(file, other)))) {
            Station own = StationFile.read(file);
            return open(inputs, own.with(found.place(), flags.or(own.clock()).or(zone)), Calibrator.INPUTS, console);
        }
        Station.Clock clock =
                flags.or(zone).or(new Station.Clock(null, stated.clock().label(), null));
        Set<String> named = stated.layout().columns().keySet();
        if (named.stream().noneMatch(name -> name.endsWith("_ref"))) {
            return open(inputs, Station.UNKNOWN.with(found.place(), clock), Calibrator.INPUTS, console);
        }
        List<String> columns = Calibrator.INPUTS.stream()
                .filter(name -> name.endsWith("_ref") || !named.contains(name))
                .toList();
        return open(inputs, stated.with(found.place(), clock), columns, console);
    }

    private static boolean same(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    private void protect(List<StationData> data, @Nullable Path output, ReportOption report, Console console) {
        for (StationData one : data) {
            one.protectFrom(output);
            report.protect(one, output);
        }
        List<Path> others =
                Stream.concat(aeronet.stream(), logbook.files(console).stream()).toList();
        report.protect(others.toArray(Path[]::new));
        if (output != null) {
            OutputFile.refuseAmong(output, others);
        }
    }

    private Read read(Series series) {
        Period context = stationOptions.period(series.zone()).widen(Corrector.MARGIN);
        List<Records> blocks = new ArrayList<>();
        series.forEach(block -> blocks.add(context.clip(block)));
        return new Read(Records.concat(blocks), series.timing(), series.zone());
    }

    private CalibrationSettings settings(Station station, Read readings, EngineOptions engine, Console console) {
        Logbook notes = logbook.read(readings.zone, console);
        if (soiling && notes.cleanings().size() < 2) {
            throw console.badUsage("--soiling needs the times of two cleanings or more; give --cleanings");
        }
        Period period = stationOptions.period(readings.zone);
        CalibrationSettings settings = CalibrationSettings.of(station.correctionSettings(readings.timing)
                        .withMethod(method)
                        .withLogbook(notes)
                        .withKernel(engine.kernel(console)))
                .withOneGain(oneGain)
                .withSoilingCorrection(soiling)
                .withPeriod(
                        Instant.ofEpochMilli(period.fromEpochMillis()), Instant.ofEpochMilli(period.toEpochMillis()));
        CalibrationSettings joined =
                aeronet.isEmpty() ? settings : settings.withAtmosphere(Aeronet.read(aeronet, console::warn));
        Double minutes = shiftMinutes;
        return minutes == null
                ? joined
                : console.fromFlags(() -> joined.withReferenceShift(Duration.ofMillis(Math.round(minutes * 60_000))));
    }
}
