package dev.gnomon.datasets.internal.read;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;

/** Counts the spacings of a series, to find its step. */
final class Spacings {
    private static final long LONGEST_STEP_MILLIS = 86_400_000;
    private static final int MOST_KINDS = 10_000;

    private final Map<Long, Long> counts = new TreeMap<>();
    private long records;
    private long lastMillis;
    private long runSpacingMillis;
    private long runLength;

    void add(long[] epochMillis) {
        for (long stamp : epochMillis) {
            if (records++ > 0) {
                if (stamp - lastMillis != runSpacingMillis) {
                    endRun();
                    runSpacingMillis = stamp - lastMillis;
                }
                runLength++;
            }
            lastMillis = stamp;
        }
    }

    long records() {
        return records;
    }

    /** Returns the commonest spacing, the shortest of equals, or a minute if there is none. */
    Duration commonest() {
        endRun();
        long best = 60_000;
        long most = 0;
        for (Map.Entry<Long, Long> entry : counts.entrySet()) {
            if (entry.getValue() > most) {
                best = entry.getKey();
                most = entry.getValue();
            }
        }
        return Duration.ofMillis(best);
    }

    private void endRun() {
        boolean hasRoom = counts.size() < MOST_KINDS || counts.containsKey(runSpacingMillis);
        if (runLength > 0 && runSpacingMillis <= LONGEST_STEP_MILLIS && hasRoom) {
            counts.merge(runSpacingMillis, runLength, Long::sum);
        }
        runLength = 0;
    }
}
