package dev.gnomon.comparison;

import dev.gnomon.atmosphere.internal.Turbidity;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A simulated reference station, whose turbidity changes by the hour and by the record. */
final class FieldTrial {
    static final Site SITE = new Site(37, 0, 0);
    static final Timing TIMING = new Timing(Duration.ofMinutes(10), Label.MIDDLE);
    static final Instant START = Instant.parse("2021-03-10T00:00:00Z");
    static final int DAYS = 60;

    Records records = Records.at(LongStream.range(0, DAYS * 144L)
            .map(i -> START.toEpochMilli() + i * 600_000)
            .toArray());
    final SunTrack sun = SunTrack.of(SITE, records.epochMillis(), 0);
    final double[] linke;
    final double[] dni;
    final double[] dhi;

    FieldTrial() {
        Random random = new Random(7);
        double[] hourly = random.doubles(DAYS * 24L, 2, 6).toArray();
        linke = column(row -> hourly[row / 6] + random.nextDouble(2));
        dni = add("dni_ref", row -> sun.zenithDeg()[row] < 90 ? clearDni(linke[row], row) : 0);
        dhi = add("dhi_ref", row -> Math.max(0, sun.cosZenith()[row]) * random.nextDouble(80, 250));
        add("ghi_ref", row -> dhi[row] + dni[row] * sun.cosZenith()[row]);
        add("circumsolar", row -> random.nextDouble(30));
        add("wind", row -> random.nextDouble(12));
    }

    double clearDni(double turbidity, int row) {
        return new Turbidity(0).clearDniWm2(turbidity, sun.extraterrestrialWm2()[row], sun.airMass()[row]);
    }

    double[] add(String name, IntToDoubleFunction value) {
        records = records.with(name, column(value));
        return records.column(name);
    }

    Comparison.Builder against(String reference) {
        return Comparison.against(reference, records, TIMING).site(SITE);
    }

    private double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, records.size()).mapToDouble(value).toArray();
    }
}
