package dev.gnomon.spectrum;

import dev.gnomon.internal.Check;
import dev.gnomon.internal.simd.SkyBlock;
import dev.gnomon.internal.simd.SpectralKernel;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.internal.Optics;
import java.util.ArrayList;
import java.util.List;

/** Gnomon's clear-sky model: Bird and Riordan's absorption under a two-stream scattering layer. It is thread-safe. */
public final class SpectralModel {
    private final Optics optics;
    private final Kernel kernel;

    /** Makes the model for a wavelength grid and a sensor. */
    public SpectralModel(OpticalTable table, SpectralResponse response, Kernel kernel) {
        this.optics = new Optics(table, response);
        this.kernel = kernel.require();
    }

    /** Returns the model with the built-in table and the LI-200, on the fastest kernel. */
    public static SpectralModel standard() {
        return new SpectralModel(OpticalTable.BIRD_RIORDAN, SpectralResponse.LI200, Kernel.fastest());
    }

    /** Returns a sky's spectrum, in double precision. */
    public Spectrum spectrum(Sky sky) {
        return optics.spectrum(sky);
    }

    /** Returns the irradiance and the factors under each sky, for the sensor at the matching temperature. */
    public List<SpectralFactors> factors(List<Sky> skies, double[] tempSensorC) {
        Check.length("temp_sensor", tempSensorC.length, skies.size());
        SpectralKernel worker = optics.newKernel(kernel);
        SkyBlock block = new SkyBlock();
        List<SpectralFactors> factors = new ArrayList<>(skies.size());
        for (int first = 0; first < skies.size(); first += SkyBlock.CAPACITY) {
            block.size = Math.min(SkyBlock.CAPACITY, skies.size() - first);
            for (int i = 0; i < block.size; i++) {
                double tempC = Check.range(
                        "temp_sensor", tempSensorC[first + i], Optics.LEAST_TEMP_C, Optics.GREATEST_TEMP_C, "°C");
                Optics.put(skies.get(first + i), tempC, block, i);
            }
            worker.clearSky(block);
            for (int i = 0; i < block.size; i++) {
                factors.add(new SpectralFactors(
                        block.clearGhiWm2(i),
                        block.clearDniWm2[i],
                        block.clearDhiWm2[i],
                        optics.factor(block.globalResponsivity[i]),
                        optics.factor(block.beamResponsivity[i]),
                        optics.factor(block.diffuseResponsivity[i])));
            }
        }
        return factors;
    }
}
