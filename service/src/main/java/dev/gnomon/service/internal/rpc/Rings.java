package dev.gnomon.service.internal.rpc;

import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.shadowband.Profile;
import dev.gnomon.shadowband.RingMethod;
import dev.gnomon.shadowband.RingModel;
import dev.gnomon.shadowband.RingSetup;
import dev.gnomon.shadowband.ShadeRing;
import dev.gnomon.v1.Ring;
import dev.gnomon.v1.Station;

/** Shade rings and their models, from messages and to them. */
final class Rings {
    static final double DEFAULT_AZIMUTH_DEG = 180;

    private Rings() {}

    static RingSetup setup(Station message, String ringField, Ring ring) {
        CorrectionSettings station = Fields.read("station", message, Stations::settings);
        return RingSetup.of(station.site(), station.timing(), Fields.read(ringField, ring, Rings::ring))
                .withClimate(station.climate());
    }

    static RingModel model(dev.gnomon.v1.RingModel model, RingSetup setup) {
        double latitudeDeg = setup.site().latitudeDeg();
        if (model.getCoefficientsCount() == 0) {
            RingMethod usual = RingModel.standard(setup.ring(), latitudeDeg).method();
            return RingModel.preset(Fields.choice("method", model.getMethod(), usual), setup.ring(), latitudeDeg);
        }
        RingModel fitted = RingModel.of(
                Fields.requiredChoice("method", model.getMethod(), RingMethod.class),
                Fields.read("ring", model.getRing(), Rings::ring),
                model.getLatitudeDeg(),
                model.getCoefficientsMap());
        fitted.requireSuits(setup.ring(), latitudeDeg);
        return fitted;
    }

    static dev.gnomon.v1.RingModel message(RingModel model) {
        ShadeRing ring = model.ring();
        return dev.gnomon.v1.RingModel.newBuilder()
                .setMethod(Fields.constant(dev.gnomon.v1.RingMethod.class, model.method()))
                .putAllCoefficients(model.coefficients())
                .setRing(Ring.newBuilder()
                        .setWidthOverRadius(ring.widthOverRadius())
                        .setProfile(Fields.constant(dev.gnomon.v1.Profile.class, ring.profile()))
                        .setTiltDeg(ring.tiltDeg())
                        .setAzimuthDeg(ring.azimuthDeg()))
                .setLatitudeDeg(model.latitudeDeg())
                .build();
    }

    /** Tells whether a sensor faces straight up or down, and so needs no azimuth. */
    static boolean isLevel(double tiltDeg) {
        return tiltDeg % 180 == 0;
    }

    private static ShadeRing ring(Ring ring) {
        Fields.require("azimuth_deg", ring.hasAzimuthDeg() || isLevel(ring.getTiltDeg()));
        return new ShadeRing(
                ring.getWidthOverRadius(),
                Fields.requiredChoice("profile", ring.getProfile(), Profile.class),
                ring.getTiltDeg(),
                ring.hasAzimuthDeg() ? ring.getAzimuthDeg() : DEFAULT_AZIMUTH_DEG);
    }
}
