package dev.gnomon.sensor;

/**
 * The curves of a silicon sensor.
 *
 * @param spectral its response by wavelength
 * @param directional its response by zenith angle
 */
public record Sensor(SpectralResponse spectral, DirectionalResponse directional) {
    /** The LI-COR LI-200, which most rotating shadowband irradiometers carry. */
    public static final Sensor LI200 = new Sensor(SpectralResponse.LI200, DirectionalResponse.LI200_FIELD);

    /** Estimates an LI-200's temperature from the air's and its raw GHI. */
    public static double estimateTempC(double tempAirC, double rawGhiWm2) {
        return tempAirC - 4.883e-6 * rawGhiWm2 * rawGhiWm2 + 0.00953 * rawGhiWm2 - 0.5;
    }
}
