package dev.gnomon.service.internal.rpc;

import dev.gnomon.statistics.Box;
import dev.gnomon.statistics.ErrorStatistics;

/** Statistics as messages. */
final class Errors {
    private Errors() {}

    static dev.gnomon.v1.Box message(Box box) {
        return dev.gnomon.v1.Box.newBuilder()
                .setN(box.n())
                .setMean(box.mean())
                .setMin(box.min())
                .setP5(box.p5())
                .setP25(box.p25())
                .setMedian(box.median())
                .setP75(box.p75())
                .setP95(box.p95())
                .setMax(box.max())
                .build();
    }

    static dev.gnomon.v1.ErrorStatistics message(ErrorStatistics errors) {
        var message = dev.gnomon.v1.ErrorStatistics.newBuilder()
                .setN(errors.n())
                .setMbd(errors.mbd())
                .setMad(errors.mad())
                .setRmsd(errors.rmsd())
                .setReferenceMean(errors.referenceMean());
        errors.r2().ifPresent(message::setR2);
        errors.mu99().ifPresent(message::setMu99);
        if (errors.referenceMean() != 0) {
            message.setRbiasPercent(errors.relativeMbdPercent())
                    .setRmadPercent(errors.relativeMadPercent())
                    .setRrmsdPercent(errors.relativeRmsdPercent());
        }
        return message.build();
    }
}
