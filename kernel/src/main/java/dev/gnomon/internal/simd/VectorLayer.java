package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.Band.OPAQUE_DEPTH;
import static dev.gnomon.internal.simd.VectorMath.LANES;
import static dev.gnomon.internal.simd.VectorMath.SPECIES;
import static dev.gnomon.internal.simd.VectorMath.decay;
import static dev.gnomon.internal.simd.VectorMath.row;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.FloatVector;

/**
 * The scattering layer of {@link ScalarKernel} for one band of a block. Each γ and k is carried multiplied by τ, and P
 * and Q divided by it, which leaves one division in the solution.
 */
final class VectorLayer {
    private final VectorSkies skies;
    private final float[] kDepth = row();
    private final float[] slantDepth = row();
    private final float[] kDecay = row();
    private final float[] slantDecay = row();
    private final float[] direct = row();
    private final float[] p = row();
    private final float[] q = row();
    private final float[] total = row();

    VectorLayer(VectorSkies skies) {
        this.skies = skies;
    }

    /** Writes the band's beam and diffuse light, both per unit of μ/r², and adds them to the sums. */
    void shine(VectorBand band, float[] beam, float[] diffuse, float[] beamSum, float[] diffuseSum, int from, int to) {
        findDepths(band, from, to);
        decay(kDepth, 1, OPAQUE_DEPTH, kDecay, from, to);
        decay(slantDepth, 1, OPAQUE_DEPTH, slantDecay, from, to);
        decay(direct, 1, OPAQUE_DEPTH, direct, from, to);
        findP(from, to);
        findQ(from, to);
        solve(band, from, to);
        split(band, beam, diffuse, beamSum, diffuseSum, from, to);
    }

    private void findDepths(VectorBand band, int from, int to) {
        VectorSkies s = skies;
        for (int i = from; i < to; i += LANES) {
            FloatVector rayleigh = fromArray(SPECIES, s.pressureRatio, i).mul(band.rayleighDepth);
            FloatVector aerosol = fromArray(SPECIES, s.aod500, i).mul(fromArray(SPECIES, band.aerosolShape, i));
            FloatVector absorbing = aerosol.mul(fromArray(SPECIES, s.absorbed, i));
            FloatVector scattering = aerosol.fma(fromArray(SPECIES, s.scattered, i), rayleigh);
            FloatVector m = fromArray(SPECIES, s.airMass, i);
            // 2 (γ1 + γ2) τ
            FloatVector gammas = absorbing
                    .sub(aerosol.mul(fromArray(SPECIES, s.forward, i)))
                    .fma(broadcast(SPECIES, 4f), scattering.mul(3f));
            gammas.mul(absorbing).sqrt().intoArray(kDepth, i);
            scattering.add(absorbing).mul(m).intoArray(slantDepth, i);
            rayleigh.add(aerosol).mul(m).intoArray(direct, i);
        }
    }

    /** P/τ = 2 φ(2 k τ) = (1 - e²)/(k τ). */
    private void findP(int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector k = fromArray(SPECIES, kDepth, i);
            FloatVector e = fromArray(SPECIES, kDecay, i);
            // 2 e sinh(x)/x, whose series in x² is short.
            FloatVector square = k.mul(k);
            FloatVector series = square.fma(1f / 60, 1f / 3)
                    .fma(square, broadcast(SPECIES, 2f))
                    .mul(e);
            broadcast(SPECIES, 1f)
                    .sub(e.mul(e))
                    .div(k)
                    .blend(series, k.compare(LT, 0.25f))
                    .intoArray(p, i);
        }
    }

    /** Q/τ = (e - e0)/(m τ - k τ) = e φ(m τ - k τ). */
    private void findQ(int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector x = fromArray(SPECIES, slantDepth, i).sub(fromArray(SPECIES, kDepth, i));
            FloatVector e = fromArray(SPECIES, kDecay, i);
            FloatVector series = x.fma(1f / 120, -1f / 24)
                    .fma(x, broadcast(SPECIES, 1f / 6))
                    .fma(x, broadcast(SPECIES, -0.5f))
                    .fma(x, broadcast(SPECIES, 1f))
                    .mul(e);
            e.sub(fromArray(SPECIES, slantDecay, i))
                    .div(x)
                    .blend(series, x.abs().compare(LT, 0.125f))
                    .intoArray(q, i);
        }
    }

    /** The total transmittance, (e0 + T)/(1 - c). */
    private void solve(VectorBand band, int from, int to) {
        VectorSkies s = skies;
        for (int i = from; i < to; i += LANES) {
            FloatVector aerosol = fromArray(SPECIES, s.aod500, i).mul(fromArray(SPECIES, band.aerosolShape, i));
            FloatVector scattering = aerosol.fma(
                    fromArray(SPECIES, s.scattered, i),
                    fromArray(SPECIES, s.pressureRatio, i).mul(band.rayleighDepth));
            FloatVector forward = aerosol.mul(fromArray(SPECIES, s.forward, i));
            FloatVector absorbing = aerosol.mul(fromArray(SPECIES, s.absorbed, i));
            FloatVector u = fromArray(SPECIES, s.inverseAirMass, i);
            FloatVector k = fromArray(SPECIES, kDepth, i);
            FloatVector e = fromArray(SPECIES, kDecay, i);
            FloatVector e0 = fromArray(SPECIES, slantDecay, i);
            FloatVector pRow = fromArray(SPECIES, p, i);
            FloatVector gamma2 = scattering.mul(0.75f).sub(forward);
            FloatVector excess = absorbing.add(absorbing); // γ1 - γ2
            FloatVector gamma4 = forward.fma(u, scattering.mul(0.5f));
            FloatVector a = excess.fma(gamma4, gamma2.mul(scattering));
            FloatVector gain = gamma4.fma(fromArray(SPECIES, slantDepth, i), a).mul(fromArray(SPECIES, q, i));
            FloatVector t = k.mul(gamma4).sub(a).mul(e0).fma(pRow, gain.add(gain));
            FloatVector d = gamma2.add(excess).fma(pRow, e.fma(e, broadcast(SPECIES, 1f)));
            FloatVector bounce = fromArray(SPECIES, s.albedo, i)
                    .mul(fromArray(SPECIES, band.groundGas, i))
                    .mul(gamma2)
                    .mul(pRow);
            FloatVector w = k.fma(u, scattering.add(absorbing));
            e0.mul(d).fma(w, t).div(d.sub(bounce).mul(w)).intoArray(total, i);
        }
    }

    private void split(
            VectorBand band, float[] beam, float[] diffuse, float[] beamSum, float[] diffuseSum, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FloatVector incoming = fromArray(SPECIES, band.gas, i).mul(band.extraterrestrialWm2);
            FloatVector unscattered = fromArray(SPECIES, direct, i);
            FloatVector b = incoming.mul(unscattered);
            FloatVector d = incoming.mul(fromArray(SPECIES, total, i).sub(unscattered));
            b.intoArray(beam, i);
            d.intoArray(diffuse, i);
            b.add(fromArray(SPECIES, beamSum, i)).intoArray(beamSum, i);
            d.add(fromArray(SPECIES, diffuseSum, i)).intoArray(diffuseSum, i);
        }
    }
}
