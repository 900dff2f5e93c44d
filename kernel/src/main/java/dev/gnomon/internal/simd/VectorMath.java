package dev.gnomon.internal.simd;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Elementary functions over rows of floats, made of correctly rounded steps so that every JVM gives the same bits.
 *
 * <p>All vector code keeps two rules. A loop is a method of its own and passes no vector to another method, because C2
 * boxes vectors once it stops inlining. Minima and maxima are taken on the bits as integers: that is one instruction
 * where Java's float rules need six, and it is right whenever the bound is not negative.
 */
final class VectorMath {
    static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > SkyBlock.GROUP
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    private static final float LOG2_E = 1.442695f;
    /** Adding 1.5 × 2²³ rounds to a whole number and leaves it in the low bits. */
    private static final float ROUNDER = 0x1.8p23f;

    private VectorMath() {}

    /** {@code out = exp(-min(scale × depth, limit))}, to 2e-7. The limit keeps products clear of slow subnormals. */
    static void decay(float[] depth, float scale, float limit, float[] out, int from, int to) {
        int limitBits = Float.floatToRawIntBits(limit * LOG2_E);
        float toOctaves = scale * LOG2_E;
        for (int i = from; i < to; i += LANES) {
            FloatVector octaves = fromArray(SPECIES, depth, i)
                    .mul(toOctaves)
                    .reinterpretAsInts()
                    .min(limitBits)
                    .reinterpretAsFloats();
            FloatVector rounded = broadcast(SPECIES, ROUNDER).sub(octaves);
            FloatVector x = broadcast(SPECIES, ROUNDER).sub(rounded).sub(octaves);
            FloatVector power = x.fma(0.0013264727f, 0.009671513f)
                    .fma(x, broadcast(SPECIES, 0.055507336f))
                    .fma(x, broadcast(SPECIES, 0.24022242f))
                    .fma(x, broadcast(SPECIES, 0.693147f))
                    .fma(x, broadcast(SPECIES, 1f));
            power.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
                    .reinterpretAsFloats()
                    .intoArray(out, i);
        }
    }

    /**
     * Adds the optical depth of saturating absorption lines, to 1e-5: {@code out = base + strength × path / (1 +
     * saturation × path)^0.45}.
     */
    static void addSaturated(float[] base, float[] path, float strength, float saturation, float[] out, int to) {
        for (int i = 0; i < to; i += LANES) {
            FloatVector amount = fromArray(SPECIES, path, i);
            // With y = 2ⁿ (1 + f), y^-0.45 is a polynomial in f times 2^(-0.45 n).
            IntVector y = amount.fma(saturation, 1f).reinterpretAsInts();
            FloatVector f =
                    y.and(0x007fffff).or(0x3f800000).reinterpretAsFloats().sub(1f);
            FloatVector n =
                    y.lanewise(LSHR, 23).or(0x4b000000).reinterpretAsFloats().sub(0x1p23f + 127);
            FloatVector rounded = n.fma(-0.45f, ROUNDER);
            FloatVector x = n.fma(
                    broadcast(SPECIES, -0.45f), broadcast(SPECIES, ROUNDER).sub(rounded));
            FloatVector ofMantissa = f.fma(-0.026623137f, 0.11010934f)
                    .fma(f, broadcast(SPECIES, -0.21889049f))
                    .fma(f, broadcast(SPECIES, 0.31670937f))
                    .fma(f, broadcast(SPECIES, -0.44925967f))
                    .fma(f, broadcast(SPECIES, 0.9999904f));
            FloatVector ofExponent = x.fma(0.009582853f, 0.055906426f)
                    .fma(x, broadcast(SPECIES, 0.24024099f))
                    .fma(x, broadcast(SPECIES, 0.6931242f))
                    .fma(x, broadcast(SPECIES, 1f))
                    .reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
                    .reinterpretAsFloats();
            amount.mul(strength)
                    .mul(ofMantissa)
                    .fma(ofExponent, fromArray(SPECIES, base, i))
                    .intoArray(out, i);
        }
    }

    /** {@code out = factor × row}. */
    static void scale(float[] row, float factor, float[] out, int to) {
        for (int i = 0; i < to; i += LANES) {
            fromArray(SPECIES, row, i).mul(factor).intoArray(out, i);
        }
    }

    /** {@code sum += weight × row × response}. */
    static void addProduct(float[] row, float weight, float[] response, float[] sum, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            fromArray(SPECIES, response, i)
                    .mul(weight)
                    .fma(fromArray(SPECIES, row, i), fromArray(SPECIES, sum, i))
                    .intoArray(sum, i);
        }
    }

    /** Rounds a count of records up to whole vectors. */
    static int padded(int size) {
        return (size + LANES - 1) / LANES * LANES;
    }

    static float[] row() {
        return new float[SkyBlock.CAPACITY];
    }
}
