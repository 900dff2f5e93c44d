package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.IntStream;

/**
 * Every model fitted to one ring's reference, and cross-validated.
 *
 * <pre>{@code
 * RingFit fit = RingFit.of(RingSetup.of(site, timing, ring), readings, RingFitOptions.DEFAULT);
 * RingModel best = fit.model(fit.best());
 * }</pre>
 *
 * <p>On the horizontal the reference is {@code dhi_ref}, else the global less the beam from {@code dni_ref}, else
 * {@code dhi}, else the global less the beam from {@code dni}. On a tilted plane it is {@code poa_diffuse_ref}, else
 * {@code poa_global} less the beam, and less {@code poa_ground_diffuse} if that is given.
 */
public final class RingFit {
    /** A column of {@link #validation()}: the reference on the ring's plane. */
    public static final String REFERENCE = "reference";
    /** A column of {@link #validation()}: the horizontal diffuse over the global. */
    public static final String DIFFUSE_FRACTION = "diffuse_fraction";
    /** A column of {@link #validation()}: the angle between the sun and the sensor's normal, degrees. */
    public static final String AOI = "aoi";

    private final RingSetup setup;
    private final String referenceSource;
    private final List<LocalDate> slippedDays;
    private final Map<String, Integer> dropped;
    private final int days;
    private final int folds;
    private final double declinationSpanDeg;
    private final List<RingScore> scores = new ArrayList<>();
    private final Map<RingMethod, RingModel> models = new EnumMap<>(RingMethod.class);
    private final Map<RingMethod, String> failures = new EnumMap<>(RingMethod.class);
    private Records validation;

    private RingFit(RingSetup setup, Records readings, RingFitOptions options) {
        this.setup = setup;
        RingSky all = new RingSky(setup, readings);
        RingReference found = RingReference.of(all);
        SortedSet<Long> slipped = SlippedDays.of(all);
        RingFilters filters = new RingFilters(all, found.values(), slipped, options.requireBeam());
        int[] rows = filters.keep(all.size());
        referenceSource = found.source();
        slippedDays = slipped.stream().map(LocalDate::ofEpochDay).toList();
        dropped = Collections.unmodifiableMap(filters.dropped());
        if (rows.length == 0) {
            throw new InputException("no record passes the quality filters (dropped: " + dropped
                    + "); check the site, the time zone, the units and which column is the ring's");
        }
        RingSky sky = new RingSky(setup, readings.select(rows));
        double[] reference =
                IntStream.of(rows).mapToDouble(row -> found.values()[row]).toArray();
        CrossValidation test = new CrossValidation(sky, reference, options);
        DoubleSummaryStatistics declinations = Arrays.stream(sky.declinationDeg).summaryStatistics();
        days = (int)
                IntStream.range(0, sky.size()).mapToLong(sky::day).distinct().count();
        folds = test.folds();
        declinationSpanDeg = declinations.getMax() - declinations.getMin();
        validation = describe(sky, reference);
        scores.add(new RingScore(null, test.score(sky.reading)));
        for (RingMethod method : RingMethod.values()) {
            tryMethod(method, test);
        }
    }

    /**
     * Filters the records, drops the days on which the ring had slipped, and fits and tests each model.
     *
     * @param readings with those of {@link RingSetup#INPUTS} that are measured, in any order
     * @throws InputException if a needed column is absent, or fewer than two days pass the filters
     */
    public static RingFit of(RingSetup setup, Records readings, RingFitOptions options) {
        require(readings, "the ring's reading", Columns.DHI_BAND, Columns.DHI_BAND);
        require(readings, "the horizontal global", Columns.GHI, Columns.GHI_REF);
        if (!setup.ring().isHorizontal()) {
            require(readings, "the horizontal diffuse beside a tilted ring", Columns.DHI, Columns.DHI_REF);
        }
        return new RingFit(setup, readings, options);
    }

    private static void require(Records readings, String what, String name, String standIn) {
        if (!RingReference.hasValues(readings, name) && !RingReference.hasValues(readings, standIn)) {
            throw new InputException("the models need " + what + ", but no record has it; give a " + name + " column");
        }
    }

    private static Records describe(RingSky sky, double[] reference) {
        double[] incidenceDeg = Arrays.stream(sky.cosIncidence)
                .map(cos -> Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cos)))))
                .toArray();
        return Records.at(sky.records.epochMillis())
                .with(REFERENCE, reference)
                .with(DIFFUSE_FRACTION, sky.diffuseFraction)
                .with(AOI, incidenceDeg)
                .with(RingScore.RAW, sky.reading);
    }

    private void tryMethod(RingMethod method, CrossValidation test) {
        try {
            double[] coefficients = test.fitAll(method.formula());
            if (method.isEmpirical() && Arrays.stream(coefficients).allMatch(Double::isNaN)) {
                throw new InputException("no class of sky has enough records; give more days");
            }
            double[] corrected = test.predict(method.formula());
            models.put(method, new RingModel(method, setup.ring(), setup.site().latitudeDeg(), coefficients));
            scores.add(new RingScore(method, test.score(corrected)));
            validation = validation.with(Names.of(method), corrected);
        } catch (InputException e) {
            failures.put(method, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the ring and its station. */
    public RingSetup setup() {
        return setup;
    }

    /** Returns the scores of the raw reading and then of each model that could be fitted. */
    public List<RingScore> scores() {
        return List.copyOf(scores);
    }

    /** Returns the method with the least cross-validated RMSD. */
    public RingMethod best() {
        return scores.stream()
                .filter(score -> score.method().isPresent())
                .min(Comparator.comparingDouble(score -> RingCriterion.RMSD.loss(score.errors())))
                .flatMap(RingScore::method)
                .orElseThrow();
    }

    /**
     * Returns a model as fitted to all the records that passed.
     *
     * @throws InputException if the fit was rank-deficient or had too few records
     */
    public RingModel model(RingMethod method) {
        RingModel model = models.get(method);
        if (model == null) {
            throw new InputException(Names.of(method) + " cannot be fitted: " + failures.get(method));
        }
        return model;
    }

    /** Returns why each method that is missing from the scores could not be fitted. */
    public Map<RingMethod, String> failures() {
        return Collections.unmodifiableMap(failures);
    }

    /**
     * Returns the records that passed, with {@link #REFERENCE}, {@link #DIFFUSE_FRACTION}, {@link #AOI}, and under each
     * score's name its cross-validated irradiance.
     */
    public Records validation() {
        return validation;
    }

    /** Returns, in words, the columns from which the reference was made. */
    public String referenceSource() {
        return referenceSource;
    }

    /** Returns the days, in local mean solar time, on which the ring had slipped. */
    public List<LocalDate> slippedDays() {
        return slippedDays;
    }

    /** Returns how many records each filter dropped; a record counts under the first that it fails. */
    public Map<String, Integer> dropped() {
        return dropped;
    }

    /** Returns the number of days with a record that passed. */
    public int days() {
        return days;
    }

    /** Returns the number of folds that were used. */
    public int folds() {
        return folds;
    }

    /** Returns the range of declination that the records cover, of the year's 47°. */
    public double declinationSpanDeg() {
        return declinationSpanDeg;
    }
}
