package dev.gnomon.shadowband;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.InputException;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RingCorrectorTest {
    private static final RingSetup EAST = SimulatedWall.setup(90);
    private static final RingModel GEOMETRIC = RingModel.standard(EAST.ring(), 42);
    private static final ShadeRing LEVEL = new ShadeRing(0.185, Profile.U, 0, 180);
    private static final int SUMMER_DAY = 50 * 24;

    private static Records year() {
        return SimulatedWall.year(90, SimulatedWall.Hour::geometric);
    }

    @Test
    void givesBackTheDiffuseOnAWall() {
        Records year = year();
        Records result = RingCorrector.correct(EAST, GEOMETRIC, year);
        int[] clean = IntStream.range(0, year.size())
                .filter(row -> result.flags()[row] == 0)
                .toArray();
        assertThat(clean).hasSizeGreaterThan(1200);
        for (int row : clean) {
            assertThat(result.column(Columns.POA_DIFFUSE)[row])
                    .isCloseTo(year.column(Columns.DHI)[row] / 2, within(1e-9));
        }
    }

    @Property(seed = "4", tries = 10)
    void theResultDoesNotDependOnTheBlocks(@ForAll @IntRange(min = 1, max = 100) int blockSize) {
        Records month = year().slice(SUMMER_DAY, SUMMER_DAY + 240);
        System.arraycopy(month.column(Columns.POA_GLOBAL), 48, month.column(Columns.DHI_BAND), 48, 10);
        List<Records> days = new ArrayList<>();
        RingCorrector corrector = new RingCorrector(EAST, GEOMETRIC, days::add);
        for (int from = 0; from < month.size(); from += blockSize) {
            corrector.accept(month.slice(from, Math.min(month.size(), from + blockSize)));
        }
        assertThat(days).hasSizeGreaterThanOrEqualTo(9);
        corrector.finish();
        Records whole = RingCorrector.correct(EAST, GEOMETRIC, month);
        assertThat(Records.concat(days).flags()).isEqualTo(whole.flags());
        assertThat(Records.concat(days).column(Columns.POA_DIFFUSE)).isEqualTo(whole.column(Columns.POA_DIFFUSE));
        assertThat(Flag.RING_SLIPPED.in(whole.flags()[48 + 16])).isTrue();
    }

    @Test
    void findsASlippedWallFromTheHorizontalPairAlone() {
        Records year = year();
        System.arraycopy(year.column(Columns.POA_GLOBAL), SUMMER_DAY, year.column(Columns.DHI_BAND), SUMMER_DAY, 24);
        double[] none = year.column("absent");
        long[] flags = RingCorrector.correct(EAST, GEOMETRIC, year.with(Columns.POA_GLOBAL, none))
                .flags();
        assertThat(IntStream.range(0, flags.length).filter(row -> Flag.RING_SLIPPED.in(flags[row])))
                .isNotEmpty()
                .allMatch(row -> row / 24 == SUMMER_DAY / 24);
    }

    @Test
    void aPassingCloudIsNoSlip() {
        assertThat(slipsAfter(14)).isFalse();
        assertThat(slipsAfter(15)).isTrue();
    }

    /** Tells whether an hour of minutes is flagged, of which some read above the reference. */
    private static boolean slipsAfter(int minutesAbove) {
        long noon = Instant.parse("2021-06-01T12:00:00Z").toEpochMilli();
        Records hour = Records.at(LongStream.range(0, 60)
                        .map(minute -> noon + 60_000 * minute)
                        .toArray())
                .with(
                        Columns.DHI_REF,
                        IntStream.range(0, 60).mapToDouble(minute -> 100).toArray())
                .with(
                        Columns.DHI_BAND,
                        IntStream.range(0, 60)
                                .mapToDouble(minute -> minute < minutesAbove ? 120 : 90)
                                .toArray());
        RingSetup setup = RingSetup.of(SimulatedWall.BURGOS, Timing.MINUTE_END, LEVEL);
        return Flag.RING_SLIPPED.in(RingCorrector.correct(setup, RingModel.standard(LEVEL, 42), hour)
                .flags()[59]);
    }

    @Test
    void flagsWhatItCannotModel() {
        Records day = year().slice(SUMMER_DAY, SUMMER_DAY + 24);
        day.column(Columns.GHI)[10] = Double.NaN;
        day.column(Columns.DHI_BAND)[11] = Double.NaN;
        day.column(Columns.DHI_BAND)[12] = -1;
        Records result = RingCorrector.correct(EAST, RingModel.preset(RingMethod.BATLLES_B, EAST.ring(), 42), day);
        assertThat(IntStream.of(2, 9, 10, 11, 12).mapToObj(row -> Flag.words(result.flags()[row])))
                .containsExactly("night", "", "ring_fallback", "dhi_missing", "dhi_not_positive");
        assertThat(result.column(Columns.FACTOR_DHI)[10]).isEqualTo(result.column(Columns.FACTOR_GEOMETRIC)[10]);
        assertThat(result.column(Columns.FACTOR_DHI)[9]).isNotEqualTo(result.column(Columns.FACTOR_GEOMETRIC)[9]);
    }

    @Test
    void theRingFlagsKeepTheirBits() {
        assertThat(Flag.words(0x3000)).isEqualTo("ring_slipped|ring_fallback");
    }

    @Test
    void refusesStampsOutOfOrder() {
        assertThatThrownBy(() -> RingCorrector.correct(EAST, GEOMETRIC, year().select(new int[] {1, 0})))
                .hasMessageContaining("time order");
    }

    @Test
    void refusesAModelForAnotherPlaneOrRing() {
        assertThatThrownBy(() -> new RingCorrector(SimulatedWall.setup(270), GEOMETRIC, day -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("another plane", "azimuth 90°", "azimuth 270°");
        assertThatThrownBy(() -> GEOMETRIC.requireSuits(EAST.ring(), -30)).hasMessageContaining("across the equator");
        assertThatThrownBy(() -> GEOMETRIC.requireSuits(new ShadeRing(0.3, Profile.U, 90, 90), 42))
                .hasMessageContaining("another ring");
        RingModel.standard(LEVEL, 42).requireSuits(new ShadeRing(0.185, Profile.U, 0, 0), 42);
    }

    @Test
    void presetsAreThePublishedOnes() {
        Map<String, Double> ratios =
                RingModel.preset(RingMethod.LEBARON, LEVEL, 42).coefficients();
        assertThat(ratios).hasSize(256).containsEntry("z3_f1_e2_d1", 1.161).containsEntry("z1_f4_e3_d2", 1.237);
        assertThat(ratios.values().stream().mapToDouble(ratio -> ratio).sum()).isCloseTo(286.321, within(1e-9));
        assertThat(firstOfWalls(42)).containsExactly(1.1097, 1.1065, 0.9141, 1.0670);
        assertThat(firstOfWalls(-34)).containsExactly(0.9141, 1.1065, 1.1097, 1.0670);
        assertThatThrownBy(() -> RingModel.preset(RingMethod.LEBARON, EAST.ring(), 42))
                .hasMessageContaining("no published coefficients");
        assertThatThrownBy(() -> RingModel.preset(RingMethod.BATLLES_B, LEVEL, 42))
                .hasMessageContaining("fit it");
    }

    private static List<Double> firstOfWalls(double latitudeDeg) {
        return Arrays.stream(new double[] {0, 90, 180, 270})
                .mapToObj(azimuth -> RingModel.preset(
                        RingMethod.BATLLES_B, SimulatedWall.setup(azimuth).ring(), latitudeDeg))
                .map(model -> model.coefficients().getOrDefault("a1", Double.NaN))
                .toList();
    }

    @Test
    void refusesWrongCoefficients() {
        assertThatThrownBy(() -> RingModel.of(RingMethod.STEVEN, LEVEL, 42, Map.of("background", 1.0)))
                .hasMessageContaining("lacks its coefficient circumsolar");
        assertThatThrownBy(() -> RingModel.of(RingMethod.LEBARON, LEVEL, 42, Map.of("a", 1.0)))
                .hasMessageContaining("no coefficient of lebaron");
        assertThatThrownBy(() -> RingModel.of(RingMethod.BATLLES_B, LEVEL, 42, Map.of("a1", Double.NaN)))
                .hasMessageContaining("a1 = NaN");
    }
}
