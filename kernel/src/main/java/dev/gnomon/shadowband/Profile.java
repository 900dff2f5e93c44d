package dev.gnomon.shadowband;

/** The cross-section of a shade ring. */
public enum Profile {
    /** A flat band, which looks narrower as the declination grows. */
    I,
    /** A channel open to the outside, which looks equally wide all year. */
    U
}
