package dev.gnomon.classification;

import static dev.gnomon.classification.AccuracyClass.A;
import static dev.gnomon.classification.AccuracyClass.AA;
import static dev.gnomon.classification.AccuracyClass.B;
import static dev.gnomon.classification.AccuracyClass.C;

import dev.gnomon.series.Component;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The kinds of radiometer that ISO 9060 classifies. */
public enum Instrument {
    /** Judged under GHI spectra. */
    PYRANOMETER,
    /** Judged under DNI spectra. */
    PYRHELIOMETER;

    /** Returns the light that it measures. */
    public Component component() {
        return this == PYRANOMETER ? Component.GHI : Component.DNI;
    }

    /** Returns the greatest spectral error of each class, the best first (Wilbert et al. 2019, section 2). */
    public SortedMap<AccuracyClass, Double> limitsPercent() {
        return new TreeMap<>(
                this == PYRANOMETER ? Map.of(A, 0.5, B, 1.0, C, 5.0) : Map.of(AA, 0.01, A, 0.2, B, 1.0, C, 2.0));
    }

    /** Returns the best class that allows a spectral error, if any does. */
    public Optional<AccuracyClass> classOf(double errorPercent) {
        return limitsPercent().entrySet().stream()
                .filter(limit -> Math.abs(errorPercent) <= limit.getValue())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
