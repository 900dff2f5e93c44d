package dev.gnomon.shadowband;

import dev.gnomon.statistics.ErrorStatistics;

/** The statistics by which ring models are ranked. */
public enum RingCriterion {
    /** The mean bias, nearest zero first. */
    MBD,
    /** The root mean square difference, smallest first. */
    RMSD,
    /** The squared correlation, largest first. */
    R2,
    /** The far end of the bias's 99 % confidence interval, nearest zero first. */
    MU99;

    /** Returns a figure that is smaller for a better model. Rounding keeps arithmetic noise from breaking ties. */
    double loss(ErrorStatistics errors) {
        double loss = switch (this) {
            case MBD -> Math.abs(errors.mbd());
            case RMSD -> errors.rmsd();
            case R2 -> 1 - errors.r2().orElse(0);
            case MU99 -> Math.abs(errors.mu99().orElse(errors.mbd()));
        };
        return Math.rint(loss * 1e10);
    }
}
