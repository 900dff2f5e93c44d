package dev.gnomon.spectrum;

/**
 * A clear sky's broadband irradiance, and what a sensor's readings must be multiplied by to give it. The sensor is
 * taken as calibrated for GHI under the reference sky at 25 °C.
 */
public record SpectralFactors(
        double ghiWm2, double dniWm2, double dhiWm2, double factorGhi, double factorDni, double factorDhi) {}
