package dev.gnomon.statistics;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.InputException;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Scores;
import dev.gnomon.testing.Shared;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.junit.jupiter.api.Test;

class ErrorStatisticsTest {
    @Test
    void agreesWithNumPyAndSciPy() {
        Csv expected = Shared.csv("checks/statistics.csv");
        Csv data = Shared.csv("data/dtu/quality_assessment_heating.csv");
        double worst = 0;
        for (int row = 0; row < expected.size(); row++) {
            double[] test = data.numbers(expected.texts("test").get(row));
            double[] reference = data.numbers(expected.texts("reference").get(row));
            ErrorStatistics errors = ErrorStatistics.of(test, reference);
            Map<String, Double> found = Map.of(
                    "n", (double) errors.n(),
                    "mbd", errors.mbd(),
                    "mad", errors.mad(),
                    "rmsd", errors.rmsd(),
                    "rbias", errors.relativeMbdPercent(),
                    "rmad", errors.relativeMadPercent(),
                    "rrmsd", errors.relativeRmsdPercent(),
                    "r2", errors.r2().orElseThrow(),
                    "mu99", errors.mu99().orElseThrow(),
                    "spearman", Ranks.spearman(test, reference).orElseThrow());
            for (var figure : found.entrySet()) {
                worst = Math.max(worst, Math.abs(figure.getValue() / expected.numbers(figure.getKey())[row] - 1));
            }
        }
        assertThat(expected.size()).isPositive();
        assertThat(Scores.measured("error statistics, worst relative difference", worst))
                .isLessThan(1e-6);
    }

    @Test
    void whatIsUndefinedIsAnErrorOrAbsent() {
        assertThatThrownBy(() -> ErrorStatistics.of(new double[] {1, NaN}, new double[] {NaN, 2}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no record has both");
        ErrorStatistics zeroMean = ErrorStatistics.of(new double[] {1, 2, 3}, new double[] {0.1, 0.2, -0.3});
        assertThat(zeroMean.mbd()).isCloseTo(2, within(1e-12));
        assertThatThrownBy(zeroMean::relativeRmsdPercent).hasMessageContaining("mean is zero");
        double[] stuck = {0.1, 0.1, 0.1};
        assertThat(ErrorStatistics.of(stuck, new double[] {1, 2, 3}).r2()).isEmpty();
        assertThat(Ranks.spearman(stuck, new double[] {1, 2, 3})).isEmpty();
        assertThat(ErrorStatistics.of(new double[] {2}, new double[] {1}).mu99())
                .isEmpty();
    }

    @Test
    void percentilesAreLinearBetweenTheFiniteValues() {
        Box box = Distribution.of(new double[] {40, NaN, 10, 20, 30, 100}).box();
        assertThat(new double[] {box.min(), box.p5(), box.p25(), box.median(), box.p75(), box.p95(), box.max()})
                .containsExactly(new double[] {10, 12, 20, 30, 40, 88, 100}, within(1e-12));
        assertThat(box.n()).isEqualTo(5);
        assertThat(box.mean()).isEqualTo(40);
    }

    @Property(seed = "5", tries = 100)
    void ranksAgreeWithHipparchus(
            @ForAll @Size(min = 1, max = 80) List<@IntRange(min = -20, max = 20) Integer> tenths) {
        double[] values = tenths.stream().mapToDouble(i -> i / 10.0).toArray();
        assertThat(Ranks.of(values)).containsExactly(new NaturalRanking().rank(values));
    }

    @Test
    void bothZerosTieAndAMissingValueHasNoRank() {
        assertThat(Ranks.of(new double[] {0.0, NaN, -0.0, -1})).containsExactly(2.5, NaN, 2.5, 1);
    }
}
