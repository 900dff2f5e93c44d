package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.Calibration;
import dev.gnomon.quality.QualityTest;
import dev.gnomon.series.Flag;
import dev.gnomon.series.internal.FlagCounts;
import dev.gnomon.statistics.Distribution;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The records that one step of a fit rests on, narrowed filter by filter (Jessen et al. 2015, Table 2). */
final class Selection {
    static final double LEAST_DNI_WM2 = 300;
    static final double LEAST_LIGHT_WM2 = 10;
    static final double GREATEST_DEVIATION = 0.25;
    static final long AVERAGE_MILLIS = 10 * 60_000;

    private static final int LEAST_RECORDS = 20;
    private static final long LEAST_MILLIS = 3 * 3_600_000L;

    private final Campaign campaign;
    private final Filter[] filters;

    /** Starts from the chosen records that passed quality control and have every value that is needed. */
    Selection(Campaign campaign, IntPredicate chosen, double[]... needed) {
        this.campaign = campaign;
        this.filters = campaign.filters.clone();
        drop(Filter.EXCLUDED, chosen.negate());
        for (double[] values : needed) {
            for (int row = 0; row < filters.length; row++) {
                filters[row] = Double.isFinite(values[row]) ? filters[row] : Filter.MISSING;
            }
        }
    }

    boolean keeps(int row) {
        return filters[row] == Filter.NONE;
    }

    IntStream rows() {
        return IntStream.range(0, filters.length).filter(this::keeps);
    }

    void drop(Filter filter, IntPredicate fails) {
        for (int row = 0; row < filters.length; row++) {
            if (keeps(row) && fails.test(row)) {
                filters[row] = filter;
            }
        }
    }

    void needLight(double[] referenceWm2) {
        drop(Filter.WEAK_LIGHT, row -> referenceWm2[row] <= LEAST_LIGHT_WM2);
    }

    void needBeam(double[] referenceDniWm2) {
        drop(Filter.WEAK_BEAM, row -> referenceDniWm2[row] <= LEAST_DNI_WM2);
    }

    /** If this drops most records, those left are the tail of a wrong scale, and would give a plausible wrong factor. */
    void needAgreement(String channel, double[] test, double[] reference) {
        requireEnough();
        int[] before = rows().toArray();
        drop(Filter.DEVIATION, row -> deviates(test[row], reference[row]));
        if (2 * rows().count() < before.length) {
            double ratio = Distribution.of(IntStream.of(before)
                            .mapToDouble(row -> test[row] / reference[row])
                            .toArray())
                    .median();
            throw failure(String.format(
                    Locale.ROOT,
                    "most records deviate from the reference by 25 %% or more: the sensor's %s is %.3f times the"
                            + " reference's (median), and a factor must lie from 0.8 to 1.25; check the columns, their"
                            + " units, the logger's multiplier and both clocks",
                    channel,
                    ratio));
        }
    }

    static boolean deviates(double test, double reference) {
        return Math.abs(test - reference) >= GREATEST_DEVIATION * reference;
    }

    /** Gives each kept record the mean of the kept records in its ten minutes, so that a part counts for its length. */
    double[] averaged(double[] values) {
        double[] means = values.clone();
        int from = 0;
        while (from < values.length) {
            int to = from;
            double sum = 0;
            int count = 0;
            for (long interval = interval(from); to < values.length && interval(to) == interval; to++) {
                sum += keeps(to) ? values[to] : 0;
                count += keeps(to) ? 1 : 0;
            }
            for (; from < to; from++) {
                means[from] = keeps(from) ? sum / count : Double.NaN;
            }
        }
        return means;
    }

    /** Returns the number of a record's ten minutes. */
    long interval(int row) {
        return Math.floorDiv(
                campaign.raw.epochMillis()[row] + campaign.correction.timing().toMiddleMillis(), AVERAGE_MILLIS);
    }

    /** Returns the factor k that minimises the RMSD of k x from y. */
    double leastSquares(String channel, double[] x, double[] y) {
        double product = 0;
        double square = 0;
        for (int row = 0; row < x.length; row++) {
            if (keeps(row)) {
                product += x[row] * y[row];
                square += x[row] * x[row];
            }
        }
        return believed(channel, product / square);
    }

    /** Returns the factor k that gives k x the mean of y. */
    double meanRatio(String channel, double[] x, double[] y) {
        return believed(
                channel,
                rows().mapToDouble(row -> y[row]).sum()
                        / rows().mapToDouble(row -> x[row]).sum());
    }

    private double believed(String channel, double factor) {
        requireEnough();
        if (!(factor >= Calibration.LEAST_FACTOR && factor <= Calibration.GREATEST_FACTOR)) {
            throw failure(String.format(
                    Locale.ROOT,
                    "the %s factor comes out at %.3f, outside 0.8 to 1.25; check the columns, their units and the"
                            + " logger's multiplier",
                    channel,
                    factor));
        }
        return factor;
    }

    void requireEnough() {
        long least = Math.max(
                LEAST_RECORDS,
                LEAST_MILLIS / campaign.correction.timing().step().toMillis());
        long kept = rows().count();
        if (kept < least) {
            throw failure("too little usable data: " + kept + " records are left, and a fit needs " + least
                    + "; give more days, or mend what took them");
        }
    }

    Map<Filter, Integer> counts() {
        Map<Filter, Integer> counts = new EnumMap<>(Filter.class);
        for (Filter filter : Filter.values()) {
            counts.put(filter, filter == Filter.LOW_SUN ? campaign.lowSunCount : 0);
        }
        for (Filter filter : filters) {
            counts.merge(filter, 1, Integer::sum);
        }
        return counts;
    }

    private InputException failure(String cause) {
        StringBuilder text = new StringBuilder(cause + ". Of " + (filters.length + campaign.lowSunCount) + " records:");
        counts().forEach((filter, count) -> {
            if (count > 0) {
                text.append(String.format(Locale.ROOT, "\n  %,9d  %s", count, filter.description()))
                        .append(filter == Filter.REFERENCE_QUALITY ? tests(campaign.referenceFailures) : "")
                        .append(filter == Filter.SENSOR_QUALITY ? tests(campaign.sensorFailures) : "");
            }
        });
        return new InputException(text.toString());
    }

    private static String tests(FlagCounts failures) {
        StringJoiner list = new StringJoiner(", ", " (", ")");
        for (QualityTest test : QualityTest.values()) {
            Flag flag = test.flag();
            boolean ofIrradiance =
                    flag != Flag.EXCLUDED && flag != Flag.NOT_CLEANED && flag != Flag.WEATHER_OUT_OF_RANGE;
            if (ofIrradiance && failures.count(flag) > 0) {
                list.add(flag.word() + " " + failures.count(flag));
            }
        }
        return list.toString();
    }
}
