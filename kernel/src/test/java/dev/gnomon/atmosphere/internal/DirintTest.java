package dev.gnomon.atmosphere.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Scores;
import dev.gnomon.testing.Shared;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirintTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    @Test
    void theTableHasThePublishedSum() {
        assertThat(Arrays.stream(Dirint.COEFFICIENTS)
                        .flatMapToDouble(Arrays::stream)
                        .sum())
                .isCloseTo(1626.36295, within(1e-6));
    }

    @Test
    void agreesWithPvlib() {
        Csv check = Shared.csv("checks/dirint.csv");
        long[] stamps = check.texts("time").stream()
                .mapToLong(text -> OffsetDateTime.parse(text).toInstant().toEpochMilli())
                .toArray();
        double[] dni = Dirint.dniWm2(
                stamps, MINUTE, check.numbers("ghi"), check.numbers("zenith"), check.numbers("pressure"), null);
        double[] expected = check.numbers("pvlib_dni");
        long close = IntStream.range(0, dni.length)
                .filter(i -> Math.abs(dni[i] - expected[i]) <= 1)
                .count();
        assertThat(Scores.measured("DIRINT rows within 1 W/m² of pvlib, %", 100.0 * close / dni.length))
                .isGreaterThanOrEqualTo(99);
    }

    @Test
    void nightIsZeroAndMissingStaysMissing() {
        double[] dni = Dirint.dniWm2(
                new long[] {0, 60_000, 120_000, 180_000},
                MINUTE,
                new double[] {-1, 20, Double.NaN, 800},
                new double[] {100, 88, 40, 40},
                new double[] {1000, 1000, 1000, 1000},
                null);
        assertThat(Arrays.copyOf(dni, 2)).containsExactly(0, 0);
        assertThat(dni[2]).isNaN();
        assertThat(dni[3]).isBetween(600.0, 1000.0);
    }
}
