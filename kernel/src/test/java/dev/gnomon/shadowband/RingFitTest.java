package dev.gnomon.shadowband;

import static java.lang.Math.log10;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.InputException;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.shadowband.SimulatedWall.Hour;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RingFitTest {
    private static final RingSetup EAST = SimulatedWall.setup(90);

    private static double batllesA(Hour hour) {
        return 1.05 * hour.geometric()
                + 0.04 * log10(hour.delta())
                + 0.03 * log10(hour.epsilon())
                + 0.1 * hour.lowSun();
    }

    private static RingFit fit(Records records) {
        return RingFit.of(EAST, records, RingFitOptions.DEFAULT);
    }

    private static double rmsd(RingFit fit, String name) {
        return fit.scores().stream()
                .filter(score -> score.name().equals(name))
                .findFirst()
                .orElseThrow()
                .errors()
                .rmsd();
    }

    private static void assertRecovers(RingMethod method, ToDoubleFunction<Hour> planted, double... coefficients) {
        RingFit fit = fit(SimulatedWall.year(90, planted));
        assertThat(fit.best()).isEqualTo(method);
        assertThat(fit.model(method).coefficients().values().stream()
                        .mapToDouble(value -> value)
                        .toArray())
                .containsExactly(coefficients, within(1e-4));
    }

    @Test
    void recoversBatllesAOnAWall() {
        assertRecovers(RingMethod.BATLLES_A, RingFitTest::batllesA, 1.05, 0.04, 0.03, 0.1);
    }

    @Test
    void recoversBatllesBOnAWall() {
        double[][] sets = {{1.1, 0.02, 0.06}, {1.15, 0.01, -0.2}, {1.12, 0.03, 0}, {1.2, 0.05, 0}};
        ToDoubleFunction<Hour> planted = hour -> {
            double[] set = sets[above(hour.epsilon(), 3.5, 8.9, 11)];
            return set[0] * hour.geometric() + set[1] * log10(hour.delta()) + set[2] * hour.lowSun();
        };
        assertRecovers(RingMethod.BATLLES_B, planted, 1.1, 0.02, 0.06, 1.15, 0.01, -0.2, 1.12, 0.03, 1.2, 0.05);
    }

    @Test
    void recoversStevenOnAWall() {
        assertRecovers(
                RingMethod.STEVEN,
                hour -> 1 / (1 - (1 - 1 / hour.geometric()) * (0.8 + 0.25 / hour.halfArc())),
                0.8,
                0.25);
    }

    @Test
    void recoversLeBaronOnAWall() {
        RingFit fit = fit(SimulatedWall.year(
                90,
                hour -> 1.1
                        + 0.064 * above(hour.zenithDeg(), 35, 50, 60)
                        + 0.016 * above(hour.geometric(), 1.068, 1.1, 1.132)
                        + 0.004 * above(hour.epsilon(), 1.253, 2.134, 5.98)
                        + 0.001 * above(hour.delta(), 0.12, 0.2, 0.3)));
        Map<String, Double> ratios = fit.model(RingMethod.LEBARON).coefficients();
        assertThat(ratios).hasSizeBetween(40, 255).allSatisfy((name, ratio) -> {
            int bin = Integer.parseInt(name.replaceAll("\\D", "")) - 1111;
            assertThat(ratio).isCloseTo(1.1 + 0.001 * Integer.parseInt(Integer.toString(bin), 4), within(1e-5));
        });
    }

    private static int above(double value, double... limits) {
        return (int) Arrays.stream(limits).filter(limit -> value > limit).count();
    }

    @Test
    void aRankDeficientFitIsNamedAndTheOthersStand() {
        Records year = SimulatedWall.year(90, RingFitTest::batllesA);
        // With no beam ever, log ε is always 0.
        RingFit fit = fit(year.with(Columns.GHI, year.column(Columns.DHI))
                .with(Columns.DNI_REF, new double[year.size()])
                .with(Columns.POA_GROUND_DIFFUSE, scaled(year.column(Columns.DHI), 0.1))
                .with(Columns.POA_DIFFUSE_REF, scaled(year.column(Columns.DHI), 0.5)));
        assertThat(fit.failures()).containsOnlyKeys(RingMethod.BATLLES_A);
        assertThatThrownBy(() -> fit.model(RingMethod.BATLLES_A))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("batlles-a", "rank-deficient", "only 3 of its 4");
        assertThat(RingRanking.of(List.of(fit), RingCriterion.RMSD).rank("batlles-a"))
                .isEqualTo(7);
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    @Test
    void aSlippedDayIsKeptOutOfTheFit() {
        Records year = SimulatedWall.year(90, RingFitTest::batllesA);
        int from = 50 * 24;
        System.arraycopy(year.column(Columns.POA_GLOBAL), from, year.column(Columns.DHI_BAND), from, 24);
        RingFit fit = fit(year);
        assertThat(fit.slippedDays()).containsExactly(LocalDate.of(2021, 5, 31));
        assertThat(rmsd(fit, "batlles-a")).isLessThan(1e-3);
    }

    @Test
    void eachFilterDropsItsRecord() {
        Records year = SimulatedWall.year(90, RingFitTest::batllesA);
        int noon = 50 * 24 + 14;
        year.column(Columns.DHI_BAND)[noon] = Double.NaN;
        year.column(Columns.GHI)[noon + 24] = 1600;
        year.column(Columns.DNI_REF)[noon + 48] = 1400;
        year.column(Columns.DNI_REF)[noon + 72] = 1300;
        year.column(Columns.GHI)[noon + 72] = 400;
        year.column(Columns.DHI)[noon + 96] = 1.2 * year.column(Columns.GHI)[noon + 96];
        year.column(Columns.DHI)[noon + 120] = 0.1;
        year.column(Columns.POA_GROUND_DIFFUSE)[noon + 144] = 0;
        year.column(Columns.DNI_REF)[noon + 168] = 0;
        assertThat(fit(year).dropped())
                .containsAllEntriesOf(Map.of(
                        "missing", 1,
                        "ghi_limits", 1,
                        "dni_limit", 1,
                        "dni_above_ghi", 1,
                        "dhi_above_ghi", 1,
                        "dhi_limits", 1,
                        "reflected_limits", 1))
                .doesNotContainKey("no_beam");
        assertThat(RingFit.of(EAST, year, RingFitOptions.DEFAULT.withRequireBeam(true))
                        .dropped())
                .containsKey("no_beam");
    }

    @Test
    void aDayIsPredictedWithoutItsOwnRecords() {
        Records year = SimulatedWall.year(90, RingFitTest::batllesA);
        IntStream.range(50 * 24, 51 * 24).forEach(row -> year.column(Columns.POA_GLOBAL)[row] += 200);
        double byDay = worstErrorOnDay50(year, RingFitOptions.DEFAULT);
        double byRecord = worstErrorOnDay50(year, RingFitOptions.DEFAULT.withFoldsByDay(false));
        assertThat(byDay).isLessThan(0.01);
        assertThat(byRecord).isGreaterThan(1);
    }

    private static double worstErrorOnDay50(Records year, RingFitOptions options) {
        Records tested = RingFit.of(EAST, year, options).validation();
        return IntStream.range(
                        tested.firstAtOrAfter(year.epochMillis()[50 * 24]),
                        tested.firstAtOrAfter(year.epochMillis()[51 * 24]))
                .mapToDouble(row -> Math.abs(tested.column("batlles-a")[row] + 200 - tested.column("reference")[row]))
                .max()
                .orElseThrow();
    }

    @Test
    void theSeedFixesTheFoldsAndOutliersCanBeDropped() {
        Records year = SimulatedWall.year(90, RingFitTest::batllesA);
        Random random = new Random(1);
        IntStream.range(0, 40).forEach(i -> year.column(Columns.POA_GLOBAL)[random.nextInt(year.size())] += 100);
        double usual = rmsd(fit(year), "batlles-a");
        assertThat(rmsd(fit(year), "batlles-a")).isEqualTo(usual).isGreaterThan(5);
        assertThat(rmsd(RingFit.of(EAST, year, RingFitOptions.DEFAULT.withSeed(2)), "batlles-a"))
                .isNotEqualTo(usual);
        assertThat(rmsd(RingFit.of(EAST, year, RingFitOptions.DEFAULT.withDropOutliers(true)), "batlles-a"))
                .isLessThan(1e-3);
    }

    @Test
    void planesAreAggregatedByRankSums() {
        RingFit fit = fit(SimulatedWall.year(90, RingFitTest::batllesA));
        assertThat(RingRanking.of(List.of(fit), RingCriterion.RMSD).friedmanP()).isEmpty();
        RingRanking ranking = RingRanking.of(List.of(fit, fit, fit, fit), RingCriterion.RMSD);
        assertThat(ranking.rankSum("batlles-a")).isEqualTo(4);
        assertThat(ranking.rank("raw")).isEqualTo(7);
        // Four planes in full agreement give χ² = 24 on 6 degrees of freedom, whose tail is (1 + 12 + 72) exp(-12).
        assertThat(ranking.friedmanP()).hasValueCloseTo(85 * Math.exp(-12), within(1e-12));
    }

    @Test
    void aHorizontalRingTakesTheBestReferenceAtHand() {
        RingSetup level = RingSetup.of(SimulatedWall.BURGOS, EAST.timing(), new ShadeRing(0.185, Profile.U, 0, 0));
        Records wall = SimulatedWall.year(90, RingFitTest::batllesA);
        double[] truth = wall.column(Columns.DHI);
        Records all = wall.with(Columns.DHI_BAND, scaled(truth, 0.9))
                .with(Columns.DHI_REF, truth)
                .with(Columns.DNI, wall.column(Columns.DNI_REF));
        String[][] sources = {
            {"dhi_ref", "dhi_ref"},
            {"dni_ref", "ghi less the beam from dni_ref"},
            {"dhi", "dhi"},
            {"dni", "ghi less the beam from dni"}
        };
        for (String[] source : sources) {
            RingFit fit = RingFit.of(level, all, RingFitOptions.DEFAULT);
            assertThat(fit.referenceSource()).isEqualTo(source[1]);
            assertThat(fit.scores().get(0).errors().relativeMbdPercent()).isCloseTo(-10, within(1e-6));
            all = all.with(source[0], wall.column("absent"));
        }
    }

    @Test
    void saysWhatIsMissing() {
        Records year = SimulatedWall.year(90, RingFitTest::batllesA);
        double[] none = year.column("absent");
        assertThatThrownBy(() -> fit(year.with(Columns.POA_GLOBAL, none))).hasMessageContaining("give poa_global");
        assertThatThrownBy(() -> fit(year.with(Columns.DHI, none))).hasMessageContaining("give a dhi column");
        assertThatThrownBy(() -> fit(year.slice(0, 24))).hasMessageContaining("only one day");
        assertThatThrownBy(() -> fit(year.slice(0, 5))).hasMessageContaining("no record passes");
    }
}
