package dev.gnomon.series;

/** Which instant of its averaging interval a stamp marks. */
public enum Label {
    /** The stamp is the interval's start. */
    START,
    /** The stamp is the interval's middle, or the instant of a sample. */
    MIDDLE,
    /** The stamp is the interval's end. */
    END
}
