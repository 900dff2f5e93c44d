package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.VectorMath.row;

/**
 * One band of a block. Where a gas does not absorb or the sensor's temperature does not matter, a row points at a shared
 * one and nothing is computed.
 */
final class VectorBand {
    final float[] ownShape = row();
    final float[] ownGas = row();
    final float[] ownGround = row();
    final float[] ownResponse = row();

    /** The aerosol depth over that at 500 nm is this row times {@link #shapeScale}. */
    float[] shape = ownShape;
    /** The transmittance of all gases along the beam. */
    float[] gas = ownGas;
    /** The albedo, times the transmittance of the gases between ground and sky. */
    float[] ground = ownGround;
    /** The sensor's response is this row times {@link #responseScale}. */
    float[] response = ownResponse;

    float shapeScale;
    float responseScale;
    float rayleighDepth;
    float extraterrestrialWm2;

    // The light of the latest round.
    final float[] beam = row();
    final float[] diffuse = row();

    /** What a band brings to every block, worked out once. */
    static final class Constants {
        final Band band;
        final float rayleighDepth;
        final float logWavelength;
        final float response;

        // The latest Ångström exponent, and the aerosol's shape for it.
        float alpha = Float.NaN;
        float shape;

        Constants(Band band, WarmResponse sensor) {
            this.band = band;
            rayleighDepth = (float) band.rayleighDepth();
            logWavelength = (float) Math.log(band.wavelengthNm() / Band.PIVOT_NM);
            response = (float) sensor.at(band.wavelengthNm(), WarmResponse.REFERENCE_TEMP_C);
        }
    }
}
