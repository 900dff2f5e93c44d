package dev.gnomon.integration;

/** What to do with a grid that leaves out some of 280 to 4000 nm. One that starts by 300 nm lacks no sunlight there. */
public enum Coverage {
    /** Refuse it. */
    WHOLE,
    /** Fill in the rest from the clear-sky model, scaled to the measured light beside each gap. */
    FILL,
    /** Integrate the spectra, and the reference, over what the grid covers. */
    PARTIAL
}
