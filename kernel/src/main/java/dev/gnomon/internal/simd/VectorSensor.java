package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.VectorMath.LANES;
import static dev.gnomon.internal.simd.VectorMath.SPECIES;
import static dev.gnomon.internal.simd.VectorMath.row;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;

import dev.gnomon.internal.Curves;
import jdk.incubator.vector.FloatVector;

/** The sensor for one band of a block: its response at each record's temperature, and its signal under a clear sky. */
final class VectorSensor {
    final float[] beamSignal = row();
    final float[] diffuseSignal = row();

    private final VectorSkies skies;
    private final WarmResponse sensor;
    private final Loop laySegment = this::laySegment;
    private final Loop addSignals = this::addSignals;

    // The loops' operands.
    private VectorBand band;
    private float startNm;
    private float startValue;
    private float slopePerNm;

    VectorSensor(VectorSkies skies, WarmResponse sensor, VectorBand anyBand) {
        this.skies = skies;
        this.sensor = sensor;
        this.band = anyBand;
    }

    void prepare(VectorBand.Constants constants, VectorBand target) {
        band = target;
        double wavelengthNm = constants.band.wavelengthNm();
        if (wavelengthNm <= sensor.peakNm) {
            band.response = skies.ones;
            band.responseScale = constants.response;
        } else if (sensor.sourceNm(wavelengthNm, skies.greatestTempC) - 0.01
                > sensor.wavelengthsNm[sensor.wavelengthsNm.length - 1]) {
            band.responseScale = 0;
        } else {
            band.response = band.ownResponse;
            band.responseScale = (float) wavelengthNm;
            warm(wavelengthNm);
        }
    }

    /** Adds the prepared band's light to the signals. */
    void see() {
        if (band.responseScale != 0) {
            Loop.call(addSignals, 0, skies.padded);
        }
    }

    /**
     * Lays the response's segments over the row in rising order, each from its start on, so that a lane ends with its
     * own. Only segments that the block's temperatures can reach are visited; the margin covers rounding.
     */
    private void warm(double wavelengthNm) {
        double[] grid = sensor.wavelengthsNm;
        int first = Math.max(0, Curves.segment(grid, sensor.sourceNm(wavelengthNm, skies.greatestTempC) - 0.01));
        int last = Curves.segment(grid, sensor.sourceNm(wavelengthNm, skies.leastTempC) + 0.01);
        for (int k = first; k <= last; k++) {
            boolean beyond = k == grid.length - 1;
            startNm = beyond ? Math.nextUp((float) grid[k]) : (float) grid[k];
            startValue = beyond ? 0 : (float) sensor.values[k];
            slopePerNm = beyond ? 0 : (float) ((sensor.values[k + 1] - sensor.values[k]) / (grid[k + 1] - grid[k]));
            Loop.call(laySegment, 0, skies.padded);
        }
    }

    private void laySegment(int from, int to) {
        FloatVector wavelengthNm = broadcast(SPECIES, band.responseScale);
        FloatVector start = broadcast(SPECIES, startNm);
        int peakBits = Float.floatToRawIntBits((float) sensor.peakNm);
        for (int i = from; i < to; i += LANES) {
            FloatVector sourceNm = wavelengthNm
                    .sub(fromArray(SPECIES, skies.shiftNm, i))
                    .reinterpretAsInts()
                    .max(peakBits)
                    .reinterpretAsFloats();
            FloatVector efficiency = sourceNm.sub(start)
                    .fma(broadcast(SPECIES, slopePerNm), broadcast(SPECIES, startValue))
                    .div(sourceNm);
            fromArray(SPECIES, band.response, i)
                    .blend(efficiency, sourceNm.compare(GE, start))
                    .intoArray(band.response, i);
        }
    }

    private void addSignals(int from, int to) {
        FloatVector scale = broadcast(SPECIES, band.responseScale);
        for (int i = from; i < to; i += LANES) {
            FloatVector response = fromArray(SPECIES, band.response, i).mul(scale);
            fromArray(SPECIES, band.beam, i)
                    .fma(response, fromArray(SPECIES, beamSignal, i))
                    .intoArray(beamSignal, i);
            fromArray(SPECIES, band.diffuse, i)
                    .fma(response, fromArray(SPECIES, diffuseSignal, i))
                    .intoArray(diffuseSignal, i);
        }
    }
}
