package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.VectorMath.LANES;
import static dev.gnomon.internal.simd.VectorMath.MINUS_LOG2_E;
import static dev.gnomon.internal.simd.VectorMath.OPAQUE_BITS;
import static dev.gnomon.internal.simd.VectorMath.P0;
import static dev.gnomon.internal.simd.VectorMath.P1;
import static dev.gnomon.internal.simd.VectorMath.P2;
import static dev.gnomon.internal.simd.VectorMath.P3;
import static dev.gnomon.internal.simd.VectorMath.P4;
import static dev.gnomon.internal.simd.VectorMath.ROUNDER;
import static dev.gnomon.internal.simd.VectorMath.SPECIES;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The gases and the aerosol's spectral shape for one band of a block: what no round of the iteration changes. */
final class VectorAbsorbers {
    private static final float POWER = -0.45f;
    /** A float's exponent is stored as j + 127, and is used as it is. */
    private static final float UNDO_BIAS = (float) StrictMath.pow(2, -127.0 * POWER);

    private final VectorSkies skies;
    private final Loop addLines = this::addLines;
    private final Loop decay = this::decay;

    // The loops' operands.
    private float[] depth = {};
    private float[] path = {};
    private float[] out = {};
    private float depthScale;
    private float strength;
    private float saturation;

    VectorAbsorbers(VectorSkies skies) {
        this.skies = skies;
    }

    void prepare(VectorBand.Constants constants, VectorBand target) {
        Band band = constants.band;
        target.rayleighDepth = constants.rayleighDepth;
        target.extraterrestrialWm2 = (float) (band.extraterrestrialWm2Nm() * band.widthNm());

        findShape(constants, target);

        start(skies.ozonePath, (float) band.ozone(), target.ownGas);
        target.gas = transmit(band, skies.waterPath, skies.gasPath, 1, skies.ones);

        start(skies.ones, 0, target.ownGround);
        target.ground = transmit(band, skies.waterCm, skies.pressureRatio, Band.DIFFUSE_AIR_MASS, skies.albedo);
    }

    /** One station's records share their exponents, so one lane is worked out, and kept for the next block. */
    private void findShape(VectorBand.Constants constants, VectorBand target) {
        float[] alpha = constants.band.wavelengthNm() < Band.PIVOT_NM ? skies.alpha1 : skies.alpha2;
        if (!skies.sameAlphas || alpha[0] != constants.alpha) {
            start(alpha, constants.logWavelength, target.ownShape);
            path = skies.ones;
            Loop.call(decay, 0, skies.sameAlphas ? LANES : skies.padded);
            constants.alpha = alpha[0];
            constants.shape = out[0];
        }
        target.shape = skies.sameAlphas ? skies.ones : target.ownShape;
        target.shapeScale = skies.sameAlphas ? constants.shape : 1;
    }

    private void start(float[] firstDepth, float scale, float[] target) {
        depth = firstDepth;
        depthScale = scale;
        out = target;
    }

    /** Returns a row of the light times the gases' transmittance. */
    private float[] transmit(Band band, float[] waterPath, float[] gasPath, double airMass, float[] light) {
        absorb(waterPath, band.water() * airMass, 0.2385, 20.07);
        absorb(gasPath, band.mixedGases() * airMass, 1.41, 118.3);
        if (depthScale == 0) {
            return light;
        }
        path = light;
        Loop.call(decay, 0, skies.padded);
        return out;
    }

    private void absorb(float[] amount, double coefficient, double lineStrength, double lineSaturation) {
        if (coefficient > 0) {
            path = amount;
            strength = (float) (lineStrength * coefficient);
            saturation = (float) (lineSaturation * coefficient);
            Loop.call(addLines, 0, skies.padded);
            start(out, 1, out);
        }
    }

    /** {@code out = depthScale × depth + strength × path / (1 + saturation × path)^0.45}, to 1e-5. */
    private void addLines(int from, int to) {
        FloatVector rounder = broadcast(SPECIES, ROUNDER);
        FloatVector exponent = broadcast(SPECIES, POWER * 0x1p-23f);
        FloatVector one = broadcast(SPECIES, 1f);
        float scale = strength * UNDO_BIAS;
        for (int i = from; i < to; i += LANES) {
            FloatVector amount = fromArray(SPECIES, path, i);
            // With y = 2ʲ f, y^-0.45 is a polynomial in f times 2^(-0.45 j).
            IntVector y = amount.fma(broadcast(SPECIES, saturation), one).reinterpretAsInts();
            FloatVector f = y.and(0x007fffff).or(0x3f800000).reinterpretAsFloats();
            FloatVector j = (FloatVector) y.and(0x7f800000).convert(I2F, 0);
            FloatVector n = j.fma(exponent, rounder);
            FloatVector x = j.fma(exponent, rounder.sub(n));
            FloatVector ofMantissa = f.fma(
                            broadcast(SPECIES, -0.026623137f * scale), broadcast(SPECIES, 0.24322502f * scale))
                    .fma(f, broadcast(SPECIES, -0.9255592f * scale))
                    .fma(f, broadcast(SPECIES, 1.9002682f * scale))
                    .fma(f, broadcast(SPECIES, -2.312903f * scale))
                    .fma(f, broadcast(SPECIES, 2.1215825f * scale));
            FloatVector ofRemainder = x.fma(broadcast(SPECIES, 0.009582853f), broadcast(SPECIES, 0.055906426f))
                    .fma(x, broadcast(SPECIES, 0.24024099f))
                    .fma(x, broadcast(SPECIES, 0.6931242f))
                    .fma(x, one);
            FloatVector power = n.reinterpretAsInts().lanewise(LSHL, 23).reinterpretAsFloats();
            ofMantissa
                    .mul(amount.mul(power))
                    .fma(ofRemainder, fromArray(SPECIES, depth, i).mul(broadcast(SPECIES, depthScale)))
                    .intoArray(out, i);
        }
    }

    /** {@code out = path × exp(-depthScale × depth)}. */
    private void decay(int from, int to) {
        FloatVector rounder = broadcast(SPECIES, ROUNDER);
        FloatVector toOctaves = broadcast(SPECIES, MINUS_LOG2_E);
        FloatVector scale = broadcast(SPECIES, depthScale);
        FloatVector one = broadcast(SPECIES, 1f);
        FloatVector p0 = broadcast(SPECIES, P0);
        FloatVector p1 = broadcast(SPECIES, P1);
        FloatVector p2 = broadcast(SPECIES, P2);
        FloatVector p3 = broadcast(SPECIES, P3);
        FloatVector p4 = broadcast(SPECIES, P4);
        for (int i = from; i < to; i += LANES) {
            FloatVector d = fromArray(SPECIES, depth, i)
                    .mul(scale)
                    .reinterpretAsInts()
                    .min(OPAQUE_BITS)
                    .reinterpretAsFloats();
            FloatVector n = d.fma(toOctaves, rounder);
            FloatVector x = d.fma(toOctaves, rounder.sub(n));
            FloatVector power = n.reinterpretAsInts().lanewise(LSHL, 23).reinterpretAsFloats();
            x.fma(p4, p3)
                    .fma(x, p2)
                    .fma(x, p1)
                    .fma(x, p0)
                    .fma(x, one)
                    .mul(power.mul(fromArray(SPECIES, path, i)))
                    .intoArray(out, i);
        }
    }
}
