package dev.gnomon.comparison;

import dev.gnomon.atmosphere.internal.Turbidity;
import dev.gnomon.statistics.Distribution;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How clear the sky was at each record, judged from the reference DNI. */
final class Clearness {
    private static final long DAY_MILLIS = 86_400_000;
    private static final long HALF_HOUR_MILLIS = 1_800_000;
    private static final int REACH_DAYS = 3;
    private static final double CLEAR_PERCENTILE = 5;
    private static final double HIGH_SUN_ZENITH_DEG = 80;
    private static final double LOW_SUN_ZENITH_DEG = 85;
    /** Above this a cloud covers the sun. It stands for the clear sky of a series that has none. */
    private static final double GREATEST_CLEAR_LINKE = 13;

    private final long[] epochMillis;
    private final double[] dniWm2;
    private final Site site;
    private final SunTrack sun;
    private final Turbidity turbidity;
    private final double pressureRatio;
    private final double[] linke;

    Clearness(long[] epochMillis, double[] dniWm2, Site site, SunTrack sun) {
        this.epochMillis = epochMillis;
        this.dniWm2 = dniWm2;
        this.site = site;
        this.sun = sun;
        turbidity = new Turbidity(site.altitudeM());
        pressureRatio = site.standardPressureHpa() / Turbidity.SEA_LEVEL_HPA;
        linke = new double[dniWm2.length];
        Arrays.setAll(linke, row -> turbidity.linke(dniWm2[row], sun.extraterrestrialWm2()[row], airMass(row)));
    }

    /** Returns the Linke turbidity, which is not finite where there is no beam. */
    double[] linke() {
        return linke;
    }

    /** Returns DNI over clear DNI, as the mean of the hour around each record. */
    double[] hourlyClearSkyIndex() {
        NavigableMap<Long, Double> clearLinke = clearLinkeByDay();
        double[] index = new double[dniWm2.length];
        Arrays.setAll(index, row -> {
            double clear = clearLinke.getOrDefault(day(row), GREATEST_CLEAR_LINKE);
            return sun.zenithDeg()[row] <= LOW_SUN_ZENITH_DEG
                    ? Math.max(0, dniWm2[row])
                            / turbidity.clearDniWm2(clear, sun.extraterrestrialWm2()[row], airMass(row))
                    : Double.NaN;
        });
        return movingMean(index);
    }

    /** A day's clear air is the clearest of the three days either side; a cloudy week takes the series' median. */
    private NavigableMap<Long, Double> clearLinkeByDay() {
        NavigableMap<Long, Double> own = new TreeMap<>();
        long[] days = IntStream.range(0, linke.length).mapToLong(this::day).toArray();
        int from = 0;
        for (int to = 1; to <= days.length; to++) {
            if (to == days.length || days[to] != days[from]) {
                double[] sunny = IntStream.range(from, to)
                        .filter(row -> sun.zenithDeg()[row] < HIGH_SUN_ZENITH_DEG && linke[row] <= GREATEST_CLEAR_LINKE)
                        .mapToDouble(row -> linke[row])
                        .toArray();
                own.put(
                        days[from],
                        sunny.length == 0 ? Double.NaN : Distribution.of(sunny).percentile(CLEAR_PERCENTILE));
                from = to;
            }
        }
        double[] known = finite(own);
        double usual = known.length == 0
                ? GREATEST_CLEAR_LINKE
                : Distribution.of(known).median();
        NavigableMap<Long, Double> clear = new TreeMap<>();
        for (long day : own.keySet()) {
            double[] week = finite(own.subMap(day - REACH_DAYS, true, day + REACH_DAYS, true));
            clear.put(day, Arrays.stream(week).min().orElse(usual));
        }
        return clear;
    }

    private static double[] finite(NavigableMap<Long, Double> byDay) {
        return byDay.values().stream()
                .mapToDouble(value -> value)
                .filter(Double::isFinite)
                .toArray();
    }

    private double[] movingMean(double[] values) {
        double[] sumBefore = new double[values.length + 1];
        int[] countBefore = new int[values.length + 1];
        for (int row = 0; row < values.length; row++) {
            boolean known = Double.isFinite(values[row]);
            sumBefore[row + 1] = sumBefore[row] + (known ? values[row] : 0);
            countBefore[row + 1] = countBefore[row] + (known ? 1 : 0);
        }
        double[] means = new double[values.length];
        int from = 0;
        int to = 0;
        for (int row = 0; row < values.length; row++) {
            while (epochMillis[from] < epochMillis[row] - HALF_HOUR_MILLIS) {
                from++;
            }
            while (to < values.length && epochMillis[to] <= epochMillis[row] + HALF_HOUR_MILLIS) {
                to++;
            }
            means[row] = (sumBefore[to] - sumBefore[from]) / (countBefore[to] - countBefore[from]);
        }
        return means;
    }

    private long day(int row) {
        return Math.floorDiv(epochMillis[row] + site.solarOffsetMillis(), DAY_MILLIS);
    }

    private double airMass(int row) {
        return sun.airMass()[row] * pressureRatio;
    }
}
