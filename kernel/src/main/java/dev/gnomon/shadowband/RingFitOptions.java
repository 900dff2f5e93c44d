package dev.gnomon.shadowband;

import dev.gnomon.internal.Check;

/** How ring models are cross-validated. It is immutable. */
public final class RingFitOptions {
    /** Ten folds of whole days, seed 1, with overcast records and outliers kept. */
    public static final RingFitOptions DEFAULT = new RingFitOptions(10, 1, true, false, false);

    private final int folds;
    private final long seed;
    private final boolean foldsByDay;
    private final boolean requireBeam;
    private final boolean dropOutliers;

    private RingFitOptions(int folds, long seed, boolean foldsByDay, boolean requireBeam, boolean dropOutliers) {
        this.folds = folds;
        this.seed = seed;
        this.foldsByDay = foldsByDay;
        this.requireBeam = requireBeam;
        this.dropOutliers = dropOutliers;
    }

    /** Sets the number of folds, from 2 to 100. With fewer days than that, each day is a fold. */
    public RingFitOptions withFolds(int count) {
        Check.range("folds", count, 2, 100, "");
        return new RingFitOptions(count, seed, foldsByDay, requireBeam, dropOutliers);
    }

    /** Sets the seed that deals the folds. */
    public RingFitOptions withSeed(long other) {
        return new RingFitOptions(folds, other, foldsByDay, requireBeam, dropOutliers);
    }

    /** Deals whole days into folds, or single records as the paper does, which lets neighbours leak into the test. */
    public RingFitOptions withFoldsByDay(boolean byDay) {
        return new RingFitOptions(folds, seed, byDay, requireBeam, dropOutliers);
    }

    /** Applies the paper's fifth filter, which drops records with a DNI below 0.19 W/m². */
    public RingFitOptions withRequireBeam(boolean require) {
        return new RingFitOptions(folds, seed, foldsByDay, require, dropOutliers);
    }

    /** Drops studentised residuals above 2 from each model's fit and from its score, as the paper does. */
    public RingFitOptions withDropOutliers(boolean drop) {
        return new RingFitOptions(folds, seed, foldsByDay, requireBeam, drop);
    }

    /** Returns the number of folds. */
    public int folds() {
        return folds;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Tells whether folds are whole days. */
    public boolean foldsByDay() {
        return foldsByDay;
    }

    /** Tells whether records with no beam are dropped. */
    public boolean requireBeam() {
        return requireBeam;
    }

    /** Tells whether outliers are dropped. */
    public boolean dropOutliers() {
        return dropOutliers;
    }
}
