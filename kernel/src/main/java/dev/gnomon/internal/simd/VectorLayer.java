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
    private final float[] kDepth = row();
    private final float[] kLoss = row();
    private final float[] gapDepth = row();
    private final float[] gapLoss = row();
    private final float[] direct = row();
    private final Loop findDepths = this::findDepths;
    private final Loop findLosses = this::findLosses;
    private final Loop solve = this::solve;
    private VectorBand band;

    VectorLayer(VectorSkies skies, VectorBand anyBand) {
        this.skies = skies;
        this.band = anyBand;
    }

    /** Writes the band's beam and diffuse light, both per unit of μ/r², and adds them to the sums. */
    void shine(VectorBand next, int from, int to) {
        band = next;
        Loop.call(findDepths, from, to);
        Loop.call(findLosses, from, to);
        Loop.call(solve, from, to);
    }

    /** k τ, (m - k) τ, and the share of the beam that is not scattered. */
    private void findDepths(int from, int to) {
        FloatVector rounder = broadcast(SPECIES, ROUNDER);
        FloatVector toOctaves = broadcast(SPECIES, MINUS_LOG2_E);
        FloatVector tiny = broadcast(SPECIES, TINY);
        FloatVector one = broadcast(SPECIES, 1f);
        FloatVector p0 = broadcast(SPECIES, P0);
        FloatVector p1 = broadcast(SPECIES, P1);
        FloatVector p2 = broadcast(SPECIES, P2);
        FloatVector p3 = broadcast(SPECIES, P3);
        FloatVector p4 = broadcast(SPECIES, P4);
        FloatVector rayleighDepth = broadcast(SPECIES, band.rayleighDepth);
        FloatVector three = broadcast(SPECIES, 3f);
        for (int i = from; i < to; i += LANES) {
            FloatVector rayleigh = fromArray(SPECIES, skies.pressureRatio, i).mul(rayleighDepth);
            FloatVector aerosol = fromArray(SPECIES, skies.aod500, i).mul(fromArray(SPECIES, band.aerosolShape, i));
            FloatVector absorbing = aerosol.mul(fromArray(SPECIES, skies.absorbed, i));
            FloatVector m = fromArray(SPECIES, skies.airMass, i);
            FloatVector gammas = aerosol.fma(fromArray(SPECIES, skies.diffusing, i), rayleigh.mul(three));
            FloatVector k = gammas.fma(absorbing, tiny)
                    .sqrt()
                    .reinterpretAsInts()
                    .min(OPAQUE_BITS)
                    .reinterpretAsFloats();
            k.intoArray(kDepth, i);
            aerosol.fma(fromArray(SPECIES, skies.removed, i), rayleigh)
                    .mul(m)
                    .sub(k)
                    .add(tiny)
                    .intoArray(gapDepth, i);
            FloatVector depth = rayleigh.add(aerosol)
                    .mul(m)
                    .reinterpretAsInts()
                    .min(OPAQUE_BITS)
                    .reinterpretAsFloats();
            FloatVector n = depth.fma(toOctaves, rounder);
            FloatVector x = depth.fma(toOctaves, rounder.sub(n));
            FloatVector power = n.reinterpretAsInts().lanewise(LSHL, 23).reinterpretAsFloats();
            x.fma(p4, p3)
                    .fma(x, p2)
                    .fma(x, p1)
                    .fma(x, p0)
                    .fma(x, one)
                    .mul(power)
                    .intoArray(direct, i);
        }
    }

    /** 1 - e^-d for both depths. */
    private void findLosses(int from, int to) {
        FloatVector rounder = broadcast(SPECIES, ROUNDER);
        FloatVector toOctaves = broadcast(SPECIES, MINUS_LOG2_E);
        FloatVector one = broadcast(SPECIES, 1f);
        FloatVector p0 = broadcast(SPECIES, -P0);
        FloatVector p1 = broadcast(SPECIES, -P1);
        FloatVector p2 = broadcast(SPECIES, -P2);
        FloatVector p3 = broadcast(SPECIES, -P3);
        FloatVector p4 = broadcast(SPECIES, -P4);
        for (int i = from; i < to; i += LANES) {
            FloatVector depth = fromArray(SPECIES, kDepth, i);
            FloatVector n = depth.fma(toOctaves, rounder);
            FloatVector x = depth.fma(toOctaves, rounder.sub(n));
            FloatVector power = n.reinterpretAsInts().lanewise(LSHL, 23).reinterpretAsFloats();
            x.fma(p4, p3)
                    .fma(x, p2)
                    .fma(x, p1)
                    .fma(x, p0)
                    .fma(x.mul(power), one.sub(power))
                    .intoArray(kLoss, i);

            depth = fromArray(SPECIES, gapDepth, i)
                    .reinterpretAsInts()
                    .min(OPAQUE_BITS)
                    .reinterpretAsFloats();
            n = depth.fma(toOctaves, rounder);
            x = depth.fma(toOctaves, rounder.sub(n));
            power = n.reinterpretAsInts().lanewise(LSHL, 23).reinterpretAsFloats();
            x.fma(p4, p3)
                    .fma(x, p2)
                    .fma(x, p1)
                    .fma(x, p0)
                    .fma(x.mul(power), one.sub(power))
                    .intoArray(gapLoss, i);
        }
    }

    /** The total transmittance, (e0 + T)/(1 - c), and the light that it lets through. */
    private void solve(int from, int to) {
        FloatVector one = broadcast(SPECIES, 1f);
        FloatVector half = broadcast(SPECIES, 0.5f);
        FloatVector threeQuarters = broadcast(SPECIES, 0.75f);
        FloatVector rayleighDepth = broadcast(SPECIES, band.rayleighDepth);
        FloatVector extraterrestrial = broadcast(SPECIES, band.extraterrestrialWm2);
        for (int i = from; i < to; i += LANES) {
            FloatVector k = fromArray(SPECIES, kDepth, i);
            FloatVector gap = fromArray(SPECIES, gapDepth, i);
            FloatVector loss = fromArray(SPECIES, kLoss, i);
            FloatVector e = one.sub(loss);
            FloatVector difference = e.mul(fromArray(SPECIES, gapLoss, i));
            FloatVector e0 = e.sub(difference);
            FloatVector p = loss.fma(e, loss).div(k);
            FloatVector q = difference.div(gap);

            FloatVector aerosol = fromArray(SPECIES, skies.aod500, i).mul(fromArray(SPECIES, band.aerosolShape, i));
            FloatVector scattering = aerosol.fma(
                    fromArray(SPECIES, skies.scattered, i),
                    fromArray(SPECIES, skies.pressureRatio, i).mul(rayleighDepth));
            FloatVector forward = aerosol.mul(fromArray(SPECIES, skies.forward, i));
            FloatVector absorbing = aerosol.mul(fromArray(SPECIES, skies.absorbed, i));
            FloatVector u = fromArray(SPECIES, skies.inverseAirMass, i);
            FloatVector gamma2 = scattering.mul(threeQuarters).sub(forward);
            FloatVector excess = absorbing.add(absorbing); // γ1 - γ2
            FloatVector gamma4 = forward.fma(u, scattering.mul(half));
            FloatVector a = excess.fma(gamma4, gamma2.mul(scattering));
            FloatVector gain = gamma4.fma(gap.add(k), a).mul(q);
            FloatVector t = k.mul(gamma4).sub(a).mul(e0).fma(p, gain.add(gain));
            FloatVector d = gamma2.add(excess).fma(p, e.fma(e, one));
            FloatVector bounce = fromArray(SPECIES, band.ground, i).mul(gamma2).mul(p);
            FloatVector w = k.fma(u, scattering.add(absorbing));
            FloatVector total = e0.mul(d).fma(w, t).div(d.sub(bounce).mul(w));

            FloatVector incoming = fromArray(SPECIES, band.gas, i).mul(extraterrestrial);
            FloatVector unscattered = fromArray(SPECIES, direct, i);
            FloatVector beam = incoming.mul(unscattered);
            FloatVector diffuse = incoming.mul(total.sub(unscattered));
            beam.intoArray(band.beam, i);
            diffuse.intoArray(band.diffuse, i);
            beam.add(fromArray(SPECIES, beamSum, i)).intoArray(beamSum, i);
            diffuse.add(fromArray(SPECIES, diffuseSum, i)).intoArray(diffuseSum, i);
        }
    }
}
