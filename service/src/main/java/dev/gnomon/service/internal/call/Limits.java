package dev.gnomon.service.internal.call;

import dev.gnomon.internal.Check;
import dev.gnomon.spectrum.OpticalTable;
import java.time.Duration;

/**
 * What one server allows. A call that passes a limit ends with {@code RESOURCE_EXHAUSTED}.
 *
 * @param messageBytes the size of one request
 * @param records how many records, skies or spectra one call may send
 * @param calls how many calls may run at once
 * @param idle how long a call may wait for its client to send or to read
 * @param heldBytes how much the records that all calls hold may take together
 */
public record Limits(int messageBytes, long records, int calls, Duration idle, long heldBytes) {
    /** The most points of a wavelength or angle grid. */
    public static final int GRID_POINTS = OpticalTable.MAX_BANDS;

    /** No reply is larger, which keeps it under the 4 MiB that a channel takes by default. */
    public static final int REPLY_BYTES = 4_000_000;

    /** The limits of {@code gnomon serve}. The rest of the heap is for messages in transit and for the collector. */
    public static final Limits DEFAULT = new Limits(
            16 << 20,
            200_000_000,
            64,
            Duration.ofMinutes(5),
            Runtime.getRuntime().maxMemory() / 3 * 2);

    /** Checks the ranges. */
    public Limits {
        Check.range("the limit on a message", messageBytes, 1, 1 << 30, "bytes");
        Check.range("the limit on records", (double) records, 1, 1e15, "");
        Check.range("the limit on calls", calls, 1, 10_000, "");
        Check.range("the idle time", idle.toMillis() / 1e3, 0.001, 86_400, "s");
    }
}
