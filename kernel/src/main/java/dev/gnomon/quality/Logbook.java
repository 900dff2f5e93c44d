package dev.gnomon.quality;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a station's keeper wrote down: periods to leave out, and cleanings. It is immutable. */
public final class Logbook {
    /** A logbook with no entries. */
    public static final Logbook EMPTY = new Logbook(new TreeMap<>(), new TreeMap<>(), null);

    /** From start to end, merged so that none overlap. */
    private final NavigableMap<Long, Long> exclusions;

    private final NavigableMap<Long, Double> cleanings;
    private final @Nullable Duration cleanFor;

    private Logbook(
            NavigableMap<Long, Long> exclusions, NavigableMap<Long, Double> cleanings, @Nullable Duration cleanFor) {
        this.exclusions = exclusions;
        this.cleanings = cleanings;
        this.cleanFor = cleanFor;
    }

    /** Excludes the stamps from one instant to another, both included. */
    public Logbook withExclusion(Instant first, Instant last) {
        if (last.isBefore(first)) {
            throw new InputException("the period ends at " + last + ", before its start at " + first + "; swap them");
        }
        NavigableMap<Long, Long> merged = new TreeMap<>(exclusions);
        long from = first.toEpochMilli();
        long to = last.toEpochMilli();
        for (var other = merged.floorEntry(to);
                other != null && other.getValue() >= from;
                other = merged.floorEntry(to)) {
            from = Math.min(from, other.getKey());
            to = Math.max(to, other.getValue());
            merged.remove(other.getKey());
        }
        merged.put(from, to);
        return new Logbook(merged, cleanings, cleanFor);
    }

    /** Adds a cleaning whose effect was not noted. */
    public Logbook withCleaning(Instant time) {
        return clean(time, Double.NaN);
    }

    /** Adds a cleaning, with the reference DNI just after it over that just before. */
    public Logbook withCleaning(Instant time, double afterOverBefore) {
        return clean(time, Check.range("the ratio of after to before", afterOverBefore, 0.9, 2, ""));
    }

    private Logbook clean(Instant time, double ratio) {
        NavigableMap<Long, Double> more = new TreeMap<>(cleanings);
        more.put(time.toEpochMilli(), ratio);
        return new Logbook(exclusions, more, cleanFor);
    }

    /** Fails every record that comes this long or longer after the last cleaning, or before the first. */
    public Logbook withCleanFor(Duration time) {
        Check.range("the time after a cleaning", time.toMinutes() / 60.0, 0.25, 8784, "hours");
        return new Logbook(exclusions, cleanings, time);
    }

    /** Returns the excluded periods, from first to last epoch millisecond, merged where they overlap. */
    public NavigableMap<Long, Long> exclusions() {
        return Collections.unmodifiableNavigableMap(exclusions);
    }

    /** Tells whether a stamp lies in an excluded period. */
    public boolean excludes(long epochMillis) {
        Map.Entry<Long, Long> period = exclusions.floorEntry(epochMillis);
        return period != null && epochMillis <= period.getValue();
    }

    /** Returns the cleanings by epoch millisecond, each with its ratio of after to before, or NaN. */
    public NavigableMap<Long, Double> cleanings() {
        return Collections.unmodifiableNavigableMap(cleanings);
    }

    /** Returns how long a cleaning lasts, if records are tested for that. */
    public Optional<Duration> cleanFor() {
        return Optional.ofNullable(cleanFor);
    }
}
