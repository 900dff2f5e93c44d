package dev.gnomon.spectrum;

import dev.gnomon.series.Component;

/**
 * The light of one sky, in W/m²/nm.
 *
 * @param wavelengthsNm the grid
 * @param dni direct normal
 * @param dhi diffuse horizontal
 * @param ghi global horizontal
 */
public record Spectrum(double[] wavelengthsNm, double[] dni, double[] dhi, double[] ghi) {
    /** Returns one of the three. */
    public double[] of(Component component) {
        return switch (component) {
            case GHI -> ghi;
            case DNI -> dni;
            case DHI -> dhi;
        };
    }
}
