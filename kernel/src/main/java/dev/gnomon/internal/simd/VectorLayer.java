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
import static dev.gnomon.internal.simd.VectorMath.row;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.FloatVector;

/**
 * The scattering layer of {@link ScalarKernel} for one band of a block. Each γ and k is carried multiplied by τ, and P
 * and Q divided by it. Both come from 1 - e^-d, which the polynomial gives without cancellation, so φ needs no series.
 */
final class VectorLayer {
    /** Keeps a divisor off zero, and is lost in the rounding of any other value. */
    private static final float TINY = 1e-30f;

    final float[] beamSum = row();
    final float[] diffuseSum = row();

    private final VectorSkies skies;
    private final float[] aerosolDepth = row();
    private final float[] scatteringDepth = row();
    private final float[] beamDepth = row();
    private final float[] kDepth = row();
    /** (m - k) τ. */
    private final float[] gapDepth = row();

    private final float[] kDecay = row();
    private final float[] slantDecay = row();
    private final float[] pRow = row();
    private final float[] qRow = row();
    private final float[] total = row();
    private final Loop[] steps = {this::findDepths, this::findP, this::findQ, this::solve, this::split};
    private VectorBand band;

    VectorLayer(VectorSkies skies, VectorBand anyBand) {
        this.skies = skies;
        this.band = anyBand;
    }

    /** Writes the band's beam and diffuse light, both per unit of μ/r², and adds them to the sums. */
    void shine(VectorBand next, int from, int to) {
        band = next;
        for (Loop step : steps) {
            Loop.call(step, from, to);
        }
    }

    private void findDepths(int from, int to) {
        FloatVector tiny = broadcast(SPECIES, TINY);
        for (int i = from; i < to; i += LANES) {
            FloatVector rayleigh = fromArray(SPECIES, skies.pressureRatio, i).mul(band.rayleighDepth);
            FloatVector aerosol =
                    fromArray(SPECIES, band.shape, i).mul(band.shapeScale).mul(fromArray(SPECIES, skies.aod500, i));
            FloatVector absorbing = aerosol.mul(fromArray(SPECIES, skies.absorbed, i));
            FloatVector scattering = aerosol.fma(fromArray(SPECIES, skies.scattered, i), rayleigh);
            FloatVector m = fromArray(SPECIES, skies.airMass, i);
            FloatVector gammas = aerosol.fma(fromArray(SPECIES, skies.diffusing, i), rayleigh.mul(3f));
            FloatVector k = gammas.fma(absorbing, tiny)
                    .sqrt()
                    .reinterpretAsInts()
                    .min(OPAQUE_BITS)
                    .reinterpretAsFloats();
            aerosol.intoArray(aerosolDepth, i);
            scattering.intoArray(scatteringDepth, i);
            rayleigh.add(aerosol).mul(m).intoArray(beamDepth, i);
            k.intoArray(kDepth, i);
            scattering.add(absorbing).mul(m).sub(k).add(tiny).intoArray(gapDepth, i);
        }
    }

    /** e, and P/τ = (1 - e²)/(k τ). */
    private void findP(int from, int to) {
        FloatVector rounder = broadcast(SPECIES, ROUNDER);
        FloatVector toOctaves = broadcast(SPECIES, MINUS_LOG2_E);
        FloatVector one = broadcast(SPECIES, 1f);
        for (int i = from; i < to; i += LANES) {
            FloatVector k = fromArray(SPECIES, kDepth, i);
            FloatVector n = k.fma(toOctaves, rounder);
            FloatVector x = k.fma(toOctaves, rounder.sub(n));
            FloatVector power = n.reinterpretAsInts().lanewise(LSHL, 23).reinterpretAsFloats();
            FloatVector loss = x.fma(-P4, -P3)
                    .fma(x, broadcast(SPECIES, -P2))
                    .fma(x, broadcast(SPECIES, -P1))
                    .fma(x, broadcast(SPECIES, -P0))
                    .fma(x.mul(power), one.sub(power));
            FloatVector e = one.sub(loss);
            e.intoArray(kDecay, i);
            loss.fma(e, loss).div(k).intoArray(pRow, i);
        }
    }

