package dev.gnomon.quality.internal;

/** The three components of a block of records, NaN where missing. */
public record Irradiance(double[] ghiWm2, double[] dniWm2, double[] dhiWm2) {}
