package dev.gnomon.spark.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.correction.Corrector;
import dev.gnomon.series.Label;
import dev.gnomon.series.Timing;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class PeriodsTest {
    @Provide
    Arbitrary<Periods> periods() {
        return Combinators.combine(
                        Arbitraries.of(1, 2, 3, 4, 6, 12),
                        Arbitraries.of("Z", "+14:00", "-12:00", "Europe/Madrid", "Pacific/Apia", "America/Asuncion"),
                        Arbitraries.longs().between(-43_200_000, 43_200_000),
                        Arbitraries.of(60, 600, 3600, 86_400))
                .as((months, zone, solarOffsetMillis, seconds) ->
                        new Periods(months, ZoneId.of(zone), solarOffsetMillis, Duration.ofSeconds(seconds)));
    }

    @Property(seed = "10")
    void periodsTileTime(@ForAll("periods") Periods periods, @ForAll @IntRange(min = -3000, max = 20_000) int day) {
        int number = periods.numberAt(day * 86_400_000L);
        assertThat(periods.stamps(number).contains(day * 86_400_000L)).isTrue();
        assertThat(periods.stamps(number).toEpochMillis())
                .isEqualTo(periods.stamps(number + 1).fromEpochMillis());
    }

    @Property(seed = "10")
    void aPeriodGetsTheSolarMonthAndMarginOfItsFirstAndLastStamp(
            @ForAll("periods") Periods periods,
            @ForAll @IntRange(min = -3000, max = 20_000) int day,
            @ForAll Label label) {
        int number = periods.numberAt(day * 86_400_000L);
        long toSolarMillis = periods.solarOffsetMillis() + new Timing(periods.step(), label).toMiddleMillis();
        for (long stamp : List.of(
                periods.stamps(number).fromEpochMillis(), periods.stamps(number).toEpochMillis() - 1)) {
            LocalDate month = LocalDate.ofInstant(Instant.ofEpochMilli(stamp + toSolarMillis), ZoneOffset.UTC)
                    .withDayOfMonth(1);
            long first = (month.toEpochDay() - Corrector.MARGIN.toDays()) * 86_400_000 - toSolarMillis;
            long last = (month.plusMonths(1).toEpochDay() + Corrector.MARGIN.toDays()) * 86_400_000 - toSolarMillis - 1;
            assertThat(periods.needing(first, first)).contains(number);
            assertThat(periods.needing(last, last)).contains(number);
        }
    }
}
