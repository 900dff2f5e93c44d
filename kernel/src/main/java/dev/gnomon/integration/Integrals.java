package dev.gnomon.integration;

import java.util.OptionalDouble;

/** The integrals of one spectrum E. A dark spectrum, whose total is not positive, has none of the ratios. */
public final class Integrals {
    private final double total;
    private final double signal;
    private final double moment;
    private final double visible;
    private final double filled;
    private final double referenceResponsivity;

    /** Takes the four sums that start at {@code at}; {@code whole} says whether they span the broadband range. */
    Integrals(double[] sums, int at, double filled, double referenceResponsivity, boolean whole) {
        this.total = sums[at + Weights.TOTAL];
        this.signal = sums[at + Weights.SIGNAL];
        this.moment = sums[at + Weights.MOMENT];
        this.visible = whole ? sums[at + Weights.VISIBLE] : 0;
        this.filled = filled;
        this.referenceResponsivity = referenceResponsivity;
    }

    /** Returns ∫E dλ: W/m² for a spectrum in W/m²/nm. */
    public double totalWm2() {
        return total;
    }

    /** Returns the part of the total that the model filled in. */
    public double filledWm2() {
        return filled;
    }

    /** Returns ∫R E dλ / ∫E dλ, on the scale of the response R. */
    public OptionalDouble responsivity() {
        return perTotal(signal);
    }

    /** Returns the responsivity over that under the reference spectrum. Above 1, the sensor reads high. */
    public OptionalDouble mismatchFactor() {
        return perTotal(signal / referenceResponsivity);
    }

    /** Returns ∫λ E dλ / ∫E dλ (Blum et al. 2026, Eq. 9). */
    public OptionalDouble effectiveWavelengthNm() {
        return perTotal(moment);
    }

    /** Returns the total over the light from 390 to 700 nm (Blum et al. 2026, Eq. B.1); nothing for a partial total. */
    public OptionalDouble visibleToBroadbandFactor() {
        return total > 0 && visible > 0 ? OptionalDouble.of(total / visible) : OptionalDouble.empty();
    }

    private OptionalDouble perTotal(double integral) {
        return total > 0 ? OptionalDouble.of(integral / total) : OptionalDouble.empty();
    }
}
