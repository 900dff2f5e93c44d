package dev.gnomon.comparison;

/** The figures of a {@link Score}. Deviations are test minus reference. */
public enum Statistic {
    /** The mean bias deviation. */
    MBD,
    /** The mean absolute deviation. */
    MAD,
    /** The root mean square deviation. */
    RMSD,
    /** The MBD as a percentage of the reference's mean. */
    RBIAS,
    /** The MAD as a percentage of the reference's mean. */
    RMAD,
    /** The RMSD as a percentage of the reference's mean. */
    RRMSD,
    /** The square of Pearson's correlation. A constant series has none. */
    R2,
    /** The end of the MBD's 99 % confidence interval that is farther from zero. A single pair has none. */
    MU99,
    /** Spearman's rank correlation. A constant series has none. */
    SPEARMAN
}
