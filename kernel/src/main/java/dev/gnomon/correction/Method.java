package dev.gnomon.correction;

/** A way to correct a sensor's readings, and the scheme by which it is calibrated. */
public enum Method {
    /** A simulated spectrum for every record (Forstinger et al. 2020). */
    PHYSICAL,
    /** The empirical functions of King and Myers 1997, Augustyn et al. 2004 and Vignola 2006. */
    VIGKING,
    /** Two constants, for readings that the logger has already corrected (Jessen et al. 2015, Eq. 1 to 4). */
    DLR2008,
    /** A constant for each channel, which equalises its mean with the reference's (Blum et al. 2026). */
    MEAN_RATIO;

    /** Tells whether the method does nothing but apply a calibration's constants. */
    public boolean onlyScales() {
        return this == DLR2008 || this == MEAN_RATIO;
    }
}
