package dev.gnomon.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gnomon.internal.Names;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.series.Component;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.SpectralModel;
import dev.gnomon.spectrum.Spectrum;
import dev.gnomon.statistics.Distribution;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Scores;
import dev.gnomon.testing.Shared;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegratorTest {
    @Test
    void aFlatSpectrumHasTheIntegralsOfItsRange() {
        double[] grid = grid(200, 5000, 38);
        SpectralResponse ramp = SpectralResponse.of("ramp", new double[] {100, 6000}, new double[] {0.1, 6});
        double[] flat = Arrays.stream(grid).map(nm -> 0.25).toArray();
        Integrals result = Integrator.on(grid)
                .response(ramp)
                .reference(grid, flat)
                .build()
                .integrate(flat)
                .get(0);
        assertThat(result.totalWm2()).isCloseTo(930, within(1e-9));
        assertThat(result.effectiveWavelengthNm().orElseThrow()).isCloseTo(2140, within(1e-9));
        assertThat(result.responsivity().orElseThrow()).isCloseTo(2.14, within(1e-12));
        assertThat(result.visibleToBroadbandFactor().orElseThrow()).isCloseTo(12, within(1e-12));
        assertThat(result.mismatchFactor().orElseThrow()).isCloseTo(1, within(1e-12));
    }

    @Test
    void agreesWithTheModelsOwnIntegrals() {
        Sky sky = Sky.REFERENCE.atZenith(75);
        Spectrum spectrum = SpectralModel.standard().spectrum(sky);
        var factors = SpectralModel.standard()
                .factors(List.of(sky), new double[] {25})
                .get(0);
        Integrals result = Integrator.on(spectrum.wavelengthsNm())
                .build()
                .integrate(spectrum.ghi())
                .get(0);
        assertThat(result.totalWm2()).isCloseTo(factors.ghiWm2(), withinPercentage(0.01));
        assertThat(1 / result.mismatchFactor().orElseThrow()).isCloseTo(factors.factorGhi(), withinPercentage(0.01));
    }

    @Property(seed = "5", tries = 40)
    void theTwinsAgreeAndASpectrumIgnoresItsCompanions(
            @ForAll @IntRange(min = 12, max = 2100) int points, @ForAll @IntRange(min = 1, max = 35) int count) {
        Random random = new Random(points);
        double[][] spectra = new double[count][];
        Arrays.setAll(spectra, s -> random.doubles(points).toArray());
        Integrator.Builder settings = Integrator.on(grid(280, 4000, points));
        List<Integrals> scalar = settings.kernel(Kernel.SCALAR).build().integrate(spectra);
        Integrator fastest = settings.kernel(Kernel.fastest()).build();
        List<Integrals> together = fastest.integrate(spectra);
        for (int s = 0; s < count; s++) {
            double[] expected = figures(scalar.get(s));
            double[] found = figures(together.get(s));
            for (int i = 0; i < found.length; i++) {
                assertThat(found[i]).isCloseTo(expected[i], withinPercentage(1e-10));
            }
            assertThat(figures(fastest.integrate(spectra[s]).get(0))).containsExactly(found);
        }
    }

    @Test
    void theBitsDoNotChangeOnceTheLoopIsCompiled() {
        double[] spectrum = new Random(1).doubles(2002).toArray();
        Integrator integrator = Integrator.on(grid(280, 4000, 2002)).build();
        double[] cold = figures(integrator.integrate(spectrum).get(0));
        for (int i = 0; i < 5000; i++) {
            assertThat(figures(integrator.integrate(spectrum).get(0))).isEqualTo(cold);
        }
    }

    @Test
    void partOfTheRangeIsNeverTakenForTheWhole() {
        double[] silicon = grid(350, 1050, 71);
        assertThatThrownBy(() -> Integrator.on(silicon).build())
                .hasMessageContaining("lack 280 to 350 nm and 1050 to 4000 nm");
        double[] holed = Arrays.stream(grid(280, 4000, 745))
                .filter(nm -> nm <= 1100 || nm >= 1700)
                .toArray();
        assertThatThrownBy(() -> Integrator.on(holed).build()).hasMessageContaining("lack 1100 to 1700 nm");

        Integrator partial = Integrator.on(silicon).coverage(Coverage.PARTIAL).build();
        Integrals result =
                partial.integrate(Arrays.stream(silicon).map(nm -> 1).toArray()).get(0);
        assertThat(partial.gaps()).isPresent();
        assertThat(result.totalWm2()).isCloseTo(700, within(1e-9));
        assertThat(result.visibleToBroadbandFactor()).isEmpty();
    }

    @Test
    void fillingRestoresTheModelsOwnSpectrumAtAnyScale() {
        Spectrum model = SpectralModel.standard().spectrum(Sky.REFERENCE);
        double[] grid = model.wavelengthsNm();
        Integrals whole = Integrator.on(grid).build().integrate(model.ghi()).get(0);
        Integrals filled = Integrator.on(Arrays.copyOfRange(grid, 20, 60))
                .coverage(Coverage.FILL)
                .build()
                .integrate(Arrays.stream(model.ghi(), 20, 60)
                        .map(value -> value / 2)
                        .toArray())
                .get(0);
        double[] expected = figures(whole);
        expected[0] /= 2;
        assertThat(figures(filled)).containsExactly(expected, within(1e-9));
        assertThat(filled.filledWm2()).isBetween(0.1 * filled.totalWm2(), 0.5 * filled.totalWm2());
    }

    /** The model is told nothing of each sky, and must still make up four fifths of what is lacking. */
    @ParameterizedTest
    @CsvSource({"GHI, 1050", "DNI, 1050", "GHI, 1700", "DNI, 1700"})
    void fillingMakesUpMostOfAnotherModelsMissingLight(Component component, int lastNm) {
        Csv csv = Shared.csv("checks/iso9060-" + Names.of(component) + ".csv");
        double[] grid = csv.numbers("wavelength");
        int from = Arrays.binarySearch(grid, 350);
        int to = Arrays.binarySearch(grid, lastNm) + 1;
        double[][] spectra = csv.header().stream().skip(1).map(csv::numbers).toArray(double[][]::new);
        List<Integrals> whole = Integrator.on(grid).build().integrate(spectra);
        List<Integrals> filled = Integrator.on(Arrays.copyOfRange(grid, from, to))
                .component(component)
                .coverage(Coverage.FILL)
                .build()
                .integrate(Arrays.stream(spectra)
                        .map(all -> Arrays.copyOfRange(all, from, to))
                        .toArray(double[][]::new));
        double[] withFill = new double[spectra.length];
        double[] without = new double[spectra.length];
        for (int s = 0; s < spectra.length; s++) {
            double truth = whole.get(s).totalWm2();
            withFill[s] = 100 * Math.abs(filled.get(s).totalWm2() / truth - 1);
            without[s] = 100 * (1 - (filled.get(s).totalWm2() - filled.get(s).filledWm2()) / truth);
        }
        String what = component + " from 350 to " + lastNm + " nm, ";
        Scores.measured(
                what + "filled, worst error, %", Distribution.of(withFill).percentile(100));
        assertThat(Scores.measured(
                        what + "filled, median error, %",
                        Distribution.of(withFill).median()))
                .isLessThan(Scores.measured(
                                what + "unfilled, median error, %",
                                Distribution.of(without).median())
                        / 5);
    }

    @Test
    void aDarkSpectrumHasNoRatiosAndAMissingValueIsRefused() {
        Integrator integrator = Integrator.on(grid(280, 4000, 40)).build();
        double[] spectrum = new double[40];
        Integrals dark = integrator.integrate(spectrum).get(0);
        assertThat(dark.totalWm2()).isZero();
        assertThat(dark.mismatchFactor()).isEmpty();
        assertThat(dark.effectiveWavelengthNm()).isEmpty();
        spectrum[7] = Double.NaN;
        assertThatThrownBy(() -> integrator.integrate(new double[40], spectrum))
                .hasMessageContaining("spectrum 2 has a value that is missing");
        assertThatThrownBy(() -> integrator.integrate(new double[39])).hasMessageContaining("has 39 values");
    }

    private static double[] figures(Integrals result) {
        return new double[] {
            result.totalWm2(),
            result.responsivity().orElseThrow(),
            result.mismatchFactor().orElseThrow(),
            result.effectiveWavelengthNm().orElseThrow(),
            result.visibleToBroadbandFactor().orElseThrow()
        };
    }

    private static double[] grid(double fromNm, double toNm, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> fromNm + (toNm - fromNm) * i / (points - 1))
                .toArray();
    }
}
