package dev.gnomon.classification;

import static dev.gnomon.classification.Instrument.PYRANOMETER;
import static dev.gnomon.classification.Instrument.PYRHELIOMETER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.internal.Names;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Scores;
import dev.gnomon.testing.Shared;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassificationTest {
    private static final TestSpectra BUILT_IN = TestSpectra.builtIn(PYRANOMETER);

    @ParameterizedTest
    @CsvSource({
        "par-li190r, PYRANOMETER, 11.50, 12.47",
        "par-li190r, PYRHELIOMETER, 63.90, 63.56",
        "thermopile-cm21, PYRANOMETER, 0.42, 0.27",
        "thermopile-cm21, PYRHELIOMETER, 1.71, 1.91",
        "quartz-window, PYRANOMETER, 0.03, 0.03",
        "quartz-window, PYRHELIOMETER, 0.16, 0.16",
        "mono-si, PYRANOMETER, 2.58, 1.69",
        "mono-si, PYRHELIOMETER, 20.51, 19.92",
        "li200, PYRANOMETER, 3.38, 2.96"
    })
    void reproducesTheExpectedErrors(String name, Instrument instrument, double withSmarts, double builtIn) {
        double smarts = Classification.of(response(name), instrument, smarts(instrument))
                .errors()
                .largestPercent();
        double own = Classification.of(response(name), instrument).errors().largestPercent();
        Scores.measured(name + " as a " + Names.of(instrument) + ", SMARTS spectra, %", smarts);
        Scores.measured(name + " as a " + Names.of(instrument) + ", built-in spectra, %", own);
        assertThat(smarts).isCloseTo(withSmarts, within(0.05));
        assertThat(own).isCloseTo(builtIn, within(0.15));
    }

    @Test
    void theAirMassCorrectionCentresTheLowSunErrors() {
        Classification result = Classification.of(response("li200"), PYRANOMETER, smarts(PYRANOMETER));
        assertThat(Scores.measured("li200, f(5)", result.airMassFactor().orElseThrow()))
                .isCloseTo(0.984, within(0.001));
        assertThat(Classification.of(response("li200"), PYRANOMETER)
                        .airMassFactor()
                        .orElseThrow())
                .isCloseTo(0.988, within(0.001));
        SpectralErrors corrected = result.correctedErrors().orElseThrow();
        var lowSun = corrected.percentBySpectrum().entrySet().stream()
                .filter(error -> error.getKey().endsWith("am5"))
                .mapToDouble(error -> error.getValue())
                .summaryStatistics();
        assertThat(lowSun.getCount()).isEqualTo(9);
        assertThat(lowSun.getMax()).isCloseTo(-lowSun.getMin(), within(1e-9));
        assertThat(corrected.percentBySpectrum().get("HazHum_am1.5"))
                .isEqualTo(result.errors().percentBySpectrum().get("HazHum_am1.5"));
        assertThat(corrected.accuracyClass()).contains(AccuracyClass.C);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aLimitBelongsToItsClass() {
        assertThat(PYRANOMETER.classOf(0)).contains(AccuracyClass.A);
        assertThat(PYRANOMETER.classOf(-1)).contains(AccuracyClass.B);
        assertThat(PYRANOMETER.classOf(5.01)).isEmpty();
        assertThat(PYRHELIOMETER.classOf(0.01)).contains(AccuracyClass.AA);
        assertThat(PYRHELIOMETER.classOf(0.21)).contains(AccuracyClass.B);
    }

    @Test
    void selectivityIsTheGreatestDeviationFromTheMean() {
        // 1 + λ/1000 has the mean 1.925 over 350 to 1500 nm, and 2.65 over 300 to 3000 nm.
        Classification ramp = classify(new double[] {200, 4000}, new double[] {1.2, 5});
        assertThat(ramp.selectivity1990Percent().orElseThrow()).isCloseTo(57.5 / 1.925, within(1e-9));
        assertThat(ramp.selectivityWmoPercent().orElseThrow()).isCloseTo(135 / 2.65, within(1e-9));
        Classification window = classify(new double[] {400, 630}, new double[] {1, 1});
        assertThat(window.selectivity1990Percent().orElseThrow()).isCloseTo(400, within(1e-6));
        assertThat(window.warnings()).hasSize(2).allMatch(warning -> warning.contains("taken as zero beyond"));
        assertThat(classify(new double[] {1600, 1700}, new double[] {1, 1}).selectivity1990Percent())
                .isEmpty();
    }

    @Test
    void theWrongComponentIsNoticed() {
        assertThat(Classification.of(SpectralResponse.LI200, PYRHELIOMETER, smarts(PYRANOMETER))
                        .warnings())
                .singleElement()
                .asString()
                .contains("does not look like DNI");
        assertThat(Classification.of(SpectralResponse.LI200, PYRANOMETER, smarts(PYRHELIOMETER))
                        .warnings())
                .hasSize(1);
        assertThat(Classification.of(SpectralResponse.LI200, PYRHELIOMETER, smarts(PYRHELIOMETER))
                        .warnings())
                .isEmpty();
    }

    @Test
    void theReferenceIsFoundByNameAndUnnamedSpectraGetNoCorrection() {
        List<String> names = new ArrayList<>(BUILT_IN.names());
        List<double[]> spectra = new ArrayList<>(Arrays.asList(BUILT_IN.all()));
        Collections.reverse(names);
        Collections.reverse(spectra);
        assertThat(TestSpectra.of(BUILT_IN.wavelengthsNm(), names, spectra)
                        .names()
                        .get(0))
                .isEqualTo("IEC60904_am1.5");
        List<String> numbers = IntStream.range(0, 18).mapToObj(i -> "s" + i).toList();
        Classification unnamed = Classification.of(
                SpectralResponse.LI200,
                PYRANOMETER,
                TestSpectra.of(BUILT_IN.wavelengthsNm(), numbers, Arrays.asList(BUILT_IN.all())));
        assertThat(unnamed.correctedErrors()).isEmpty();
        assertThat(unnamed.warnings()).singleElement().asString().contains("no air-mass correction");
    }

    @Test
    void refusesWhatWouldGiveNoNumber() {
        assertThatThrownBy(() -> classify(new double[] {5000, 9000}, new double[] {1, 1}))
                .hasMessageContaining("sees no sunlight");
        TestSpectra silicon = TestSpectra.of(
                new double[] {350, 1100}, List.of("a", "b"), List.of(new double[] {1, 1}, new double[] {1, 2}));
        assertThatThrownBy(() -> Classification.of(SpectralResponse.LI200, PYRANOMETER, silicon))
                .hasMessageContaining("lack 280 to 350 nm and 1100 to 4000 nm");
    }

    @Property(seed = "5", tries = 20)
    void theScaleOfAResponseChangesNothing(@ForAll @DoubleRange(min = 0.01, max = 1000) double scale) {
        SpectralResponse li200 = SpectralResponse.LI200;
        double[] scaled =
                Arrays.stream(li200.values()).map(value -> scale * value).toArray();
        assertThat(classify(li200.wavelengthsNm(), scaled).errors().largestPercent())
                .isCloseTo(
                        classify(li200.wavelengthsNm(), li200.values()).errors().largestPercent(), within(1e-9));
        assertThat(classify(new double[] {280, 4000}, new double[] {scale, scale})
                        .errors()
                        .largestPercent())
                .isLessThan(1e-9);
    }

    private static Classification classify(double[] wavelengthsNm, double[] values) {
        return Classification.of(SpectralResponse.of("test", wavelengthsNm, values), PYRANOMETER, BUILT_IN);
    }

    private static SpectralResponse response(String name) {
        Csv csv = Shared.csv("data/responses/" + name + ".csv");
        return SpectralResponse.of(
                name, csv.numbers("wavelength_nm"), csv.numbers(csv.header().get(1)));
    }

    private static TestSpectra smarts(Instrument instrument) {
        Csv csv = Shared.csv("checks/iso9060-" + Names.of(instrument.component()) + ".csv");
        List<String> names = csv.header().subList(1, csv.header().size());
        return TestSpectra.of(
                csv.numbers("wavelength"),
                names,
                names.stream().map(csv::numbers).toList());
    }
}
