package dev.gnomon.atmosphere;

/** Estimates of the water column from the humidity at the ground. */
public enum WaterModel {
    /** Gueymard 1994, Solar Energy 53, 57-71. */
    GUEYMARD,
    /** Garrison and Adler 1990, as Forstinger et al. 2020 use it. */
    GARRISON_ADLER;

    /** Returns the precipitable water. */
    public double precipitableWaterCm(double tempAirC, double relativeHumidityPercent, double pressureHpa) {
        double kelvin = tempAirC + 273.15;
        double inverse = 100 / kelvin;
        double saturationHpa = Math.exp(22.330 - 49.14 * inverse - 10.922 * inverse * inverse - 0.0039015 * kelvin);
        double vapourHpa = saturationHpa * relativeHumidityPercent * 0.01;
        if (this == GARRISON_ADLER) {
            return 1.4e-4 * vapourHpa * pressureHpa + 0.21;
        }
        double q = kelvin * (1 / 273.15);
        double scaleHeightKm = 0.4976 + 1.5265 * q + Math.exp(13.6897 * q - 14.9188 * q * q * q);
        return 0.1 * scaleHeightKm * 2.167 * vapourHpa * inverse;
    }
}
