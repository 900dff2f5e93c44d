package dev.gnomon.cli.internal.correct;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.EngineOptions;
import dev.gnomon.cli.internal.Progress;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.datasets.internal.write.SeriesWriter;
import dev.gnomon.datasets.internal.write.SimulatedMidc;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Label;
import dev.gnomon.series.Timing;
import dev.gnomon.simulation.internal.Simulator;
import dev.gnomon.sun.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a synthetic station. */
@Command(
        description = {
            "Make a simulated station of any length, with clouds and reference columns.",
            "The site is 37.091 N, 2.358 W, 500 m unless another is given. Its station file is written beside it."
        },
        footer = "%nExample:%n  gnomon simulate --from 2021-01-01 --days 365 --output year.csv")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class SimulateCommand implements Runnable {
    private static final Station.Place DEFAULT_PLACE = new Station.Place(null, 37.091, -2.358, 500.0);
    private static final int ROWS_PER_BLOCK = 4096;

    private enum Layout {
        STANDARD,
        MIDC
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The data file.")
    private Path output;

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "How many, from --from (default 2021-06-01). Default: up to --to, else 30.")
    private @Nullable Integer days;

    @Option(
            names = "--step",
            paramLabel = "STEP",
            description = "Such as 10s or 1h. Default: the station's, else 1min.")
    private @Nullable Duration step;

    @Option(
            names = "--cloudiness",
            paramLabel = "SHARE",
            description = "From 0 (cloudless) to 1 (overcast). Default: ${DEFAULT-VALUE}.")
    private double cloudiness = Simulator.USUAL_CLOUDINESS;

    @Option(
            names = "--gain",
            paramLabel = "FACTOR",
            description = "The calibration factor that the sensor will need. Default: ${DEFAULT-VALUE}.")
    private double gain = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the weather. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "standard (the default), or midc for the 26 columns of a MIDC raw file.")
    private Layout layout = Layout.STANDARD;

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    @Mixin
    private final EngineOptions engine = new EngineOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        Station given = stationOptions.station(null, console);
        Station station =
                given.with(given.place().or(DEFAULT_PLACE), new Station.Clock(null, null, step).or(given.clock()));
        Timing timing = new Timing(
                Objects.requireNonNullElse(station.clock().step(), Duration.ofMinutes(1)),
                Objects.requireNonNullElse(station.clock().label(), Label.END));
        if (layout == Layout.MIDC && timing.step().toMillis() % 60_000 != 0) {
            throw console.badUsage("the midc layout has no seconds; give a --step of whole minutes");
        }
        ZoneId zone = layout == Layout.MIDC
                ? ZoneOffset.UTC
                : Objects.requireNonNullElse(station.clock().zone(), ZoneOffset.UTC);
        CorrectionSettings settings = station.correctionSettings(timing).withKernel(engine.kernel(console));
        Path stationFile = StationFile.besideDataFile(output);
        OutputFile.refuseAmong(output, station.files());
        OutputFile.refuseAmong(stationFile, station.files());
        long rows = write(settings, zone);
        if (Files.isRegularFile(output)) {
            OutputFile.writeText(stationFile, describe(settings, zone));
        }
        console.say("Wrote " + Console.count(rows) + " simulated records to " + output + ", and its station file "
                + stationFile);
    }

    private long write(CorrectionSettings settings, ZoneId zone) {
        Simulator simulator = console.fromFlags(() -> new Simulator(settings, seed, cloudiness, gain));
        LocalDate first = Objects.requireNonNullElse(stationOptions.from(), LocalDate.of(2021, 6, 1));
        Instant start = first.atStartOfDay(zone).toInstant();
        Duration interval = settings.timing().step();
        long rows = Duration.between(
                        start, first.plusDays(length(first)).atStartOfDay(zone).toInstant())
                .dividedBy(interval);
        List<OutputColumn> columns =
                new ArrayList<>(Simulator.COLUMNS.stream().map(OutputColumn::of).toList());
        columns.add(new OutputColumn.Constant("origin", "simulated"));
        try (Workers workers = engine.workers(console);
                Progress progress = new Progress(rows, "k rows", 1000);
                SeriesWriter writer = layout == Layout.MIDC
                        ? SimulatedMidc.create(output, settings.site(), workers)
                        : SeriesWriter.create(output, zone, columns, workers)) {
            for (long done = 0; done < rows; done += ROWS_PER_BLOCK) {
                writer.write(simulator.simulate(
                        start.plus(interval.multipliedBy(done)), (int) Math.min(ROWS_PER_BLOCK, rows - done)));
                progress.accept(done);
            }
            writer.commit();
        }
        return rows;
    }

    private long length(LocalDate first) {
        LocalDate last = stationOptions.to();
        if (days != null && last != null) {
            throw console.badUsage("--days and --to both set the length; give one of them");
        }
        long length = last == null ? Objects.requireNonNullElse(days, 30) : ChronoUnit.DAYS.between(first, last) + 1;
        console.fromFlags(() -> Check.range("the first year", first.getYear(), 1800, 2198, ""));
        console.fromFlags(() -> Check.range(
                "the length",
                (double) length,
                1,
                (double) ChronoUnit.DAYS.between(first, LocalDate.of(2199, 1, 1)),
                "days"));
        return length;
    }

    private String describe(CorrectionSettings settings, ZoneId zone) {
        Site site = settings.site();
        return "# Simulated by gnomon simulate (seed " + seed + ", cloudiness " + cloudiness + ", gain " + gain
                + "). Nothing here was measured.\n"
                + "format_version = " + StationFile.FORMAT_VERSION + "\n\n[site]\nname = \"Simulated station\"\n"
                + "latitude = " + Check.plain(site.latitudeDeg()) + "\nlongitude = " + Check.plain(site.longitudeDeg())
                + "\naltitude = " + Check.plain(site.altitudeM()) + "\n\n[time]\nzone = \"" + TimeWords.of(zone)
                + "\"\nlabel = \"" + Names.of(settings.timing().label()) + "\"\n"
                + (settings.climate().equals(Climate.DEFAULT)
                        ? ""
                        : "\n" + StationFile.atmosphereSection(settings.climate()));
    }
}
