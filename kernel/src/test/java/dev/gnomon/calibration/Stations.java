package dev.gnomon.calibration;

import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.simulation.internal.Simulator;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.time.Duration;
import java.time.Instant;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Simulated stations, and ways to plant a fault in them. */
final class Stations {
    static final CorrectionSettings MINUTES = CorrectionSettings.of(new Site(37, 0, 500), Timing.MINUTE_END);
    static final CorrectionSettings TEN_MINUTES = MINUTES.withTiming(new Timing(Duration.ofMinutes(10), Label.END));
    static final Instant START = Instant.parse("2021-05-10T00:00:00Z");

    private Stations() {}

    static Records simulate(CorrectionSettings station, double cloudiness, int days) {
        Duration step = station.timing().step();
        return new Simulator(station, 1, cloudiness, 1)
                .simulate(START.plus(step), (int) Duration.ofDays(days).dividedBy(step));
    }

    static double[] cosZenith(CorrectionSettings station, Records records) {
        return SunTrack.of(
                        station.site(), records.epochMillis(), station.timing().toMiddleMillis())
                .cosZenith();
    }

    static Records set(Records records, String name, IntToDoubleFunction value) {
        return records.with(
                name, IntStream.range(0, records.size()).mapToDouble(value).toArray());
    }

    static Records scale(Records records, String name, IntToDoubleFunction factor) {
        double[] values = records.column(name);
        return set(records, name, row -> values[row] * factor.applyAsDouble(row));
    }

    static Records only(Records records, String... names) {
        Records chosen = Records.at(records.epochMillis());
        for (String name : names) {
            chosen = chosen.with(name, records.column(name));
        }
        return chosen;
    }
}
