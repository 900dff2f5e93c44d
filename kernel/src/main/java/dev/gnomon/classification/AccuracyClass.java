package dev.gnomon.classification;

/** The classes of ISO 9060:2018, the best first. */
public enum AccuracyClass {
    /** For pyrheliometers only. */
    AA,
    /** The best class of pyranometer. */
    A,
    /** The middle class. */
    B,
    /** The lowest class. */
    C
}
