package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.VectorMath.row;

import java.util.Arrays;

/** A block's inputs in single precision, padded to whole vectors, with all that no band changes worked out. */
final class VectorSkies {
    final float[] ones = row();

    final float[] airMass = row();
    final float[] inverseAirMass = row();
    final float[] pressureRatio = row();
    final float[] aod500 = row();
    final float[] alpha1 = row();
    final float[] alpha2 = row();
    final float[] albedo = row();
    final float[] shiftNm = row();
    final float[] cloudSecant = row();

    final float[] ozonePath = row();
    final float[] waterPath = row();
    final float[] gasPath = row();
    final float[] waterCm = row();

    // Shares of the aerosol depth, after delta scaling.
    /** 1 - ω. */
    final float[] absorbed = row();
    /** ω (1 - g²). */
    final float[] scattered = row();
    /** 0.75 ω (g - g²). */
    final float[] forward = row();
    /** 2 (γ1 + γ2) τ is this share of the aerosol depth plus three times the Rayleigh depth. */
    final float[] diffusing = row();

    int size;
    int padded;
    /** Whether all records have the same Ångström exponents, as those of one station and month do. */
    boolean sameAlphas;

    double leastTempC;
    double greatestTempC;

    VectorSkies() {
        Arrays.fill(ones, 1f);
    }

    void load(SkyBlock skies) {
        size = skies.size;
        padded = VectorMath.padded(size);
        sameAlphas = true;
        leastTempC = Double.POSITIVE_INFINITY;
        greatestTempC = Double.NEGATIVE_INFINITY;
        for (int lane = 0; lane < padded; lane++) {
            load(skies, record(lane), lane);
        }
    }

    /** Spare lanes repeat the last record, so that they hold valid numbers. */
    int record(int lane) {
        return Math.min(lane, size - 1);
    }

    private void load(SkyBlock skies, int record, int lane) {
        double m = skies.airMass[record];
        double omega = skies.singleScatteringAlbedo[record];
        double g = skies.asymmetry[record];
        double tempC = skies.tempSensorC[record];
        airMass[lane] = (float) m;
        inverseAirMass[lane] = (float) (1 / m);
        pressureRatio[lane] = (float) skies.pressureRatio[record];
        alpha1[lane] = (float) skies.alpha1[record];
        alpha2[lane] = (float) skies.alpha2[record];
        sameAlphas &= alpha1[lane] == alpha1[0] && alpha2[lane] == alpha2[0];
        albedo[lane] = (float) skies.albedo[record];
        shiftNm[lane] = (float) (WarmResponse.SHIFT_NM_PER_K * (tempC - WarmResponse.REFERENCE_TEMP_C));
        cloudSecant[lane] = (float) (1 / Math.max(skies.cosZenith[record], Band.Cloud.LEAST_COS_ZENITH));
        ozonePath[lane] = (float) skies.ozonePathAtmCm(record);
        waterPath[lane] = (float) (skies.waterCm[record] * m);
        gasPath[lane] = (float) (skies.pressureRatio[record] * m);
        waterCm[lane] = (float) skies.waterCm[record];
        absorbed[lane] = (float) (1 - omega);
        scattered[lane] = (float) (omega * (1 - g * g));
        forward[lane] = (float) (0.75 * omega * (g - g * g));
        diffusing[lane] = (float) (4 - omega - 3 * omega * g);
        if (tempC < leastTempC) {
            leastTempC = tempC;
        }
        if (tempC > greatestTempC) {
            greatestTempC = tempC;
        }
    }
}
