package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pass over an archive: its records in time order, each stamp once. */
public final class Series {
    private static final int RECORDS_FOR_STEP = 1000;

    private final Blocks blocks;
    private final ReadLog log;
    private final ZoneId zone;
    private final Timing timing;
    private final Plausibility plausibility;
    private final Deque<Records> ahead = new ArrayDeque<>();
    private final @Nullable Spacings spacings;

    Series(Blocks blocks, Archive archive, @Nullable Duration knownStep, ReadLog log) {
        Station.Clock clock = archive.station().clock();
        this.blocks = blocks;
        this.log = log;
        zone = Objects.requireNonNullElse(clock.zone(), ZoneOffset.UTC);
        spacings = knownStep == null ? new Spacings() : null;
        Duration step = spacings == null ? Objects.requireNonNull(knownStep) : guessStep(spacings);
        timing = new Timing(step, Objects.requireNonNullElse(clock.label(), Label.END));
        Site site = clock.zone() == null ? null : archive.station().place().site();
        boolean zoneFixed =
                archive.files().stream().allMatch(file -> file.details().zoneFixed());
        plausibility = new Plausibility(archive.channels(), site, zone, zoneFixed, timing);
    }

    private Duration guessStep(Spacings counted) {
        while (counted.records() < RECORDS_FOR_STEP) {
            Records block = blocks.next();
            if (block == null) {
                break;
            }
            counted.add(block.epochMillis());
            ahead.add(block);
        }
        return counted.commonest();
    }

    /** Returns the step (the station's, else the commonest spacing) and the label. */
    public Timing timing() {
        return timing;
    }

    /** Returns the station's zone, else that of the first stamp. */
    public ZoneId zone() {
        return zone;
    }

    /** Returns what reading has found so far. */
    public ReadLog log() {
        return log;
    }

    /** Hands over every block, and then logs whatever looked implausible. */
    public void forEach(Consumer<Records> sink) {
        while (!ahead.isEmpty()) {
            plausibility.add(ahead.getFirst());
            sink.accept(ahead.removeFirst());
        }
        for (Records block = blocks.next(); block != null; block = blocks.next()) {
            if (spacings != null) {
                spacings.add(block.epochMillis());
            }
            plausibility.add(block);
            sink.accept(block);
        }
        if (spacings != null && !spacings.commonest().equals(timing.step())) {
            throw new Restart(spacings.commonest());
        }
        plausibility.finish(log);
    }

    /** Returns the whole series as one block, for work that cannot stream. */
    public Records readAll() {
        List<Records> all = new ArrayList<>();
        forEach(all::add);
        return Records.concat(all);
    }
}
