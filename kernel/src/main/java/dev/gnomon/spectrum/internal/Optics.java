package dev.gnomon.spectrum.internal;

import dev.gnomon.InputException;
import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.atmosphere.internal.Turbidity;
import dev.gnomon.internal.Curves;
import dev.gnomon.internal.Tables;
import dev.gnomon.internal.simd.Band;
import dev.gnomon.internal.simd.ScalarKernel;
import dev.gnomon.internal.simd.SkyBlock;
import dev.gnomon.internal.simd.SpectralKernel;
import dev.gnomon.internal.simd.VectorSupport;
import dev.gnomon.internal.simd.WarmResponse;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.Spectrum;
import dev.gnomon.sun.Sun;
import java.util.Arrays;

/** An optical table and a sensor, in the form that the kernels take. It is immutable. */
public final class Optics {
    /** The coldest sensor that is believed. */
    public static final double LEAST_TEMP_C = -90;
    /** The hottest sensor that is believed. */
    public static final double GREATEST_TEMP_C = 100;

    private static final double[][] SEDES2 = Tables.columns(OpticalTable.class, "sedes2.csv");

    private final double[] wavelengthsNm;
    private final Band[] bands;
    private final WarmResponse response;
    private final double referenceResponsivity;

    /** Binds a table and a sensor. */
    public Optics(OpticalTable table, SpectralResponse sensor) {
        wavelengthsNm = table.wavelengthsNm();
        bands = bandsOf(table);
        double peak = Arrays.stream(sensor.values()).max().orElseThrow();
        response = new WarmResponse(
                sensor.wavelengthsNm(),
                Arrays.stream(sensor.values()).map(value -> value / peak).toArray());
        referenceResponsivity = responsivity(spectrum(Sky.REFERENCE).ghi(), WarmResponse.REFERENCE_TEMP_C);
        if (!(referenceResponsivity > 1e-6)) {
            throw new InputException("the response " + sensor.name() + " sees no sunlight; give its wavelengths in nm");
        }
    }

    /** Makes a kernel for one thread. */
    public SpectralKernel newKernel(Kernel kernel) {
        return kernel.require() == Kernel.VECTOR
                ? VectorSupport.newKernel(bands, response)
                : new ScalarKernel(bands, response);
    }

    /** Turns a responsivity into a correction factor (Forstinger et al. 2020, section 2.1.2). */
    public double factor(double responsivity) {
        return referenceResponsivity / responsivity;
    }

    /** Returns ∫R E dλ / ∫E dλ for a spectrum on the table's grid. */
    public double responsivity(double[] spectrum, double tempSensorC) {
        double signal = 0;
        double irradiance = 0;
        for (int i = 0; i < bands.length; i++) {
            signal += bands[i].widthNm() * spectrum[i] * response.at(wavelengthsNm[i], tempSensorC);
            irradiance += bands[i].widthNm() * spectrum[i];
        }
        return signal / irradiance;
    }

    /** Returns a sky's spectrum, from the scalar kernel. */
    public Spectrum spectrum(Sky sky) {
        SkyBlock block = new SkyBlock();
        block.size = 1;
        put(sky, WarmResponse.REFERENCE_TEMP_C, block, 0);
        ScalarKernel kernel = new ScalarKernel(bands, response);
        kernel.clearSky(block);
        double[][] spectra = kernel.lastSpectra();
        return new Spectrum(wavelengthsNm.clone(), spectra[0], spectra[1], spectra[2]);
    }

    /** Puts a sky into a block. */
    public static void put(Sky sky, double tempSensorC, SkyBlock block, int record) {
        block.cosZenith[record] = Math.cos(Math.toRadians(sky.zenithDeg()));
        block.airMass[record] = Sun.airMass(sky.zenithDeg());
        block.distanceFactor[record] = 1;
        block.pressureRatio[record] = sky.pressureHpa() / Turbidity.SEA_LEVEL_HPA;
        block.waterCm[record] = sky.waterCm();
        block.ozoneAtmCm[record] = sky.ozoneAtmCm();
        block.aod500[record] = sky.aod500();
        block.albedo[record] = sky.albedo();
        block.tempSensorC[record] = tempSensorC;
        put(sky.aerosol(), block, record);
    }

    /** Puts a kind of aerosol into a block. */
    public static void put(Aerosol aerosol, SkyBlock block, int record) {
        block.alpha1[record] = aerosol.alpha1();
        block.alpha2[record] = aerosol.alpha2();
        block.singleScatteringAlbedo[record] = aerosol.singleScatteringAlbedo();
        block.asymmetry[record] = aerosol.asymmetry();
    }

    private static Band[] bandsOf(OpticalTable table) {
        double[] grid = table.wavelengthsNm();
        double[] widths = Curves.trapezoidWeights(grid);
        double[] sun = table.extraterrestrialWm2Nm();
        double[] water = table.water();
        double[] ozone = table.ozone();
        double[] gases = table.mixedGases();
        Band[] bands = new Band[grid.length];
        Arrays.setAll(bands, i -> new Band(grid[i], widths[i], sun[i], water[i], ozone[i], gases[i], cloudAt(grid[i])));
        return bands;
    }

    private static Band.Cloud cloudAt(double wavelengthNm) {
        double[] c = new double[6];
        Arrays.setAll(c, i -> Curves.held(SEDES2[0], SEDES2[i + 1], wavelengthNm));
        return new Band.Cloud(c[0], c[1], c[2], c[3], c[4], c[5]);
    }
}
