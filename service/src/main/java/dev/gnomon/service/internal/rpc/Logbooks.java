package dev.gnomon.service.internal.rpc;

import dev.gnomon.quality.Logbook;
import dev.gnomon.v1.Cleaning;
import java.time.Instant;

/** Turns a logbook's message into the kernel's. */
final class Logbooks {
    private static final int MOST_ENTRIES = 10_000;

    private Logbooks() {}

    static Logbook read(dev.gnomon.v1.Logbook message) {
        Fields.requireCount("exclusions", message.getExclusionsList(), 0, MOST_ENTRIES);
        Fields.requireCount("cleanings", message.getCleaningsList(), 0, MOST_ENTRIES);
        Logbook logbook = !message.hasCleanFor()
                ? Logbook.EMPTY
                : Fields.at(
                        "clean_for",
                        () -> Logbook.EMPTY.withCleanFor(Fields.duration("clean_for", message.getCleanFor())));
        for (int i = 0; i < message.getExclusionsCount(); i++) {
            Logbook before = logbook;
            logbook = Fields.between(
                    "exclusions[" + i + "]",
                    message.getExclusions(i),
                    (start, end) -> before.withExclusion(start, end.minusMillis(1)));
        }
        for (int i = 0; i < message.getCleaningsCount(); i++) {
            Logbook before = logbook;
            logbook = Fields.read("cleanings[" + i + "]", message.getCleanings(i), cleaning -> with(before, cleaning));
        }
        return logbook;
    }

    private static Logbook with(Logbook logbook, Cleaning cleaning) {
        Fields.require("time", cleaning.hasTime());
        Instant time = Fields.instant("time", cleaning.getTime());
        return cleaning.hasAfterOverBefore()
                ? Fields.at("after_over_before", () -> logbook.withCleaning(time, cleaning.getAfterOverBefore()))
                : logbook.withCleaning(time);
    }
}
