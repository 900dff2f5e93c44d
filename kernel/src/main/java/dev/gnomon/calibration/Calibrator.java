package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.Method;
import dev.gnomon.internal.Names;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.statistics.ErrorStatistics;
import java.time.LocalDate;
import java.time.Month;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Fits a sensor's calibration against reference instruments.
 *
 * <pre>{@code
 * CalibrationResult result = Calibrator.calibrate(CalibrationSettings.of(station), readingsWithReference);
 * Records corrected = Corrector.correct(station.withCalibrations(List.of(result.calibration())), fieldReadings);
 * }</pre>
 */
public final class Calibrator {
    /** The columns that are read. */
    public static final List<String> INPUTS = Stream.concat(
                    Corrector.INPUTS.stream(), Corrector.OPTIONAL_INPUTS.stream())
            .toList();

    private static final String DIRECTIONAL = "physical-directional";

    /** The Π that Jessen et al. 2015 take for their example, and that their tables say how to reach in each month. */
    private static final double USUAL_SEASONAL_PERCENT = 2.25;

    private static final double LEAST_SHORT_SEASONAL_PERCENT = 2.5;

    private final Campaign campaign;
    private final Method method;
    private final Map<String, Map<String, ErrorStatistics>> scores = new LinkedHashMap<>();

    private Calibrator(Campaign campaign) {
        this.campaign = campaign;
        this.method = campaign.correction.method();
    }

    /** Calibrates on all cores. */
    public static CalibrationResult calibrate(CalibrationSettings settings, Records readings) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            return calibrate(settings, readings, workers);
        }
    }

    /**
     * Calibrates raw readings in time order against their {@code _ref} columns, or against the settings' reference.
     *
     * @throws InputException if too little data is usable, the reference is constant or mistimed, or a factor lies
     *     outside 0.8 to 1.25; the message tells how many records each filter took
     */
    public static CalibrationResult calibrate(CalibrationSettings settings, Records readings, Executor executor) {
        if (settings.directional && settings.correction.method() != Method.PHYSICAL) {
            throw new InputException(
                    "a directional fit belongs to the physical method; choose that, or leave the fit out");
        }
        return new Calibrator(new Campaign(settings, readings, executor)).run();
    }

    private CalibrationResult run() {
        Scheme scheme = Scheme.of(method, campaign);
        Scheme.Fit fit = scheme.fit(row -> true);
        HeldOut heldOut = new HeldOut(campaign, fit.dni());
        if (!heldOut.isPossible()) {
            campaign.warnings.add("one day leaves none to hold out, so the methods are not compared"
                    + (campaign.settings.directional ? " and no directional fit is made" : ""));
            return new CalibrationResult(campaign, fit, scores, uncertainty(fit));
        }
        for (Method other : Method.values()) {
            if (other == method || !other.onlyScales()) {
                score(Names.of(other), heldOut, () -> other == method ? scheme : Scheme.of(other, campaign));
            }
        }
        if (campaign.settings.directional && scheme instanceof PhysicalScheme physical) {
            Scheme directional = physical.directional();
            score(DIRECTIONAL, heldOut, () -> directional);
            if (ghiRmsd(DIRECTIONAL) < ghiRmsd(Names.of(method))) {
                fit = directional.fit(row -> true);
            } else {
                campaign.warnings.add("the directional fit did not lower the error on held-out days, and is not kept");
            }
        }
        return new CalibrationResult(campaign, fit, scores, uncertainty(fit));
    }

    private void score(String name, HeldOut heldOut, Supplier<Scheme> scheme) {
        try {
            scores.put(name, Collections.unmodifiableMap(heldOut.score(scheme.get())));
        } catch (InputException e) {
            String cause = String.valueOf(e.getMessage()).split(";", 2)[0];
            campaign.warnings.add(name + " could not be scored on held-out days: " + cause);
        }
    }

    private double ghiRmsd(String name) {
        ErrorStatistics ghi = scores.getOrDefault(name, Map.of()).get(Columns.GHI);
        return ghi == null ? Double.NaN : ghi.rmsd();
    }

    private Uncertainty uncertainty(Scheme.Fit fit) {
        CalibrationSettings settings = campaign.settings;
        long[] days = campaign.days(row -> campaign.filters[row] == Filter.NONE);
        Month start = LocalDate.ofEpochDay(days[0]).getMonth();
        Month season = campaign.correction.site().latitudeDeg() < 0 ? start.plus(6) : start;
        int advised = DurationAdvice.of(method)
                .leastDays(season, USUAL_SEASONAL_PERCENT)
                .orElseThrow();
        if (days.length < advised) {
            campaign.warnings.add("the calibration rests on " + days.length + (days.length == 1 ? " day" : " days")
                    + "; for a start in this season Jessen et al. 2015 advise at least " + advised);
        }
        double seasonalPercent = USUAL_SEASONAL_PERCENT;
        if (settings.seasonalUncertaintyPercent != null) {
            seasonalPercent = settings.seasonalUncertaintyPercent;
        } else if (days.length < advised) {
            seasonalPercent = Math.max(LEAST_SHORT_SEASONAL_PERCENT, DurationStudy.dailySpreadPercent(campaign, fit));
        }
        return new Uncertainty(
                settings.referenceUncertaintyPercent, settings.soilingUncertaintyPercent, seasonalPercent);
    }
}
