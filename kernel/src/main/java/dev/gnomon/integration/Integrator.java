package dev.gnomon.integration;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.simd.WeightedSums;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.series.Component;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.SpectralModel;
import dev.gnomon.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Integrates spectra that share a wavelength grid from 280 to 4000 nm, many at a time. It is thread-safe.
 *
 * <pre>{@code
 * List<Integrals> results = Integrator.on(wavelengthsNm).response(sensor).build().integrate(spectra);
 * }</pre>
 */
public final class Integrator {
    /** A model that is this much brighter in a gap than beside it has too little to be scaled by. */
    private static final double GREATEST_FILL_RATIO = 1000;

    private final double[] gridNm;
    private final List<Span> covered;
    private final List<Span> gaps;
    private final boolean whole;
    private final WeightedSums measured;
    private final @Nullable WeightedSums filling;
    private final double referenceResponsivity;

    private Integrator(Builder settings) {
        gridNm = settings.gridNm;
        covered = Span.coveredBy(gridNm);
        gaps = Span.missedBy(covered);
        if (covered.isEmpty()) {
            throw new InputException("the spectra lie outside 280 to 4000 nm; give their wavelengths in nm");
        }
        if (!gaps.isEmpty() && settings.coverage == Coverage.WHOLE) {
            throw new InputException("the spectra lack " + Span.words(gaps) + ", so their integral is not the"
                    + " broadband irradiance; set the coverage to fill, which models the rest, or to partial");
        }
        whole = gaps.isEmpty() || settings.coverage == Coverage.FILL;
        measured = sums(Weights.over(gridNm, covered, settings.response), settings.kernel);
        filling = whole && !gaps.isEmpty() ? sums(fillingWeights(settings), settings.kernel) : null;
        referenceResponsivity = referenceResponsivity(settings);
    }

    /** Starts an integrator for spectra at these rising wavelengths. */
    public static Builder on(double[] wavelengthsNm) {
        Check.ascending("wavelength", wavelengthsNm);
        return new Builder(wavelengthsNm.clone());
    }

    /** Names the wavelengths that the grid lacks, which are filled in or left out; nothing if it lacks none. */
    public Optional<String> gaps() {
        return gaps.isEmpty() ? Optional.empty() : Optional.of(Span.words(gaps));
    }

    /** Integrates spectra in W/m²/nm, each with a finite value at every wavelength. Noise below zero is kept. */
    public List<Integrals> integrate(double[]... spectra) {
        for (int s = 0; s < spectra.length; s++) {
            if (spectra[s].length != gridNm.length) {
                Check.length("spectrum " + (s + 1), spectra[s].length, gridNm.length);
            }
        }
        double[] sums = measured.of(spectra);
        double[] added = filling == null ? null : filling.of(spectra);
        List<Integrals> results = new ArrayList<>(spectra.length);
        for (int s = 0; s < spectra.length; s++) {
            int at = s * WeightedSums.ROWS;
            for (int row = at; added != null && row < at + WeightedSums.ROWS; row++) {
                sums[row] += added[row];
            }
            // Whatever is not finite spreads to the sums, so the values need no pass of their own.
            if (!Double.isFinite(sums[at + Weights.MOMENT] + sums[at + Weights.SIGNAL])) {
                throw new InputException("spectrum " + (s + 1) + " has a value that is missing or too large; give"
                        + " a number at every wavelength");
            }
            double filled = added == null ? 0 : added[at + Weights.TOTAL];
            results.add(new Integrals(sums, at, filled, referenceResponsivity, whole));
        }
        return results;
    }

    private double[][] fillingWeights(Builder settings) {
        Spectrum model = modelled(settings.fillSky);
        double[][] rows = Weights.filling(
                gridNm, covered, model.wavelengthsNm(), model.of(settings.component), settings.response);
        double coveredNm = covered.stream()
                .mapToDouble(span -> span.toNm() - span.fromNm())
                .sum();
        if (!(Arrays.stream(rows[Weights.TOTAL]).sum() <= GREATEST_FILL_RATIO * coveredNm)) {
            throw new InputException("the spectra cover " + Span.words(covered) + ", where the model has too little"
                    + " light to fill in the rest; give a wider range or a higher sun, or set the coverage to partial");
        }
        return rows;
    }

