package dev.gnomon.spectrum;

/**
 * The light of one sky, in W/m²/nm.
 *
 * @param wavelengthsNm the grid
 * @param dni direct normal
 * @param dhi diffuse horizontal
 * @param ghi global horizontal
 */
public record Spectrum(double[] wavelengthsNm, double[] dni, double[] dhi, double[] ghi) {}
