package dev.gnomon.service.internal.rpc;

import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.correction.Method;
import dev.gnomon.v1.Period;
import java.util.Map;

/** A sensor's factors, from a message and to one. */
final class Calibrations {
    private Calibrations() {}

    static Calibration read(dev.gnomon.v1.Calibration message) {
        Calibration bare = Calibration.of(Fields.requiredChoice("method", message.getMethod(), Method.class))
                .withSerial(message.getSerial());
        Fields.require("factors", message.getFactorsCount() > 0 || message.hasDirectional());
        Period validity = message.getValidity();
        Calibration calibration = Fields.between(
                "validity",
                validity,
                (start, end) ->
                        bare.withValidity(validity.hasStartTime() ? start : null, validity.hasEndTime() ? end : null));
        for (Map.Entry<String, Double> factor : message.getFactorsMap().entrySet()) {
            Calibration before = calibration;
            calibration = Fields.at("factors", () -> before.withFactor(factor.getKey(), factor.getValue()));
        }
        if (message.hasDirectional()) {
            calibration = calibration.withDirectional(
                    Fields.read("directional", message.getDirectional(), Calibrations::gains));
        }
        return message.getCurves().isEmpty() ? calibration : calibration.withCurves(message.getCurves());
    }

    static dev.gnomon.v1.Calibration message(Calibration calibration) {
        var message = dev.gnomon.v1.Calibration.newBuilder()
                .setMethod(Fields.constant(dev.gnomon.v1.Method.class, calibration.method()))
                .putAllFactors(calibration.factors())
                .setCurves(calibration.curves().orElse(""))
                .setSerial(calibration.serial());
        calibration.directional().ifPresent(fit -> {
            var gains = message.getDirectionalBuilder()
                    .setDiffuseGain(fit.diffuseGain())
                    .setTiltDeg(fit.tiltDeg())
                    .setTiltAzimuthDeg(fit.tiltAzimuthDeg());
            Fields.addAll(fit.zenithsDeg(), gains::addZenithsDeg);
            Fields.addAll(fit.beamGains(), gains::addBeamGains);
        });
        return message.build();
    }

    private static DirectionalFit gains(dev.gnomon.v1.DirectionalFit fit) {
        return DirectionalFit.of(
                        Fields.grid("zeniths_deg", fit.getZenithsDegList()),
                        Fields.array(fit.getBeamGainsList()),
                        fit.getDiffuseGain())
                .withTilt(fit.getTiltDeg(), fit.getTiltAzimuthDeg());
    }
}