    private double referenceResponsivity(Builder settings) {
        double[] grid = settings.referenceGridNm;
        double[] reference = settings.reference;
        if (grid == null || reference == null) {
            Spectrum model = modelled(Sky.REFERENCE);
            grid = model.wavelengthsNm();
            reference = model.of(settings.component);
        }
        List<Span> spans = whole ? List.of(Span.BROADBAND) : covered;
        List<Span> referenceGaps = Span.missedBy(Span.coveredBy(grid));
        if (spans.stream().anyMatch(span -> !Span.within(referenceGaps, span).isEmpty())) {
            throw new InputException("the reference spectrum lacks " + Span.words(referenceGaps)
                    + "; give one that covers " + Span.words(spans));
        }
        double[][] rows = Weights.over(grid, spans, settings.response);
        double total = Weights.dot(rows[Weights.TOTAL], reference);
        if (!(total > 0 && Double.isFinite(total))) {
            throw new InputException("the reference spectrum is dark or has a missing value; give a daylight spectrum");
        }
        double responsivity = Weights.dot(rows[Weights.SIGNAL], reference) / total;
        if (!(responsivity
                > 1e-9 * Arrays.stream(settings.response.values()).max().orElseThrow())) {
            throw new InputException("the response " + settings.response.name() + " sees no sunlight from "
                    + Span.words(spans) + "; check its wavelengths");
        }
        return responsivity;
    }

    private static Spectrum modelled(Sky sky) {
        return new SpectralModel(OpticalTable.BIRD_RIORDAN, SpectralResponse.LI200, Kernel.SCALAR).spectrum(sky);
    }

    private static WeightedSums sums(double[][] weights, @Nullable Kernel kernel) {
        Kernel chosen = kernel == null ? Kernel.fastest() : kernel.require();
        return chosen == Kernel.VECTOR ? WeightedSums.vector(weights) : WeightedSums.scalar(weights);
    }

    /** The settings of an integrator. Each has a default. */
    public static final class Builder {
        private final double[] gridNm;
        private SpectralResponse response = SpectralResponse.LI200;
        private Component component = Component.GHI;
        private Coverage coverage = Coverage.WHOLE;
        private Sky fillSky = Sky.REFERENCE;
        private double @Nullable [] referenceGridNm;
        private double @Nullable [] reference;
        private @Nullable Kernel kernel;

        private Builder(double[] gridNm) {
            this.gridNm = gridNm;
        }

        /** Sets the sensor; the default is the LI-200. */
        public Builder response(SpectralResponse sensor) {
            response = sensor;
            return this;
        }

        /** Says what the spectra are, which chooses the model's reference and filling; the default is GHI. */
        public Builder component(Component part) {
            component = part;
            return this;
        }

        /** Says what to do if the grid has gaps; the default is to refuse it. */
        public Builder coverage(Coverage policy) {
            coverage = policy;
            return this;
        }

        /** Sets the sky that fills the gaps; the default is {@link Sky#REFERENCE}. */
        public Builder fillSky(Sky sky) {
            fillSky = sky;
            return this;
        }

        /** Sets the spectrum whose mismatch factor is 1, on any grid; the default is the model's reference sky. */
        public Builder reference(double[] wavelengthsNm, double[] spectrum) {
            Check.ascending("the reference's wavelength", wavelengthsNm);
            Check.length("the reference spectrum", spectrum.length, wavelengthsNm.length);
            referenceGridNm = wavelengthsNm.clone();
            reference = spectrum.clone();
            return this;
        }

        /** Demands a kernel; the default is the fastest. The two agree to 1e-12. */
        public Builder kernel(Kernel demanded) {
            kernel = demanded;
            return this;
        }

        /** Checks the settings and prepares the weights. */
        public Integrator build() {
            return new Integrator(this);
        }
    }
}
