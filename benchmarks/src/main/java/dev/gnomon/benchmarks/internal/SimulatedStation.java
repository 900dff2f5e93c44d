package dev.gnomon.benchmarks.internal;

import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.simulation.internal.Simulator;
import dev.gnomon.sun.Site;
import java.time.Instant;

/** The simulated station that the suites work on. */
public final class SimulatedStation {
    /** Los Angeles, where the real archive comes from. */
    public static final Site SITE = new Site(33.97, -118.42, 27);

    /** It makes about as many minutes sunny as the real archive has, 8.5 % of all. */
    public static final double CLOUDINESS = 0.64;

    static final int DAY = 1440;
    static final CorrectionSettings SETTINGS = CorrectionSettings.of(SITE, Timing.MINUTE_END);

    private SimulatedStation() {}

    static Records minutes(int count, double cloudiness) {
        return new Simulator(SETTINGS, 1, cloudiness, 1).simulate(Instant.parse("2021-03-01T08:00:00Z"), count);
    }
}
