package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.Band.OPAQUE_DEPTH;
import static dev.gnomon.internal.simd.VectorMath.LANES;
import static dev.gnomon.internal.simd.VectorMath.SPECIES;
import static dev.gnomon.internal.simd.VectorMath.addSaturated;
import static dev.gnomon.internal.simd.VectorMath.decay;
import static dev.gnomon.internal.simd.VectorMath.row;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import dev.gnomon.internal.Curves;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/**
 * One band of a block: all that does not depend on the amount of aerosol. Where a gas does not absorb or the sensor's
 * temperature does not matter, a row points at a shared one and nothing is computed.
 */
final class VectorBand {
    private final VectorSkies skies;
    private final float[] ownGas = row();
    private final float[] ownGroundGas = row();
    private final float[] ownResponse = row();

    /** The aerosol depth over that at 500 nm. */
    final float[] aerosolShape = row();
    /** The transmittance of all gases along the beam. */
    float[] gas;
    /** The transmittance of the gases between ground and sky. */
    float[] groundGas;
    /** The sensor's response is this row times {@link #responseScale}. */
    float[] response;

    float responseScale;
    float rayleighDepth;
    float extraterrestrialWm2;

    VectorBand(VectorSkies skies) {
        this.skies = skies;
        gas = skies.ones;
        groundGas = skies.ones;
        response = skies.ones;
    }

    void prepare(Constants constants, WarmResponse sensor) {
        Band band = constants.band();
        rayleighDepth = constants.rayleighDepth();
        extraterrestrialWm2 = (float) (band.extraterrestrialWm2Nm() * band.widthNm());
        float[] alpha = band.wavelengthNm() < Band.PIVOT_NM ? skies.alpha1 : skies.alpha2;
        decay(alpha, constants.logWavelength(), OPAQUE_DEPTH, aerosolShape, 0, skies.padded);
        gas = transmit(band, band.ozone(), skies.waterPath, skies.gasPath, 1, ownGas);
        groundGas = transmit(band, 0, skies.waterCm, skies.pressureRatio, Band.DIFFUSE_AIR_MASS, ownGroundGas);
        if (band.wavelengthNm() <= sensor.peakNm) {
            response = skies.ones;
            responseScale = constants.response();
        } else {
            warm(band.wavelengthNm(), sensor);
        }
    }

    private float[] transmit(Band band, double ozone, float[] waterPath, float[] gasPath, double airMass, float[] out) {
        float[] depth = skies.zeros;
        if (ozone > 0) {
            VectorMath.scale(skies.ozonePath, (float) ozone, out, skies.padded);
            depth = out;
        }
        if (band.water() > 0) {
            double x = band.water() * airMass;
            addSaturated(depth, waterPath, (float) (0.2385 * x), (float) (20.07 * x), out, skies.padded);
            depth = out;
        }
        if (band.mixedGases() > 0) {
            double y = band.mixedGases() * airMass;
            addSaturated(depth, gasPath, (float) (1.41 * y), (float) (118.3 * y), out, skies.padded);
            depth = out;
        }
        if (depth == skies.zeros) {
            return skies.ones;
        }
        decay(depth, 1, OPAQUE_DEPTH, out, 0, skies.padded);
        return out;
    }

    /**
     * Lays the response's segments over the row in rising order, each from its start on, so that a lane ends with its
     * own. Only segments that the block's temperatures can reach are visited; the margin covers rounding.
     */
    private void warm(double wavelengthNm, WarmResponse sensor) {
        double[] grid = sensor.wavelengthsNm;
        int first = Math.max(0, Curves.segment(grid, sensor.sourceNm(wavelengthNm, skies.greatestTempC) - 0.01));
        response = ownResponse;
        responseScale = first == grid.length - 1 ? 0 : (float) wavelengthNm;
        if (responseScale == 0) {
            return;
        }
        int last = Curves.segment(grid, sensor.sourceNm(wavelengthNm, skies.leastTempC) + 0.01);
        for (int k = first; k <= last; k++) {
            boolean beyond = k == grid.length - 1;
            float start = beyond ? Math.nextUp((float) grid[k]) : (float) grid[k];
            double slope = beyond ? 0 : (sensor.values[k + 1] - sensor.values[k]) / (grid[k + 1] - grid[k]);
            laySegment(
                    (float) wavelengthNm, (float) sensor.peakNm, start, beyond ? 0 : (float) sensor.values[k], (float)
                            slope);
        }
    }

    private void laySegment(float wavelengthNm, float peakNm, float startNm, float value, float slope) {
        int peakBits = Float.floatToRawIntBits(peakNm);
        for (int i = 0; i < skies.padded; i += LANES) {
            FloatVector sourceNm = broadcast(SPECIES, wavelengthNm)
                    .sub(fromArray(SPECIES, skies.shiftNm, i))
                    .reinterpretAsInts()
                    .max(peakBits)
                    .reinterpretAsFloats();
            FloatVector efficiency = sourceNm.sub(startNm).fma(slope, value).div(sourceNm);
            fromArray(SPECIES, ownResponse, i)
                    .blend(efficiency, sourceNm.compare(VectorOperators.GE, startNm))
                    .intoArray(ownResponse, i);
        }
    }

    /** What a band brings to every block, worked out once. */
    record Constants(Band band, float rayleighDepth, float logWavelength, float response) {
        Constants(Band band, WarmResponse sensor) {
            this(band, (float) band.rayleighDepth(), (float) Math.log(band.wavelengthNm() / Band.PIVOT_NM), (float)
                    sensor.at(band.wavelengthNm(), WarmResponse.REFERENCE_TEMP_C));
        }
    }
}
