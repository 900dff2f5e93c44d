package dev.gnomon.classification;

import dev.gnomon.InputException;
import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.internal.Check;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.SpectralModel;
import dev.gnomon.sun.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A reference spectrum and the spectra that are tested against it, on one grid. */
public final class TestSpectra {
    /** The number of test spectra in the standard. */
    static final int STANDARD_COUNT = 17;

    static final double HIGH_SUN_AIR_MASS = 1.5;
    static final double LOW_SUN_AIR_MASS = 5;

    private static final double LOW_SUN_ZENITH_DEG = 78.7;
    private static final Aerosol DUST = new Aerosol(0, 0, 0.93, 0.73);
    private static final Pattern AIR_MASS =
            Pattern.compile("(?i)(?:am|air[ _]?mass)[ _=-]*(?:(1[._,p]?50?)|5(?:[._,p]0+)?)(?![.,]?\\d)");

    /** Wilbert et al. 2019, Table 1. */
    private static final List<Air> ATMOSPHERES = List.of(
            new Air("IEC60904", 0, 0.084, 1.416, Aerosol.REFERENCE),
            new Air("SemClMedHum", 0, 0.27, 1.416, Aerosol.REFERENCE),
            new Air("SemClHum", 0, 0.27, 4.115, Aerosol.REFERENCE),
            new Air("HazMedHum", 0, 0.54, 1.416, Aerosol.REFERENCE),
            new Air("DustyMedHum", 0, 0.54, 1.416, DUST),
            new Air("HazHum", 0, 0.54, 4.115, Aerosol.REFERENCE),
            new Air("ClDryHi", 1500, 0.084, 0.708, Aerosol.REFERENCE),
            new Air("SemClDryHi", 1500, 0.27, 0.708, Aerosol.REFERENCE),
            new Air("HazDryHi", 1500, 0.54, 0.708, Aerosol.REFERENCE));

    private final double[] wavelengthsNm;
    private final List<String> names;
    private final double[][] spectra;
    private final boolean estimate;

    private TestSpectra(double[] wavelengthsNm, List<String> names, List<double[]> spectra, boolean estimate) {
        this.wavelengthsNm = wavelengthsNm.clone();
        this.names = List.copyOf(names);
        this.spectra = spectra.stream().map(double[]::clone).toArray(double[][]::new);
        this.estimate = estimate;
    }

    private record Air(String name, double altitudeM, double aod500, double waterCm, Aerosol aerosol) {
        Sky sky() {
            Sky standard = Sky.REFERENCE;
            double pressureHpa = new Site(0, 0, altitudeM).standardPressureHpa();
            return new Sky(
                    standard.zenithDeg(),
                    pressureHpa,
                    waterCm,
                    standard.ozoneAtmCm(),
                    aod500,
                    aerosol,
                    standard.albedo());
        }
    }

    /** Simulates the standard's nine atmospheres with Gnomon's model. They give an estimate of the spectral error. */
    public static TestSpectra builtIn(Instrument instrument) {
        SpectralModel model = new SpectralModel(OpticalTable.BIRD_RIORDAN, SpectralResponse.LI200, Kernel.SCALAR);
        List<String> names = new ArrayList<>();
        List<double[]> spectra = new ArrayList<>();
        for (Air air : ATMOSPHERES) {
            names.add(air.name() + "_am1.5");
            spectra.add(model.spectrum(air.sky()).of(instrument.component()));
            names.add(air.name() + "_am5");
            spectra.add(model.spectrum(air.sky().atZenith(LOW_SUN_ZENITH_DEG)).of(instrument.component()));
        }
        return new TestSpectra(OpticalTable.BIRD_RIORDAN.wavelengthsNm(), names, spectra, true);
    }

    /**
     * Takes spectra such as the standard's own. The reference is the one whose name has "60904" and "AM1.5", or else
     * the first. The air-mass correction needs "AM1.5" or "AM5" in the name of each of the others.
     */
    public static TestSpectra of(double[] wavelengthsNm, List<String> names, List<double[]> spectra) {
        Check.ascending("wavelength", wavelengthsNm);
        Check.length("the list of names", names.size(), spectra.size());
        if (spectra.size() < 2 || new HashSet<>(names).size() < names.size()) {
            throw new InputException("give the reference spectrum and then the test spectra, each with its own name");
        }
        for (int s = 0; s < spectra.size(); s++) {
            Check.length(names.get(s), spectra.get(s).length, wavelengthsNm.length);
        }
        int reference = IntStream.range(0, names.size())
                .filter(s ->
                        names.get(s).contains("60904") && airMass(names.get(s)).orElse(0) == HIGH_SUN_AIR_MASS)
                .findFirst()
                .orElse(0);
        List<String> orderedNames = new ArrayList<>(names);
        List<double[]> ordered = new ArrayList<>(spectra);
        orderedNames.add(0, orderedNames.remove(reference));
        ordered.add(0, ordered.remove(reference));
        return new TestSpectra(wavelengthsNm, orderedNames, ordered, false);
    }

    /** Returns the grid. */
    public double[] wavelengthsNm() {
        return wavelengthsNm.clone();
    }

    /** Returns the names, the reference's first. */
    public List<String> names() {
        return names;
    }

    /** Returns a spectrum by its place in {@link #names}. */
    public double[] spectrum(int index) {
        return spectra[index].clone();
    }

    /** Tells whether these are the built-in spectra. */
    public boolean isEstimate() {
        return estimate;
    }

    double[][] all() {
        return spectra;
    }

    /** Returns the air mass that a name states. */
    static OptionalDouble airMass(String name) {
        Matcher matcher = AIR_MASS.matcher(name);
        return matcher.find()
                ? OptionalDouble.of(matcher.group(1) == null ? LOW_SUN_AIR_MASS : HIGH_SUN_AIR_MASS)
                : OptionalDouble.empty();
    }
}
