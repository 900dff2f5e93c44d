package dev.gnomon.cli.internal.calibration;

import dev.gnomon.calibration.CalibrationResult;
import dev.gnomon.calibration.Uncertainty;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.internal.Names;
import dev.gnomon.statistics.ErrorStatistics;
import java.util.Map;

/** A calibration as JSON. */
public final class CalibrationJson {
    private CalibrationJson() {}

    /** Returns what a correction uses. */
    public static Json of(Calibration calibration) {
        return new Json()
                .with("method", Names.of(calibration.method()))
                .with("serial", calibration.serial())
                .with("valid_from", calibration.validFrom().orElse(null))
                .with("valid_until", calibration.validUntil().orElse(null))
                .with("factors", calibration.factors())
                .with(
                        "directional",
                        calibration.directional().map(CalibrationJson::of).orElse(null));
    }

    static Json of(Calibration calibration, CalibrationResult result) {
        Json records = new Json();
        result.counts().forEach((filter, count) -> records.with(filter.word(), count));
        Json heldOut = new Json();
        result.heldOut().forEach((name, errors) -> heldOut.with(name, of(errors)));
        Uncertainty uncertainty = result.uncertainty();
        return of(calibration)
                .with("first", result.first())
                .with("last", result.last())
                .with("days", result.days())
                .with("clock_offset_seconds", result.clockOffset().toSeconds())
                .with("records", records)
                .with(
                        "uncertainty",
                        new Json()
                                .with("total_percent", uncertainty.totalPercent())
                                .with("reference_percent", uncertainty.referencePercent())
                                .with("soiling_percent", uncertainty.soilingPercent())
                                .with("seasonal_percent", uncertainty.seasonalPercent()))
                .with("before", of(result.before()))
                .with("after", of(result.after()))
                .with("held_out", heldOut);
    }

    private static Json of(DirectionalFit own) {
        return new Json()
                .with("zenith", own.zenithsDeg())
                .with("beam_gain", own.beamGains())
                .with("diffuse_gain", own.diffuseGain())
                .with("tilt", own.tiltDeg())
                .with("tilt_azimuth", own.tiltAzimuthDeg());
    }

    private static Json of(Map<String, ErrorStatistics> errors) {
        Json json = new Json();
        errors.forEach((channel, error) -> json.with(
                channel,
                new Json()
                        .with("n", error.n())
                        .with("mbd", error.mbd())
                        .with("rmsd", error.rmsd())
                        .with("rbias", error.relativeMbdPercent())
                        .with("rrmsd", error.relativeRmsdPercent())));
        return json;
    }
}
