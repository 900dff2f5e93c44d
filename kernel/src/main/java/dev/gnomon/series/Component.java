package dev.gnomon.series;

/** A part of the sunlight. */
public enum Component {
    /** Global horizontal irradiance. */
    GHI,
    /** Direct normal irradiance. */
    DNI,
    /** Diffuse horizontal irradiance. */
    DHI
}
