package dev.gnomon.internal.simd;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.pow;

/** The spectral model in plain double precision, one record at a time. The vector kernel must agree with it. */
public final class ScalarKernel implements SpectralKernel {
    private final Band[] bands;
    private final WarmResponse response;
    private final double[] beam;
    private final double[] diffuse;
    private final double[] global;
    private final double[] sensitivity;

    /** Makes a kernel for a table and a sensor. */
    public ScalarKernel(Band[] bands, WarmResponse response) {
        this.bands = bands;
        this.response = response;
        beam = new double[bands.length];
        diffuse = new double[bands.length];
        global = new double[bands.length];
        sensitivity = new double[bands.length];
    }

    @Override
    public void clearSky(SkyBlock skies) {
        for (int record = 0; record < skies.size; record++) {
            simulateClear(skies, record);
            weigh(skies, record);
            skies.beamResponsivity[record] = responsivity(beam, skies.globalResponsivity[record]);
        }
    }

    @Override
    public void prepare(SkyBlock skies) {}

    @Override
    public void allSky(SkyBlock skies, int from, int to) {
        for (int record = from; record < to; record++) {
            simulateClear(skies, record);
            addClouds(skies, record);
            weigh(skies, record);
        }
    }

    /** Returns the direct normal, diffuse and global spectra of the last record simulated, in W/m²/nm. */
    public double[][] lastSpectra() {
        return new double[][] {beam.clone(), diffuse.clone(), global.clone()};
    }

    /** Absorption after Bird and Riordan 1986, under one scattering layer. */
    private void simulateClear(SkyBlock skies, int record) {
        double m = skies.airMass[record];
        double mu = skies.cosZenith[record];
        for (int i = 0; i < bands.length; i++) {
            Band band = bands[i];
            double alpha = band.wavelengthNm() < Band.PIVOT_NM ? skies.alpha1[record] : skies.alpha2[record];
            double rayleigh = band.rayleighDepth() * skies.pressureRatio[record];
            double aerosol = skies.aod500[record] * pow(band.wavelengthNm() / Band.PIVOT_NM, -alpha);
            double incoming = band.extraterrestrialWm2Nm()
                    * skies.distanceFactor[record]
                    * gas(band, skies, record, m)
                    * exp(-band.ozone() * skies.ozonePathAtmCm(record));
            double ground = skies.albedo[record] * gas(band, skies, record, Band.DIFFUSE_AIR_MASS);
            double scattered = diffuseTransmittance(
                    rayleigh, aerosol, skies.singleScatteringAlbedo[record], skies.asymmetry[record], m, ground);
            beam[i] = incoming * exp(-Math.min((rayleigh + aerosol) * m, Band.OPAQUE_DEPTH));
            diffuse[i] = incoming * mu * scattered;
            global[i] = beam[i] * mu + diffuse[i];
        }
        skies.clearDniWm2[record] = integral(beam);
        skies.clearDhiWm2[record] = integral(diffuse);
    }

    private static double gas(Band band, SkyBlock skies, int record, double airMass) {
        double x = band.water() * skies.waterCm[record] * airMass;
        double y = band.mixedGases() * skies.pressureRatio[record] * airMass;
        return exp(-0.2385 * x / pow(1 + 20.07 * x, 0.45) - 1.41 * y / pow(1 + 118.3 * y, 0.45));
    }

    /**
     * Meador and Weaver's 1980 two-stream solution, delta-scaled, with Zdunkowski's 1980 coefficients. It is arranged
     * around φ because the textbook form divides by zero at k = 0 and at k = m.
     */
    private static double diffuseTransmittance(
            double rayleigh, double aerosol, double omega, double g, double m, double ground) {
        double tau = rayleigh + aerosol * (1 - omega * g * g);
        double scattering = rayleigh + omega * aerosol * (1 - g * g);
        double scaledOmega = scattering / tau;
        double scaledG = omega * aerosol * (g - g * g) / scattering;
        double gamma1 = 2 - scaledOmega * (1.25 + 0.75 * scaledG);
        double gamma2 = 0.75 * scaledOmega * (1 - scaledG);
        double gamma3 = 0.5 - 0.75 * scaledG / m;
        double gamma4 = 1 - gamma3;
        double k = Math.sqrt(2 * (gamma1 + gamma2) * aerosol * (1 - omega) / tau);
        double a = gamma1 * gamma4 + gamma2 * gamma3;
        double e = exp(-k * tau);
        double e0 = exp(-tau * m);
        double p = 2 * tau * phi(2 * k * tau);
        double q = tau * max(e, e0) * phi(Math.abs(m - k) * tau);
        double d = 1 + e * e + gamma1 * p;
        double transmitted = scaledOmega * (2 * (gamma4 * m + a) * q - e0 * (a - k * gamma4) * p) / ((1 + k / m) * d);
        double forwardPeak = aerosol * omega * g * g * m;
        double bounce = ground * gamma2 * p / d;
        return (e0 * forwardPeak * phi(forwardPeak) + transmitted + exp(-(rayleigh + aerosol) * m) * bounce)
                / (1 - bounce);
    }

    /** Returns (1 - e^-x)/x, by its series where the difference would cancel. */
    private static double phi(double x) {
        if (x >= 0.1) {
            return (1 - exp(-x)) / x;
        }
        return 1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * (1.0 / 720 - x / 5040)))));
    }

    /** SEDES2 with the extensions of Forstinger et al. 2020, normalised so that a clear sky is left as it is. */
    private void addClouds(SkyBlock skies, int record) {
        double mu = skies.cosZenith[record];
        double ghi = skies.measuredGhiWm2[record];
        double clearGhi = skies.clearGhiWm2(record);
        double clearDni = skies.clearDniWm2[record];
        if (ghi <= clearGhi) {
            for (int i = 0; i < bands.length; i++) {
                global[i] *= bands[i].cloud().modifier(ghi / clearGhi, mu)
                        / bands[i].cloud().modifier(1, mu);
            }
            double scale = ghi / integral(global);
            for (int i = 0; i < bands.length; i++) {
                global[i] *= scale;
            }
        } else {
            for (int i = 0; i < bands.length; i++) {
                global[i] += beam[i] * (ghi - clearGhi) / clearDni;
            }
        }
        for (int i = 0; i < bands.length; i++) {
            beam[i] *= skies.measuredDniWm2[record] / clearDni;
            diffuse[i] = max(0, global[i] - beam[i] * mu);
        }
    }

    private void weigh(SkyBlock skies, int record) {
        for (int i = 0; i < bands.length; i++) {
            sensitivity[i] = response.at(bands[i].wavelengthNm(), skies.tempSensorC[record]);
        }
        skies.globalResponsivity[record] = responsivity(global, 0);
        skies.diffuseResponsivity[record] = responsivity(diffuse, skies.globalResponsivity[record]);
    }

    private double responsivity(double[] spectrum, double fallback) {
        double signal = 0;
        for (int i = 0; i < bands.length; i++) {
            signal += bands[i].widthNm() * sensitivity[i] * spectrum[i];
        }
        return SkyBlock.responsivity(signal, integral(spectrum), fallback);
    }

    private double integral(double[] spectrum) {
        double sum = 0;
        for (int i = 0; i < bands.length; i++) {
            sum += bands[i].widthNm() * spectrum[i];
        }
        return sum;
    }
}
