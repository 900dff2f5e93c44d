package dev.gnomon.calibration;

import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.internal.Check;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that decides a calibration, apart from the sensor's readings. It is immutable: each {@code with} makes a copy. */
public final class CalibrationSettings {
    final CorrectionSettings correction;
    boolean directional;
    boolean oneGain;
    boolean soilingCorrection;
    Period period = Period.ALWAYS;

    @Nullable
    Stamped reference;

    @Nullable
    Duration referenceShift;

    @Nullable
    Records atmosphere;

    double referenceUncertaintyPercent = 0.9;
    double soilingUncertaintyPercent = 0.2;

    @Nullable
    Double seasonalUncertaintyPercent;

    private CalibrationSettings(CorrectionSettings correction) {
        this.correction = correction;
    }

    /** Takes the station, the method and the logbook from a correction's settings, and sets aside its calibrations. */
    public static CalibrationSettings of(CorrectionSettings correction) {
        return new CalibrationSettings(correction
                .withMethod(correction.method())
                .withCalibrations(List.of())
                .withRollingCalibration(false)
                .withReferenceSpectra(false));
    }

    /** Sets whether the sensor's own directional response is fitted too. It is kept if it helps on held-out days. */
    public CalibrationSettings withDirectional(boolean value) {
        return change(copy -> copy.directional = value);
    }

    /** Sets whether the GHI's factor serves the DHI too, as it does for an SPN1. */
    public CalibrationSettings withOneGain(boolean value) {
        return change(copy -> copy.oneGain = value);
    }

    /** Sets whether the reference DNI is corrected for the dirt that gathered between the logbook's cleanings. */
    public CalibrationSettings withSoilingCorrection(boolean value) {
        return change(copy -> copy.soilingCorrection = value);
    }

    /** Fits only the stamps from one instant up to but not including another. The others serve as context. */
    public CalibrationSettings withPeriod(Instant from, Instant until) {
        return change(copy -> copy.period = new Period(from.toEpochMilli(), until.toEpochMilli()));
    }

    /**
     * Takes the reference from a series of its own, in time order, whose columns may lack the {@code _ref}. The finer
     * series is averaged to the intervals of the coarser.
     */
    public CalibrationSettings withReference(Records records, Timing timing) {
        return change(copy -> copy.reference = new Stamped(records, timing));
    }

    /** Adds a time to the reference's stamps. An offset that is still found is then a warning, and is left as it is. */
    public CalibrationSettings withReferenceShift(Duration value) {
        Check.range("the reference's shift", value.toMillis() / 60_000.0, -1440, 1440, "minutes");
        return change(copy -> copy.referenceShift = value);
    }

    /**
     * Takes a sun photometer's samples, in time order, for the spectra: any of {@code aod550, precipitable_water,
     * ozone, alpha1, alpha2, single_scattering_albedo} and {@code asymmetry}.
     */
    public CalibrationSettings withAtmosphere(Records samples) {
        Check.timeOrder(samples.epochMillis());
        return change(copy -> copy.atmosphere = samples);
    }

    /** Sets the reference's standard uncertainty. The default is 0.9 %. */
    public CalibrationSettings withReferenceUncertaintyPercent(double value) {
        Check.range("the reference's uncertainty", value, 0, 20, "%");
        return change(copy -> copy.referenceUncertaintyPercent = value);
    }

    /** Sets the uncertainty from dirt on the reference. The default is 0.2 %. */
    public CalibrationSettings withSoilingUncertaintyPercent(double value) {
        Check.range("the soiling's uncertainty", value, 0, 20, "%");
        return change(copy -> copy.soilingUncertaintyPercent = value);
    }

    /** Sets how far a calibration this long may lie from a long one, as a {@link DurationStudy} finds. */
    public CalibrationSettings withSeasonalUncertaintyPercent(double value) {
        Check.range("the seasonal uncertainty", value, 0, 20, "%");
        return change(copy -> copy.seasonalUncertaintyPercent = value);
    }

    /** Returns the station, the method and the logbook. */
    public CorrectionSettings correction() {
        return correction;
    }

    private CalibrationSettings change(Consumer<CalibrationSettings> edit) {
        CalibrationSettings copy = new CalibrationSettings(correction);
        copy.directional = directional;
        copy.oneGain = oneGain;
        copy.soilingCorrection = soilingCorrection;
        copy.period = period;
        copy.reference = reference;
        copy.referenceShift = referenceShift;
        copy.atmosphere = atmosphere;
        copy.referenceUncertaintyPercent = referenceUncertaintyPercent;
        copy.soilingUncertaintyPercent = soilingUncertaintyPercent;
        copy.seasonalUncertaintyPercent = seasonalUncertaintyPercent;
        edit.accept(copy);
        return copy;
    }
}
