package dev.gnomon.classification;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** A radiometer's error under each test spectrum, and the class that the largest allows. */
public final class SpectralErrors {
    private final Instrument instrument;
    private final Map<String, Double> percentBySpectrum;
    private final Map.Entry<String, Double> worst;

    SpectralErrors(Instrument instrument, Map<String, Double> percentBySpectrum) {
        this.instrument = instrument;
        this.percentBySpectrum = Collections.unmodifiableMap(percentBySpectrum);
        this.worst = Collections.max(
                percentBySpectrum.entrySet(), Comparator.comparingDouble(error -> Math.abs(error.getValue())));
    }

    /** Returns the errors in the order of the spectra. A positive one is a reading that is too high. */
    public Map<String, Double> percentBySpectrum() {
        return percentBySpectrum;
    }

    /** Returns the largest magnitude: the standard's clear-sky spectral error. */
    public double largestPercent() {
        return Math.abs(worst.getValue());
    }

    /** Returns the name of the spectrum under which it occurs. */
    public String worstSpectrum() {
        return worst.getKey();
    }

    /** Returns the best class that this one criterion allows; the standard has others. */
    public Optional<AccuracyClass> accuracyClass() {
        return instrument.classOf(largestPercent());
    }
}
