package dev.gnomon.calibration;

/** A calibration's standard uncertainty and its parts, in percent (Jessen et al. 2015, Eq. 14). */
public final class Uncertainty {
    private final double referencePercent;
    private final double soilingPercent;
    private final double seasonalPercent;

    Uncertainty(double referencePercent, double soilingPercent, double seasonalPercent) {
        this.referencePercent = referencePercent;
        this.soilingPercent = soilingPercent;
        this.seasonalPercent = seasonalPercent;
    }

    /** Returns the reference instrument's. */
    public double referencePercent() {
        return referencePercent;
    }

    /** Returns that from dirt on the reference. */
    public double soilingPercent() {
        return soilingPercent;
    }

    /** Returns Π: how far a calibration this long may lie from one over years. */
    public double seasonalPercent() {
        return seasonalPercent;
    }

    /** Returns the root of the sum of their squares. */
    public double totalPercent() {
        return Math.hypot(Math.hypot(referencePercent, soilingPercent), seasonalPercent);
    }
}
