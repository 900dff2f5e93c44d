package dev.gnomon.spectrum;

import static dev.gnomon.testing.Scores.measured;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.internal.Tables;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Shared;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectralModelTest {
    private final SpectralModel model = SpectralModel.standard();

    @Test
    void tablesHaveThePublishedSums() {
        assertThat(sums("bird-riordan.csv"))
                .containsExactly(new double[] {159280.7, 93.4756, 50505.32885, 21.399, 286.56582}, within(1e-7));
        assertThat(sums("sedes2.csv"))
                .containsExactly(
                        new double[] {50690, 80.824251, 1.462566, -22.388638, -1.630482, 10.583658, 0.652400},
                        within(1e-7));
    }

    @Test
    void referenceSkyNeedsNoGhiCorrection() {
        SpectralFactors reference = at(Sky.REFERENCE, 25);
        assertThat(new double[] {reference.dniWm2(), reference.dhiWm2(), reference.ghiWm2()})
                .containsExactly(new double[] {918.2, 94.9, 706.5}, within(0.06));
        assertThat(reference.factorGhi()).isCloseTo(1, within(2e-6));
        assertThat(reference.factorDhi()).isCloseTo(1.260, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"0, -0.00069", "75.7, -0.00078"})
    void aWarmSensorReadsHigh(double zenithDeg, double slopePerK) {
        Sky sky = Sky.REFERENCE.atZenith(zenithDeg);
        double slope = (at(sky, 45).factorGhi() - at(sky, 5).factorGhi())
                / 40
                / at(sky, 25).factorGhi();
        assertThat(slope).isCloseTo(slopePerK, within(3e-5));
    }

    @ParameterizedTest
    @CsvSource({"a, 20, 1013, 0.5, 0.3, 0.05", "b, 70, 850, 4, 0.4, 0.5"})
    void beamAgreesWithSpectrl2(
            String name, double zenithDeg, double pressureHpa, double waterCm, double ozone, double aod) {
        double[] expected = Shared.csv("checks/spectrl2-beam.csv").numbers("beam_transmittance_" + name);
        double[] beam = model.spectrum(
                        new Sky(zenithDeg, pressureHpa, waterCm, ozone, aod, new Aerosol(1.14, 1.14, 0.94, 0.65), 0.2))
                .dni();
        double[] sun = OpticalTable.BIRD_RIORDAN.extraterrestrialWm2Nm();
        double worst = IntStream.range(0, 122)
                .filter(i -> expected[i] > 0.01)
                .mapToDouble(i -> Math.abs(beam[i] / sun[i] / expected[i] - 1))
                .max()
                .orElseThrow();
        assertThat(measured("beam " + name + ", worst %", 100 * worst)).isLessThan(0.2);
    }

    @Test
    void factorsAgreeWithSmarts() {
        Csv smarts = Shared.csv("checks/spectral-factors.csv");
        List<Sky> skies = smarts.rows().stream()
                .map(row -> Arrays.stream(row).mapToDouble(Double::parseDouble).toArray())
                .map(v -> new Sky(v[0], v[1], v[2], v[3], v[4], new Aerosol(v[5], v[6], v[7], v[8]), v[9]))
                .toList();
        List<SpectralFactors> factors = model.factors(skies, smarts.numbers("temp_sensor"));
        assertThat(rmsPercent(smarts, "ghi", factors, SpectralFactors::factorGhi))
                .isLessThan(0.5);
        assertThat(rmsPercent(smarts, "dni", factors, SpectralFactors::factorDni))
                .isLessThan(0.8);
        assertThat(rmsPercent(smarts, "dhi", factors, SpectralFactors::factorDhi))
                .isLessThan(1.5);
    }

    @Test
    void aValueOutOfRangeIsNamedWithItsRange() {
        assertThatThrownBy(() -> Sky.REFERENCE.atZenith(91))
                .hasMessage("zenith is 91; give a value from 0 to 90 degrees");
    }

    private SpectralFactors at(Sky sky, double tempC) {
        return model.factors(List.of(sky), new double[] {tempC}).get(0);
    }

    private static double rmsPercent(
            Csv smarts, String component, List<SpectralFactors> ours, ToDoubleFunction<SpectralFactors> factor) {
        double[] zenith = smarts.numbers("zenith");
        double[] theirs = smarts.numbers("smarts_factor_" + component);
        double square = IntStream.range(0, theirs.length)
                .filter(i -> zenith[i] <= 78)
                .mapToDouble(i -> Math.pow(factor.applyAsDouble(ours.get(i)) / theirs[i] - 1, 2))
                .average()
                .orElseThrow();
        return measured("factor " + component + " against SMARTS, RMS %", 100 * Math.sqrt(square));
    }

    private static double[] sums(String resource) {
        return Arrays.stream(Tables.columns(OpticalTable.class, resource))
                .mapToDouble(column -> Arrays.stream(column).sum())
                .toArray();
    }
}
