package dev.gnomon.spark.internal.work;

import dev.gnomon.correction.Corrector;
import dev.gnomon.series.internal.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.IntStream;

/** Cuts a station's time into numbered periods of whole months, in station time, and knows what each depends on. */
record Periods(int months, ZoneId zone, long solarOffsetMillis, Duration step) {
    /** A mean over a minute can carry a stamp that far from its readings'. */
    private static final Duration AVERAGING = Duration.ofMinutes(1);

    /** No context reaches further: a month, the margin, a step, and a day between station time and solar time. */
    private static final Duration WIDEST_CONTEXT = Corrector.MARGIN.plusDays(35);

    YearMonth firstMonth(int number) {
        return YearMonth.of(0, 1).plusMonths((long) number * months);
    }

    /** Returns the stamps of a period's results. */
    Period stamps(int number) {
        return Period.ofDays(
                firstMonth(number).atDay(1), firstMonth(number + 1).atDay(1).minusDays(1), zone);
    }

    /** Returns the stamps of the readings that bear on a period: the solar months that it touches, and the margin. */
    Period context(int number) {
        Duration labelling = step.plus(AVERAGING);
        Period touched = stamps(number).widen(labelling);
        return new Period(
                        startOf(solarMonth(touched.fromEpochMillis())),
                        startOf(solarMonth(touched.toEpochMillis()).plusMonths(1)))
                .widen(Corrector.MARGIN.plus(labelling));
    }

    /** Returns the periods in which readings with these first and last stamps may give results. */
    IntStream filledBy(long firstEpochMillis, long lastEpochMillis) {
        return within(AVERAGING, firstEpochMillis, lastEpochMillis);
    }

    /** Returns the periods on which readings with these first and last stamps bear. */
    IntStream needing(long firstEpochMillis, long lastEpochMillis) {
        return within(WIDEST_CONTEXT, firstEpochMillis, lastEpochMillis).filter(number -> {
            Period context = context(number);
            return firstEpochMillis < context.toEpochMillis() && lastEpochMillis >= context.fromEpochMillis();
        });
    }

    private IntStream within(Duration reach, long firstEpochMillis, long lastEpochMillis) {
        return IntStream.rangeClosed(
                numberAt(firstEpochMillis - reach.toMillis()), numberAt(lastEpochMillis + reach.toMillis()));
    }

    int numberAt(long epochMillis) {
        LocalDate date = LocalDate.ofInstant(Instant.ofEpochMilli(epochMillis), zone);
        return Math.floorDiv(date.getYear() * 12 + date.getMonthValue() - 1, months);
    }

    private YearMonth solarMonth(long epochMillis) {
        return YearMonth.from(
                LocalDate.ofInstant(Instant.ofEpochMilli(epochMillis + solarOffsetMillis), ZoneOffset.UTC));
    }

    private long startOf(YearMonth solarMonth) {
        return solarMonth.atDay(1).atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli() - solarOffsetMillis;
    }
}
