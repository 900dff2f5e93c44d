package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.Calibration;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.Executor;

/**
 * How far a short calibration would lie from that of a whole long series (Jessen et al. 2015, Eq. 10 to 13). Π is the
 * mean ratio of reference to calibrated sensor in a window, over that in the series, given in percent off 1.
 */
public final class DurationStudy {
    /** The durations that the paper compares. */
    public static final List<Integer> USUAL_DAYS = List.of(14, 30, 60, 90, 120);

    private static final long HALF_DAY_MILLIS = Campaign.DAY_MILLIS / 2;

    private final Calibration calibration;
    private final List<String> warnings;
    private final long[] measuredDays;
    private final Map<String, Ratios> ratios = new LinkedHashMap<>();

    /** The ratio of each ten minutes, as running totals: entry i of the sums covers the intervals before i. */
    private record Ratios(long[] solarMillis, double[] sums) {
        double mean(long fromSolarMillis, long toSolarMillis) {
            int from = firstAtOrAfter(solarMillis, fromSolarMillis);
            int to = firstAtOrAfter(solarMillis, toSolarMillis);
            return (sums[to] - sums[from]) / (to - from);
        }

        double percentOff(long fromSolarMillis, long toSolarMillis) {
            return 100 * (mean(fromSolarMillis, toSolarMillis) / mean(Long.MIN_VALUE, Long.MAX_VALUE) - 1);
        }
    }

    private DurationStudy(Campaign campaign, Scheme.Fit fit) {
        calibration = fit.calibration();
        warnings = List.copyOf(campaign.warnings);
        Records corrected = campaign.correct(calibration.method(), List.of(calibration));
        for (String channel : List.of(Columns.DNI, Columns.GHI, Columns.DHI)) {
            Ratios found = ratios(campaign, fit.of(channel), corrected.column(channel), channel);
            if (found.solarMillis.length > 0) {
                ratios.put(channel, found);
            }
        }
        double[] reference = campaign.reference(ratios.containsKey(Columns.GHI) ? Columns.GHI : Columns.DNI);
        measuredDays = campaign.days(row -> campaign.filters[row] == Filter.NONE && !Double.isNaN(reference[row]));
    }

    /** Runs the study on all cores. */
    public static DurationStudy of(CalibrationSettings settings, Records readings) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            return of(settings, readings, workers);
        }
    }

    /** Calibrates the whole series as {@link Calibrator} does, with no directional fit, and finds the ratios. */
    public static DurationStudy of(CalibrationSettings settings, Records readings, Executor executor) {
        Campaign campaign = new Campaign(settings, readings, executor);
        return new DurationStudy(
                campaign, Scheme.of(settings.correction.method(), campaign).fit(row -> true));
    }

    /** Returns how far from the whole a single day's calibration reaches. */
    static double dailySpreadPercent(Campaign campaign, Scheme.Fit fit) {
        DurationStudy study = new DurationStudy(campaign, fit);
        return study.spread(study.channels().get(0), 1)
                .map(Spread::reachPercent)
                .orElse(0.0);
    }

    private static Ratios ratios(Campaign campaign, Selection selection, double[] sensor, String channel) {
        double[] reference = campaign.reference(channel);
        Selection paired = new Selection(campaign, selection::keeps, sensor, reference);
        double[] sensorMeans = paired.averaged(sensor);
        double[] referenceMeans = paired.averaged(reference);
        // The mean ratio keeps every sky in its fit, but a ratio of two values near zero means nothing.
        double least = channel.equals(Columns.DNI) ? Selection.LEAST_DNI_WM2 : Selection.LEAST_LIGHT_WM2;
        int[] rows = paired.rows()
                .filter(row -> referenceMeans[row] > least && sensorMeans[row] > least / 2)
                .toArray();
        long[] times = new long[rows.length];
        double[] sums = new double[rows.length + 1];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (i == 0 || paired.interval(rows[i]) != paired.interval(rows[i - 1])) {
                times[count] = campaign.solarMillis(rows[i]);
                sums[count + 1] = sums[count] + referenceMeans[rows[i]] / sensorMeans[rows[i]];
                count++;
            }
        }
        return new Ratios(Arrays.copyOf(times, count), sums);
    }

    /** Returns the calibration of the whole series. */
    public Calibration calibration() {
        return calibration;
    }

    /** Returns what the user should know before trusting the study. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns those of {@code dni}, {@code ghi} and {@code dhi} that have a reference, in that order. */
    public List<String> channels() {
        return List.copyOf(ratios.keySet());
    }

    /** Returns how many days have sound records. */
    public int days() {
        return measuredDays.length;
    }

    /**
     * Returns Π by the solar day on which a window starts. Windows are centred on mean solar noon and lie within the
     * series; one with records on under half its days is left out.
     */
    public NavigableMap<LocalDate, Double> deviationsPercent(String channel, int durationDays) {
        Check.range("the duration", durationDays, 1, 3660, "days");
        Ratios found = ratios.get(channel);
        if (found == null) {
            throw new InputException("the study has no channel \"" + channel + "\"; give one of " + channels());
        }
        NavigableMap<LocalDate, Double> deviations = new TreeMap<>();
        int half = durationDays / 2;
        for (long day = measuredDays[0] + half; day + half <= measuredDays[measuredDays.length - 1]; day++) {
            long noon = day * Campaign.DAY_MILLIS + HALF_DAY_MILLIS;
            double percent =
                    found.percentOff(noon - durationDays * HALF_DAY_MILLIS, noon + durationDays * HALF_DAY_MILLIS);
            int measured = firstAtOrAfter(measuredDays, day + half + 1) - firstAtOrAfter(measuredDays, day - half);
            if (2 * measured >= durationDays && !Double.isNaN(percent)) {
                deviations.put(LocalDate.ofEpochDay(day - half), percent);
            }
        }
        return Collections.unmodifiableNavigableMap(deviations);
    }

    /** Returns the spread of Π over all windows of a duration, if the series holds one. */
    public Optional<Spread> spread(String channel, int durationDays) {
        return spreadOf(deviationsPercent(channel, durationDays).values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray());
    }

    /** Returns the spread of Π over the windows that start in a month, if there are any. */
    public Optional<Spread> spread(String channel, int durationDays, Month start) {
        return spreadOf(deviationsPercent(channel, durationDays).entrySet().stream()
                .filter(window -> window.getKey().getMonth() == start)
                .mapToDouble(Map.Entry::getValue)
                .toArray());
    }

    /** Returns the shortest of the durations whose whiskers stay within a limit, for a start in a month. */
    public OptionalInt leastDays(String channel, List<Integer> durationsDays, Month start, double limitPercent) {
        return durationsDays.stream()
                .filter(days -> spread(channel, days, start)
                        .filter(spread -> spread.reachPercent() <= limitPercent)
                        .isPresent())
                .mapToInt(Integer::intValue)
                .min();
    }

    private static Optional<Spread> spreadOf(double[] values) {
        return values.length == 0 ? Optional.empty() : Optional.of(new Spread(values));
    }

    private static int firstAtOrAfter(long[] rising, long value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -found - 1;
    }
}
