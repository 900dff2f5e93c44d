package dev.gnomon.correction;

/** A way to correct a silicon sensor's readings. */
public enum Method {
    /** A simulated spectrum for every record (Forstinger et al. 2020). */
    PHYSICAL,
    /** The empirical functions of King and Myers 1997, Augustyn et al. 2004 and Vignola 2006. */
    VIGKING
}
