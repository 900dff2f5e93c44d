package dev.gnomon.calibration;

import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.statistics.ErrorStatistics;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A calibration and the evidence for it. Statistics are by channel: {@code ghi}, and where known {@code dni} and {@code dhi}. */
public final class CalibrationResult {
    private final Calibration calibration;
    private final CorrectionSettings settings;
    private final Duration clockOffset;
    private final List<String> warnings;
    private final Map<Filter, Integer> counts;
    private final int days;
    private final Map<String, ErrorStatistics> before = new LinkedHashMap<>();
    private final Map<String, ErrorStatistics> after = new LinkedHashMap<>();
    private final Map<String, Map<String, ErrorStatistics>> heldOut;
    private final Uncertainty uncertainty;
    private final Records recordsBefore;
    private final Records recordsAfter;

    CalibrationResult(
            Campaign campaign,
            Scheme.Fit fit,
            Map<String, Map<String, ErrorStatistics>> heldOut,
            Uncertainty uncertainty) {
        this.calibration = fit.calibration();
        this.settings = campaign.correction;
        this.clockOffset = Duration.ofMillis(campaign.clockOffsetMillis);
        this.warnings = List.copyOf(campaign.warnings);
        this.counts = fit.dni().counts();
        this.days = campaign.days(fit.dni()::keeps).length;
        this.heldOut = heldOut;
        this.uncertainty = uncertainty;
        Calibration neutral = Calibration.of(calibration.method());
        for (String channel : calibration.factors().keySet()) {
            neutral = neutral.withFactor(channel, 1);
        }
        recordsBefore = assess(campaign, fit, neutral, before);
        recordsAfter = assess(campaign, fit, calibration, after);
    }

    private static Records assess(
            Campaign campaign, Scheme.Fit fit, Calibration applied, Map<String, ErrorStatistics> scores) {
        Records corrected = campaign.correct(applied.method(), List.of(applied));
        Records shown = Records.at(corrected.epochMillis()).with(Columns.ZENITH, campaign.zenithDeg);
        for (String channel : Stamped.CHANNELS) {
            Selection selection = fit.of(channel);
            HeldOut.compare(campaign, corrected, channel, selection::keeps)
                    .ifPresent(score -> scores.put(channel, score));
            double[] values = corrected.column(channel);
            shown = shown.with(channel, campaign.column(row -> selection.keeps(row) ? values[row] : Double.NaN))
                    .with(channel + "_ref", campaign.reference(channel));
        }
        return shown.select(IntStream.range(0, campaign.size)
                .filter(row -> fit.ghi().keeps(row)
                        || fit.dhi().keeps(row)
                        || fit.dni().keeps(row))
                .toArray());
    }

    /** Returns the factors, to give to {@link CorrectionSettings#withCalibrations}. */
    public Calibration calibration() {
        return calibration;
    }

    /** Returns the station, with the timing on which the sensor and the reference were compared. */
    public CorrectionSettings settings() {
        return settings;
    }

    /** Returns the stamp of the first record used. */
    public Instant first() {
        return Instant.ofEpochMilli(recordsAfter.epochMillis()[0]);
    }

    /** Returns the stamp of the last record used. */
    public Instant last() {
        return Instant.ofEpochMilli(recordsAfter.epochMillis()[recordsAfter.size() - 1]);
    }

    /** Returns how many days gave a record to the last step of the fit. */
    public int days() {
        return days;
    }

    /** Returns how many records each filter took from the last step; {@link Filter#NONE} has those kept. */
    public Map<Filter, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** Returns how far the reference's clock was found to be ahead of the sensor's. */
    public Duration clockOffset() {
        return clockOffset;
    }

    /** Returns the errors of the corrected readings with no calibration, on the records of the fit. */
    public Map<String, ErrorStatistics> before() {
        return Collections.unmodifiableMap(before);
    }

    /** Returns the errors on the same records with the calibration. */
    public Map<String, ErrorStatistics> after() {
        return Collections.unmodifiableMap(after);
    }

    /**
     * Returns the errors on days held out of the fit: of {@code physical} and {@code vigking}, of {@code
     * physical-directional} if that was tried, and of the calibration's own method. One that cannot be fitted is absent.
     */
    public Map<String, Map<String, ErrorStatistics>> heldOut() {
        return Collections.unmodifiableMap(heldOut);
    }

    /** Returns the uncertainty. */
    public Uncertainty uncertainty() {
        return uncertainty;
    }

    /** Returns what the user should know before trusting the factors. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the records behind {@link #before}: {@code zenith}, and each channel with its {@code _ref}. */
    public Records recordsBefore() {
        return recordsBefore;
    }

    /** Returns the records behind {@link #after}. A channel is missing where its step did not use the record. */
    public Records recordsAfter() {
        return recordsAfter;
    }
}
