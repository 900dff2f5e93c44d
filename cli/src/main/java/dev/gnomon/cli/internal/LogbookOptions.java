package dev.gnomon.cli.internal;

import dev.gnomon.datasets.internal.calibration.LogbookFiles;
import dev.gnomon.quality.Logbook;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin with the flags that name a station's excluded periods and cleanings. */
public final class LogbookOptions {
    @Option(
            names = "--exclude",
            paramLabel = "FILE",
            order = 40,
            description = "A CSV file of periods that fail quality control: start, end.")
    private @Nullable Path exclusions;

    @Option(
            names = "--cleanings",
            paramLabel = "FILE",
            order = 41,
            description = "A CSV file of cleanings: time, and optionally ratio (reference DNI after over before).")
    private @Nullable Path cleanings;

    @Option(
            names = "--clean-hours",
            paramLabel = "HOURS",
            order = 42,
            description = "Fail records this long or longer after a cleaning. 24 is usual.")
    private @Nullable Double cleanHours;

    /** Returns the files, which no output may replace. */
    public List<Path> files(Console console) {
        if (cleanHours != null && cleanings == null) {
            throw console.badUsage("--clean-hours needs the times of the cleanings; give --cleanings");
        }
        return Stream.of(exclusions, cleanings).filter(Objects::nonNull).toList();
    }

    /** Reads the files, whose times are in the station's zone unless they have an offset. */
    public Logbook read(ZoneId zone, Console console) {
        Double hours = cleanHours;
        Logbook logbook = hours == null
                ? Logbook.EMPTY
                : console.fromFlags(() -> Logbook.EMPTY.withCleanFor(Duration.ofMinutes((int) (hours * 60))));
        logbook = exclusions == null ? logbook : LogbookFiles.withExclusions(logbook, exclusions, zone);
        return cleanings == null ? logbook : LogbookFiles.withCleanings(logbook, cleanings, zone);
    }

    /** Returns a logbook as a result's record shows it. */
    public static Json describe(Logbook logbook) {
        return new Json()
                .with(
                        "excluded",
                        logbook.exclusions().entrySet().stream()
                                .map(period -> Instant.ofEpochMilli(period.getKey()) + "/"
                                        + Instant.ofEpochMilli(period.getValue()))
                                .toList())
                .with("cleanings", logbook.cleanings().size())
                .with(
                        "clean_hours",
                        logbook.cleanFor().map(time -> time.toMinutes() / 60.0).orElse(null));
    }
}
