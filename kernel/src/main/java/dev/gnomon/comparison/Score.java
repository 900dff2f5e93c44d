package dev.gnomon.comparison;

import dev.gnomon.statistics.ErrorStatistics;
import dev.gnomon.statistics.Ranks;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** How one instrument did beside its reference. No figure is NaN: what is undefined is absent. */
public final class Score {
    /** Ranks by relative RMSD. */
    public static final Comparator<Score> BEST_FIRST =
            Comparator.comparingDouble(score -> score.value(Statistic.RRMSD).orElseThrow());

    private final String test;
    private final int n;
    private final int days;
    private final double referenceMean;
    private final Map<Statistic, Double> values = new EnumMap<>(Statistic.class);
    private final Map<Statistic, Interval> intervals;
    private final OptionalDouble calibrationFactor;
    private final boolean inSample;

    Score(String test, Pairs pairs, int resamples, long seed) {
        double[] tested = pairs.test();
        double[] reference = pairs.reference();
        ErrorStatistics errors = ErrorStatistics.of(tested, reference);
        this.test = test;
        n = errors.n();
        referenceMean = errors.referenceMean();
        values.put(Statistic.MBD, errors.mbd());
        values.put(Statistic.MAD, errors.mad());
        values.put(Statistic.RMSD, errors.rmsd());
        values.put(Statistic.RBIAS, errors.relativeMbdPercent());
        values.put(Statistic.RMAD, errors.relativeMadPercent());
        values.put(Statistic.RRMSD, errors.relativeRmsdPercent());
        errors.r2().ifPresent(value -> values.put(Statistic.R2, value));
        errors.mu99().ifPresent(value -> values.put(Statistic.MU99, value));
        Ranks.spearman(tested, reference).ifPresent(value -> values.put(Statistic.SPEARMAN, value));
        DayBootstrap bootstrap = new DayBootstrap(pairs.days(), tested, reference);
        days = bootstrap.days();
        intervals = bootstrap.intervals(resamples, seed);
        intervals.keySet().retainAll(values.keySet());
        calibrationFactor = pairs.calibrationFactor();
        inSample = pairs.isInSample();
    }

    /** Returns the tested column's name, or {@link Comparison#BASELINE}. */
    public String test() {
        return test;
    }

    /** Returns the number of pairs, after any averaging. */
    public int n() {
        return n;
    }

    /** Returns the number of days that have a pair. */
    public int days() {
        return days;
    }

    /** Returns the mean of the reference over the pairs. */
    public double referenceMean() {
        return referenceMean;
    }

    /** Returns a figure. */
    public OptionalDouble value(Statistic statistic) {
        Double value = values.get(statistic);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * Returns a figure's 95 % confidence interval, from a bootstrap over days. There is none for a single day, nor for
     * {@link Statistic#MU99} and {@link Statistic#SPEARMAN}.
     */
    public Optional<Interval> confidence(Statistic statistic) {
        return Optional.ofNullable(intervals.get(statistic));
    }

    /** Returns the factor by which the readings were multiplied, if they were calibrated. */
    public OptionalDouble calibrationFactor() {
        return calibrationFactor;
    }

    /** Tells whether it was scored on its own calibration period, for want of other records. That hides the bias. */
    public boolean isInSample() {
        return inSample;
    }
}
