package dev.gnomon.internal.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector loops share.
 *
 * <p>They take e^-d as 2ⁿ (1 + x p(x)), where n is -d log₂e rounded, x is the remainder and p is a minimax polynomial.
 * That is good to 2e-7, and is made of correctly rounded steps, so every JVM gives the same bits. Minima and maxima are
 * taken on the bits as integers: that is one instruction where Java's float rules need six, and it is right whenever
 * the bound is not negative.
 */
final class VectorMath {
    static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > SkyBlock.GROUP
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    static final float MINUS_LOG2_E = -1.442695f;
    /** Adding this rounds to a whole number n and leaves n + 127 in the low bits, which a shift turns into 2ⁿ. */
    static final float ROUNDER = 0x1.8p23f + 127;

    static final float P0 = 0.693147f;
    static final float P1 = 0.24022242f;
    static final float P2 = 0.055507336f;
    static final float P3 = 0.009671513f;
    static final float P4 = 0.0013264727f;

    /** No depth is taken further than this, which also keeps products clear of slow subnormals. */
    static final int OPAQUE_BITS = Float.floatToRawIntBits(Band.OPAQUE_DEPTH);

    private VectorMath() {}

    /** Rounds a count of records up to whole vectors. */
    static int padded(int size) {
        return (size + LANES - 1) / LANES * LANES;
    }

    static float[] row() {
        return new float[SkyBlock.CAPACITY];
    }
}
