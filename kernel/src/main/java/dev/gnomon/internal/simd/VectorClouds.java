package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.VectorMath.LANES;
import static dev.gnomon.internal.simd.VectorMath.SPECIES;
import static dev.gnomon.internal.simd.VectorMath.row;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;

/** The cloud step of {@link ScalarKernel} for a block: one pass for the global spectrum, one for the diffuse. */
final class VectorClouds {
    private static final int LEAST_MODIFIER_BITS = Float.floatToRawIntBits((float) Band.Cloud.LEAST_MODIFIER);

    private final VectorSkies skies;
    private final Band[] table;
    /** Whether a band's coefficients differ from those before it; past 1040 nm they do not. */
    private final boolean[] differs;

    private final float[] index = row();
    private final float[] modifier = row();
    private final float[] globalScale = row();
    private final float[] beamAdded = row();
    private final float[] beamRemoved = row();
    private final float[] globalSum = row();
    private final float[] globalSignal = row();
    private final float[] diffuseSum = row();
    private final float[] diffuseSignal = row();
    private final Loop findModifier = this::findModifier;
    private final Loop tint = this::tint;
    private final Loop sumUnseen = this::sumUnseen;
    private final Loop sumSeen = this::sumSeen;

    // The loops' operands.
    private VectorBand band;
    private Band.Cloud cloud;

    VectorClouds(VectorSkies skies, Band[] table, VectorBand anyBand) {
        this.skies = skies;
        this.table = table;
        band = anyBand;
        cloud = table[0].cloud();
        differs = new boolean[table.length];
        for (int b = 0; b < table.length; b++) {
            differs[b] = b == 0 || !table[b].cloud().sameAs(table[b - 1].cloud());
        }
    }

    /** Turns the bands' clear light into responsivities. It overwrites their diffuse light. */
    void apply(SkyBlock block, VectorBand[] bands, int from, int to) {
        int end = VectorMath.padded(to);
        findIndex(block, from, end);
        for (int b = 0; b < bands.length; b++) {
            band = bands[b];
            if (differs[b]) {
                cloud = table[b].cloud();
                Loop.call(findModifier, from, end);
            }
            Loop.call(tint, from, end);
        }
        findScales(block, from, end);
        for (VectorBand next : bands) {
            band = next;
            Loop.call(band.responseScale == 0 ? sumUnseen : sumSeen, from, end);
        }
        for (int record = from; record < to; record++) {
            double global = SkyBlock.responsivity(globalSignal[record], block.measuredGhiWm2[record], 0);
            block.globalResponsivity[record] = global;
            block.diffuseResponsivity[record] =
                    SkyBlock.responsivity(diffuseSignal[record], diffuseSum[record], global);
        }
    }

    private void findIndex(SkyBlock block, int from, int to) {
        for (int lane = from; lane < to; lane++) {
            int record = skies.record(lane);
            double ratio = block.measuredGhiWm2[record] / block.clearGhiWm2(record);
            index[lane] = ratio < 1 ? (float) ratio : 1;
            globalSum[lane] = 0;
            globalSignal[lane] = 0;
            diffuseSum[lane] = 0;
            diffuseSignal[lane] = 0;
        }
    }

    /** c(N)/c(1), which is exactly 1 at N = 1. */
    private void findModifier(int from, int to) {
        FloatVector a1 = broadcast(SPECIES, (float) cloud.a1());
        FloatVector a2 = broadcast(SPECIES, (float) cloud.a2());
        FloatVector b1 = broadcast(SPECIES, (float) cloud.b1());
        FloatVector b2 = broadcast(SPECIES, (float) cloud.b2());
        FloatVector c1 = broadcast(SPECIES, (float) cloud.c1());
        FloatVector c2 = broadcast(SPECIES, (float) cloud.c2());
        for (int i = from; i < to; i += LANES) {
            FloatVector secant = fromArray(SPECIES, skies.cloudSecant, i);
            FloatVector n = fromArray(SPECIES, index, i);
            FloatVector a = secant.fma(a2, a1);
            FloatVector b = secant.fma(b2, b1);
            FloatVector c = secant.fma(c2, c1);
            FloatVector cloudy = c.fma(n, b)
                    .fma(n, a)
                    .reinterpretAsInts()
                    .max(LEAST_MODIFIER_BITS)
                    .reinterpretAsFloats();
            FloatVector clear =
                    c.add(b).add(a).reinterpretAsInts().max(LEAST_MODIFIER_BITS).reinterpretAsFloats();
            cloudy.div(clear).intoArray(modifier, i);
        }
    }

    /** Replaces the clear diffuse light with the cloudy global light, not yet scaled. */
    private void tint(int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector global = fromArray(SPECIES, band.beam, i)
                    .add(fromArray(SPECIES, band.diffuse, i))
                    .mul(fromArray(SPECIES, modifier, i));
            global.intoArray(band.diffuse, i);
            global.add(fromArray(SPECIES, globalSum, i)).intoArray(globalSum, i);
        }
    }

    private void findScales(SkyBlock block, int from, int to) {
        for (int lane = from; lane < to; lane++) {
            int record = skies.record(lane);
            double ghi = block.measuredGhiWm2[record];
            double clearGhi = block.clearGhiWm2(record);
            double perClearDni = block.distanceFactor[record] / block.clearDniWm2[record];
            double added = ghi > clearGhi ? (ghi - clearGhi) * perClearDni : 0;
            globalScale[lane] = (float) ((ghi > clearGhi ? clearGhi : ghi) / globalSum[lane]);
            beamAdded[lane] = (float) added;
            beamRemoved[lane] = (float) (added - block.measuredDniWm2[record] * block.cosZenith[record] * perClearDni);
        }
    }

    private void sumUnseen(int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector scaled = fromArray(SPECIES, band.diffuse, i).mul(fromArray(SPECIES, globalScale, i));
            FloatVector diffuse = fromArray(SPECIES, band.beam, i)
                    .fma(fromArray(SPECIES, beamRemoved, i), scaled)
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            diffuse.add(fromArray(SPECIES, diffuseSum, i)).intoArray(diffuseSum, i);
        }
    }

    private void sumSeen(int from, int to) {
        FloatVector scale = broadcast(SPECIES, band.responseScale);
        for (int i = from; i < to; i += LANES) {
            FloatVector beam = fromArray(SPECIES, band.beam, i);
            FloatVector scaled = fromArray(SPECIES, band.diffuse, i).mul(fromArray(SPECIES, globalScale, i));
            FloatVector response = fromArray(SPECIES, band.response, i).mul(scale);
            FloatVector diffuse = beam.fma(fromArray(SPECIES, beamRemoved, i), scaled)
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            beam.fma(fromArray(SPECIES, beamAdded, i), scaled)
                    .fma(response, fromArray(SPECIES, globalSignal, i))
                    .intoArray(globalSignal, i);
            diffuse.fma(response, fromArray(SPECIES, diffuseSignal, i)).intoArray(diffuseSignal, i);
            diffuse.add(fromArray(SPECIES, diffuseSum, i)).intoArray(diffuseSum, i);
        }
    }
}
