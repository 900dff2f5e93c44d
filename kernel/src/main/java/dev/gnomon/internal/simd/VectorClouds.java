package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.VectorMath.LANES;
import static dev.gnomon.internal.simd.VectorMath.SPECIES;
import static dev.gnomon.internal.simd.VectorMath.row;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Arrays;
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

    VectorClouds(VectorSkies skies, Band[] table) {
        this.skies = skies;
        this.table = table;
        differs = new boolean[table.length];
        for (int b = 0; b < table.length; b++) {
            differs[b] = b == 0 || !table[b].cloud().equals(table[b - 1].cloud());
        }
    }

    /** Turns clear spectra, per unit of μ/r², into responsivities. It overwrites {@code diffuse}. */
    void apply(SkyBlock block, VectorBand[] bands, float[][] beam, float[][] diffuse, int from, int to) {
        int end = VectorMath.padded(to);
        findIndex(block, from, end);
        for (int b = 0; b < bands.length; b++) {
            if (differs[b]) {
                findModifier(table[b].cloud(), from, end);
            }
            tint(beam[b], diffuse[b], from, end);
        }
        findScales(block, from, end);
        for (int b = 0; b < bands.length; b++) {
            if (bands[b].responseScale == 0) {
                sumUnseen(beam[b], diffuse[b], from, end);
            } else {
                sumSeen(bands[b], beam[b], diffuse[b], from, end);
            }
        }
        for (int record = from; record < to; record++) {
            double ghi = block.measuredGhiWm2[record];
            double global = SkyBlock.responsivity(globalSignal[record], ghi, 0);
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
        }
        Arrays.fill(globalSum, from, to, 0);
        Arrays.fill(globalSignal, from, to, 0);
        Arrays.fill(diffuseSum, from, to, 0);
        Arrays.fill(diffuseSignal, from, to, 0);
    }

    /** c(N)/c(1), which is exactly 1 at N = 1. */
    private void findModifier(Band.Cloud cloud, int from, int to) {
        float a1 = (float) cloud.a1();
        float a2 = (float) cloud.a2();
        float b1 = (float) cloud.b1();
        float b2 = (float) cloud.b2();
        float c1 = (float) cloud.c1();
        float c2 = (float) cloud.c2();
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

    /** Replaces the clear diffuse spectrum with the cloudy global one, not yet scaled. */
    private void tint(float[] beam, float[] spectrum, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector global = fromArray(SPECIES, beam, i)
                    .add(fromArray(SPECIES, spectrum, i))
                    .mul(fromArray(SPECIES, modifier, i));
            global.intoArray(spectrum, i);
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

    private void sumUnseen(float[] beam, float[] global, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector scaled = fromArray(SPECIES, global, i).mul(fromArray(SPECIES, globalScale, i));
            fromArray(SPECIES, beam, i)
                    .fma(fromArray(SPECIES, beamRemoved, i), scaled)
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats()
                    .add(fromArray(SPECIES, diffuseSum, i))
                    .intoArray(diffuseSum, i);
        }
    }

    private void sumSeen(VectorBand band, float[] beam, float[] global, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector b = fromArray(SPECIES, beam, i);
            FloatVector scaled = fromArray(SPECIES, global, i).mul(fromArray(SPECIES, globalScale, i));
            FloatVector response = fromArray(SPECIES, band.response, i).mul(broadcast(SPECIES, band.responseScale));
            FloatVector d = b.fma(fromArray(SPECIES, beamRemoved, i), scaled)
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            b.fma(fromArray(SPECIES, beamAdded, i), scaled)
                    .fma(response, fromArray(SPECIES, globalSignal, i))
                    .intoArray(globalSignal, i);
            d.fma(response, fromArray(SPECIES, diffuseSignal, i)).intoArray(diffuseSignal, i);
            d.add(fromArray(SPECIES, diffuseSum, i)).intoArray(diffuseSum, i);
        }
    }
}
