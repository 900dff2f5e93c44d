package dev.gnomon.series;

import dev.gnomon.internal.Check;
import java.time.Duration;

/**
 * How a series is stamped.
 *
 * @param step the length of a record's averaging interval, from a millisecond to a day
 * @param label which instant of the interval a stamp marks
 */
public record Timing(Duration step, Label label) {
    /** One-minute means, stamped at their end. */
    public static final Timing MINUTE_END = new Timing(Duration.ofMinutes(1), Label.END);

    /** Checks the step. */
    public Timing {
        Check.range("step", step.toSeconds() + step.toNanosPart() / 1e9, 0.001, 86_400, "s");
    }

    /** Returns what to add to a stamp to reach the middle of its interval. */
    public long toMiddleMillis() {
        return switch (label) {
            case START -> step.toMillis() / 2;
            case MIDDLE -> 0;
            case END -> -step.toMillis() / 2;
        };
    }
}
