package dev.gnomon.datasets.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** What reading has to tell the user: notes, warnings, and a count with the first few places of each kind of trouble. */
public final class ReadLog {
    /** How many places are kept of each kind. */
    public static final int MOST_PLACES = 5;

    private static final int MOST_NOTES = 50;

    /** A kind of trouble that does not stop a run. */
    public enum Trouble {
        NO_STAMP("lines with no readable stamp, left out"),
        BAD_ROW("bad rows, left empty and flagged"),
        BAD_CELL("unreadable cells, taken as missing"),
        EQUAL_DUPLICATE("repeated rows, merged"),
        CONFLICT("stamps repeated with other values, where the first sound row is kept"),
        SKIPPED_HOUR(
                "stamps within the hour that summer time skips, left out; if the logger keeps standard time, give its zone as an offset"),
        OTHER_ARRAY("rows of the logger's other arrays, left out; choose the array with array under [file]"),
        SKIPPED_FILE("files skipped");

        private final String description;

        Trouble(String description) {
            this.description = description;
        }

        /** Returns the words that follow the count. */
        public String description() {
            return description;
        }
    }

    /** How often a kind of trouble came up, and where it did first. */
    public static final class Tally {
        private long count;
        private final List<String> places = new ArrayList<>();

        /** Returns how often. */
        public long count() {
            return count;
        }

        /** Returns the first few places. */
        public List<String> places() {
            return Collections.unmodifiableList(places);
        }
    }

    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<Trouble, Tally> troubles = new EnumMap<>(Trouble.class);
    private final LongConsumer progress;
    private long bytesRead;

    /** Starts a log that passes on the number of stored bytes read so far. */
    public ReadLog(LongConsumer progress) {
        this.progress = progress;
    }

    /** Starts the log of a pass over the data, with all that this one holds. */
    ReadLog fork() {
        ReadLog copy = new ReadLog(progress);
        copy.notes.addAll(notes);
        copy.warnings.addAll(warnings);
        troubles.forEach((trouble, tally) -> {
            Tally other = new Tally();
            other.count = tally.count;
            other.places.addAll(tally.places);
            copy.troubles.put(trouble, other);
        });
        return copy;
    }

    /** Tells the user of something converted or assumed. The same words are kept once. */
    public void note(String note) {
        if (notes.size() < MOST_NOTES) {
            notes.add(note);
        }
    }

    /** Tells the user of something that may make the results wrong. The same words are kept once. */
    public void warn(String warning) {
        if (warnings.size() < MOST_NOTES) {
            warnings.add(warning);
        }
    }

    /** Returns the warnings, oldest first. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the warnings, then a line for each kind of trouble with its count and first places. */
    public List<String> warningsAndTroubles() {
        List<String> lines = new ArrayList<>(warnings);
        troubles.forEach((trouble, tally) -> lines.add(String.format(
                Locale.ROOT,
                "%s: %,d (%s%s)",
                trouble.description(),
                tally.count,
                String.join("; ", tally.places),
                tally.count > tally.places.size() ? "; ..." : "")));
        return lines;
    }

    /** Counts a trouble. */
    public void add(Trouble trouble, Supplier<String> place) {
        Tally tally = troubles.computeIfAbsent(trouble, unused -> new Tally());
        if (tally.count++ < MOST_PLACES) {
            tally.places.add(place.get());
        }
    }

    /** Counts stored bytes as read. */
    public void advance(long bytes) {
        bytesRead += bytes;
        progress.accept(bytesRead);
    }

    /** Returns the notes, oldest first. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the troubles that came up. */
    public Map<Trouble, Tally> troubles() {
        return Collections.unmodifiableMap(troubles);
    }
}
