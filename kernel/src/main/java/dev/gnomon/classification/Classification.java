package dev.gnomon.classification;

import dev.gnomon.InputException;
import dev.gnomon.integration.Coverage;
import dev.gnomon.integration.Integrals;
import dev.gnomon.integration.Integrator;
import dev.gnomon.internal.Check;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a spectral response reaches under ISO 9060:2018, after Wilbert et al. 2019. It is one criterion of the class. */
public final class Classification {
    /** A response that is still this share of its peak where its table ends has been cut short. */
    private static final double CUT_SHORT = 0.2;
    /** Over 99 % of sunlight lies between these. */
    private static final double FIRST_SUNLIGHT_NM = 310;

    private static final double LAST_SUNLIGHT_NM = 3000;

    private final SpectralResponse response;
    private final Instrument instrument;
    private final TestSpectra spectra;
    private final SpectralErrors errors;

    private Classification(SpectralResponse response, Instrument instrument, TestSpectra spectra) {
        this.response = response;
        this.instrument = instrument;
        this.spectra = spectra;
        List<Integrals> integrals = integrate(response, spectra);
        Map<String, Double> percent = new LinkedHashMap<>();
        for (int s = 1; s < integrals.size(); s++) {
            String name = spectra.names().get(s);
            double mismatch = integrals
                    .get(s)
                    .mismatchFactor()
                    .orElseThrow(() -> new InputException("the spectrum " + name + " is dark; check its column"));
            percent.put(name, 100 * (mismatch - 1)); // Eq. 1
        }
        this.errors = new SpectralErrors(instrument, percent);
    }

    /** Classifies a response under the built-in spectra. */
    public static Classification of(SpectralResponse response, Instrument instrument) {
        return of(response, instrument, TestSpectra.builtIn(instrument));
    }

    /** Classifies a response under GHI spectra for a pyranometer, or DNI spectra for a pyrheliometer. */
    public static Classification of(SpectralResponse response, Instrument instrument, TestSpectra spectra) {
        return new Classification(response, instrument, spectra);
    }

    /** Returns the response that was judged. */
    public SpectralResponse response() {
        return response;
    }

    /** Returns the kind of instrument. */
    public Instrument instrument() {
        return instrument;
    }

    /** Returns the spectra under which it was judged. */
    public TestSpectra spectra() {
        return spectra;
    }

    /** Returns the errors of the plain signal. */
    public SpectralErrors errors() {
        return errors;
    }

    /**
     * Returns the factor at air mass 5 that makes the errors there least, that at 1.5 being 1 (Eq. 3). There is none if
     * the spectra's names do not give their air masses, or the sensor sees nothing at air mass 5.
     */
    public OptionalDouble airMassFactor() {
        DoubleSummaryStatistics lowSun = errors.percentBySpectrum().entrySet().stream()
                .filter(error -> isLowSun(error.getKey()))
                .mapToDouble(error -> error.getValue() / 100)
                .summaryStatistics();
        double middle = 1 + (lowSun.getMax() + lowSun.getMin()) / 2;
        return namesGiveAirMass() && middle > 0 ? OptionalDouble.of(1 / middle) : OptionalDouble.empty();
    }

    /** Returns the errors once the signal is multiplied by {@link #airMassFactor} (Eq. 2). */
    public Optional<SpectralErrors> correctedErrors() {
        OptionalDouble factor = airMassFactor();
        if (factor.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Double> corrected = new LinkedHashMap<>(errors.percentBySpectrum());
        corrected.replaceAll(
                (name, percent) -> isLowSun(name) ? (100 + percent) * factor.getAsDouble() - 100 : percent);
        return Optional.of(new SpectralErrors(instrument, corrected));
    }

    /** Returns the spectral selectivity of ISO 9060:1990, over 350 to 1500 nm; nothing if the response is zero there. */
    public OptionalDouble selectivity1990Percent() {
        return Selectivity.percent(response, 350, 1500);
    }

    /** Returns the WMO's spectral selectivity, over 300 to 3000 nm; nothing if the response is zero there. */
    public OptionalDouble selectivityWmoPercent() {
        return Selectivity.percent(response, 300, 3000);
    }

    /** Returns what may make the result mislead, in words for the user. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double[] grid = response.wavelengthsNm();
        double peak = Arrays.stream(response.values()).max().orElseThrow();
        for (double endNm : new double[] {grid[0], grid[grid.length - 1]}) {
            if (endNm > FIRST_SUNLIGHT_NM && endNm < LAST_SUNLIGHT_NM && response.at(endNm) > CUT_SHORT * peak) {
                warnings.add("the response stops at " + Check.plain(endNm) + " nm, still at "
                        + Math.round(100 * response.at(endNm) / peak)
                        + " % of its peak, and is taken as zero beyond; extend it if the sensor responds there");
            }
        }
        int count = errors.percentBySpectrum().size();
        if (count != TestSpectra.STANDARD_COUNT) {
            warnings.add("the number of test spectra is " + count + ", where the standard has a reference and 17");
        }
        if (!namesGiveAirMass()) {
            warnings.add("there is no air-mass correction, because not every spectrum has AM1.5 or AM5 in its name");
        }
        if (looksLikeTheOtherComponent()) {
            warnings.add("the reference spectrum does not look like " + instrument.component()
                    + "; a pyranometer needs the GHI spectra, and a pyrheliometer the DNI spectra");
        }
        return warnings;
    }

    /** The beam lacks the sky's blue, so the effective wavelength tells the two references apart. */
    private boolean looksLikeTheOtherComponent() {
        if (spectra.isEstimate()) {
            return false;
        }
        double given = referenceColour(spectra);
        double fromGlobal = Math.abs(given - referenceColour(TestSpectra.builtIn(Instrument.PYRANOMETER)));
        double fromBeam = Math.abs(given - referenceColour(TestSpectra.builtIn(Instrument.PYRHELIOMETER)));
        return instrument == Instrument.PYRANOMETER ? fromBeam < fromGlobal : fromGlobal < fromBeam;
    }

    private double referenceColour(TestSpectra set) {
        return integrate(response, set).get(0).effectiveWavelengthNm().orElseThrow();
    }

    private boolean namesGiveAirMass() {
        return errors.percentBySpectrum().keySet().stream()
                .allMatch(name -> TestSpectra.airMass(name).isPresent());
    }

    private static boolean isLowSun(String name) {
        return TestSpectra.airMass(name).orElse(0) == TestSpectra.LOW_SUN_AIR_MASS;
    }

    /** Eighteen spectra are done before vector code would be compiled, so the scalar kernel is the quicker. */
    private static List<Integrals> integrate(SpectralResponse response, TestSpectra set) {
        Integrator integrator = Integrator.on(set.wavelengthsNm())
                .response(response)
                .reference(set.wavelengthsNm(), set.spectrum(0))
                .coverage(Coverage.PARTIAL)
                .kernel(Kernel.SCALAR)
                .build();
        if (integrator.gaps().isPresent()) {
            throw new InputException(
                    "the spectra lack " + integrator.gaps().get() + "; the spectral error needs all of 280 to 4000 nm");
        }
        return integrator.integrate(set.all());
    }
}