    /** e0, and Q/τ = (e - e0)/((m - k) τ). */
    private void findQ(int from, int to) {
        FloatVector rounder = broadcast(SPECIES, ROUNDER);
        FloatVector toOctaves = broadcast(SPECIES, MINUS_LOG2_E);
        for (int i = from; i < to; i += LANES) {
            FloatVector gap = fromArray(SPECIES, gapDepth, i);
            FloatVector depth = gap.reinterpretAsInts().min(OPAQUE_BITS).reinterpretAsFloats();
            FloatVector n = depth.fma(toOctaves, rounder);
            FloatVector x = depth.fma(toOctaves, rounder.sub(n));
            FloatVector e = fromArray(SPECIES, kDecay, i);
            FloatVector power = n.reinterpretAsInts()
                    .lanewise(LSHL, 23)
                    .reinterpretAsFloats()
                    .mul(e);
            FloatVector difference = x.fma(-P4, -P3)
                    .fma(x, broadcast(SPECIES, -P2))
                    .fma(x, broadcast(SPECIES, -P1))
                    .fma(x, broadcast(SPECIES, -P0))
                    .fma(x.mul(power), e.sub(power));
            e.sub(difference).intoArray(slantDecay, i);
            difference.div(gap).intoArray(qRow, i);
        }
    }

    /** The total transmittance, (e0 + T)/(1 - c). */
    private void solve(int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector k = fromArray(SPECIES, kDepth, i);
            FloatVector e = fromArray(SPECIES, kDecay, i);
            FloatVector e0 = fromArray(SPECIES, slantDecay, i);
            FloatVector p = fromArray(SPECIES, pRow, i);
            FloatVector u = fromArray(SPECIES, skies.inverseAirMass, i);
            FloatVector aerosol = fromArray(SPECIES, aerosolDepth, i);
            FloatVector scattering = fromArray(SPECIES, scatteringDepth, i);
            FloatVector forward = aerosol.mul(fromArray(SPECIES, skies.forward, i));
            FloatVector absorbing = aerosol.mul(fromArray(SPECIES, skies.absorbed, i));
            FloatVector gamma2 = scattering.mul(0.75f).sub(forward);
            FloatVector excess = absorbing.add(absorbing); // γ1 - γ2
            FloatVector gamma4 = forward.fma(u, scattering.mul(0.5f));
            FloatVector a = excess.fma(gamma4, gamma2.mul(scattering));
            FloatVector gain =
                    gamma4.fma(fromArray(SPECIES, gapDepth, i).add(k), a).mul(fromArray(SPECIES, qRow, i));
            FloatVector t = k.mul(gamma4).sub(a).mul(e0).fma(p, gain.add(gain));
            FloatVector d = gamma2.add(excess).fma(p, e.fma(e, broadcast(SPECIES, 1f)));
            FloatVector bounce = fromArray(SPECIES, band.ground, i).mul(gamma2).mul(p);
            FloatVector w = k.fma(u, scattering.add(absorbing));
            e0.mul(d).fma(w, t).div(d.sub(bounce).mul(w)).intoArray(total, i);
        }
    }

    /** What is not the beam is diffuse. */
    private void split(int from, int to) {
        FloatVector rounder = broadcast(SPECIES, ROUNDER);
        FloatVector toOctaves = broadcast(SPECIES, MINUS_LOG2_E);
        for (int i = from; i < to; i += LANES) {
            FloatVector depth = fromArray(SPECIES, beamDepth, i)
                    .reinterpretAsInts()
                    .min(OPAQUE_BITS)
                    .reinterpretAsFloats();
            FloatVector n = depth.fma(toOctaves, rounder);
            FloatVector x = depth.fma(toOctaves, rounder.sub(n));
            FloatVector power = n.reinterpretAsInts().lanewise(LSHL, 23).reinterpretAsFloats();
            FloatVector direct = x.fma(P4, P3)
                    .fma(x, broadcast(SPECIES, P2))
                    .fma(x, broadcast(SPECIES, P1))
                    .fma(x, broadcast(SPECIES, P0))
                    .fma(x.mul(power), power);
            FloatVector incoming = fromArray(SPECIES, band.gas, i).mul(band.extraterrestrialWm2);
            FloatVector beam = incoming.mul(direct);
            FloatVector diffuse = incoming.mul(fromArray(SPECIES, total, i).sub(direct));
            beam.intoArray(band.beam, i);
            diffuse.intoArray(band.diffuse, i);
            beam.add(fromArray(SPECIES, beamSum, i)).intoArray(beamSum, i);
            diffuse.add(fromArray(SPECIES, diffuseSum, i)).intoArray(diffuseSum, i);
        }
    }
}
