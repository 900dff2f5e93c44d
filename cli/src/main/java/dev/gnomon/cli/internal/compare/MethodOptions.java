package dev.gnomon.cli.internal.compare;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.comparison.Comparison;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Check;
import dev.gnomon.series.internal.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin with the flags that say how instruments are scored. */
final class MethodOptions {
    @Option(
            names = "--average",
            paramLabel = "STEP",
            order = 10,
            description = "Average the pairs first, over such as 10min, 1h or 7d.")
    private @Nullable String average;

    @Option(
            names = "--min-elevation",
            paramLabel = "DEG",
            order = 11,
            description = "Leave out a lower sun. Default: 5. With no site known, every row counts.")
    private @Nullable Double minElevationDeg;

    @Option(
            names = "--calibrate-from",
            paramLabel = "DATE",
            order = 12,
            description = "Scale each instrument to the reference's mean from this day, and score the other days.")
    private @Nullable LocalDate calibrateFrom;

    @Option(names = "--calibrate-to", paramLabel = "DATE", order = 13, description = "The last day of that.")
    private @Nullable LocalDate calibrateTo;

    @Option(names = "--common", order = 14, description = "Count only the records that every instrument has.")
    private boolean common;

    @Option(
            names = "--resamples",
            paramLabel = "N",
            order = 15,
            description = "Of the days, for the confidence intervals; 0 for none. Default: ${DEFAULT-VALUE}.")
    private int resamples = Comparison.DEFAULT_RESAMPLES;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 16,
            description = "Of the resampling. Default: ${DEFAULT-VALUE}.")
    private long seed = Comparison.DEFAULT_SEED;

    /** Refuses bad flags before any file is read. */
    void check(Console console) {
        if (calibrateFrom != null && calibrateTo != null && calibrateFrom.isAfter(calibrateTo)) {
            throw console.badUsage("--calibrate-from is after --calibrate-to; swap them");
        }
        console.fromFlags(() -> Check.range("--min-elevation", minElevationDeg(), -90, 90, "degrees"));
        console.fromFlags(() -> Check.range("--resamples", resamples, 0, Comparison.MOST_RESAMPLES, ""));
        if (average != null) {
            String text = average;
            console.fromFlags(() -> interval(text));
        }
    }

    void applyTo(Comparison.Builder settings, ZoneId zone) {
        settings.minElevationDeg(minElevationDeg()).bootstrap(resamples, seed);
        if (average != null) {
            settings.average(interval(average));
        }
        if (calibrateFrom != null || calibrateTo != null) {
            Period days = Period.ofDays(calibrateFrom, calibrateTo, zone);
            settings.calibrateOn(
                    Instant.ofEpochMilli(days.fromEpochMillis()), Instant.ofEpochMilli(days.toEpochMillis()));
        }
    }

    boolean wantsCommonRecords() {
        return common;
    }

    boolean wantsIntervals() {
        return resamples > 0;
    }

    boolean setsElevation() {
        return minElevationDeg != null;
    }

    double minElevationDeg() {
        return Objects.requireNonNullElse(minElevationDeg, Comparison.DEFAULT_MIN_ELEVATION_DEG);
    }

    @Nullable
    String average() {
        return average;
    }

    Json toJson() {
        return new Json()
                .with("average", average)
                .with("calibrate_from", calibrateFrom)
                .with("calibrate_to", calibrateTo)
                .with("common", common)
                .with("resamples", resamples)
                .with("seed", seed);
    }

    /** A logger's step ends at a day, but an average may be longer. */
    private static Duration interval(String text) {
        if (text.matches("[1-9]\\d{0,2}d")) {
            return Duration.ofDays(Long.parseLong(text.substring(0, text.length() - 1)));
        }
        try {
            return TimeWords.step(text);
        } catch (InputException e) {
            throw new InputException("--average is \"" + text + "\"; give such as 10min, 1h or 7d", e);
        }
    }
}
