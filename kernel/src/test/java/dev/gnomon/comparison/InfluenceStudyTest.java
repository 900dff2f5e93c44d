package dev.gnomon.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.statistics.Distribution;
import dev.gnomon.sun.Sun;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfluenceStudyTest {
    private final FieldTrial trial = new FieldTrial();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "elevation",
                "azimuth",
                "month",
                "linke_turbidity",
                "clear_sky_index",
                "reference",
                "circumsolar",
                "circumsolar_horizontal",
                "circumsolar_share_of_dni",
                "circumsolar_share_of_dhi",
                "wind"
            })
    void aPlantedDependenceRanksFirst(String cause) {
        double[] planted = IntStream.range(0, trial.dni.length)
                .mapToDouble(row -> trial.dni[row] > 100 ? valueOf(cause, row) : Double.NaN)
                .toArray();
        Distribution spread = Distribution.of(planted);
        double range = spread.percentile(90) - spread.percentile(10);
        Random noise = new Random(1);
        trial.add("dni", row -> trial.dni[row] * (1 - 0.04 * planted[row] / range + 0.005 * noise.nextGaussian()));
        List<Influence> ranked = trial.against("dni_ref")
                .build()
                .influences("dni", List.of("wind"))
                .influences();
        assertThat(ranked).hasSize(11);
        assertThat(ranked.get(0).name()).isEqualTo(cause);
        assertThat(ranked.get(0).spearman()).isLessThan(-0.8);
    }

    @Test
    void diffuseDeviationsAreAbsoluteAndBinned() {
        trial.add("dhi", row -> trial.dhi[row] + 2 * trial.records.column("wind")[row]);
        InfluenceStudy study =
                trial.against("dhi_ref").minElevationDeg(-90).build().influences("dhi", List.of("wind"));
        assertThat(study.isRelative()).isFalse();
        assertThat(study.n())
                .isEqualTo(Arrays.stream(trial.dhi).filter(dhi -> dhi > 10).count());
        List<Influence.Bin> bins = study.influences().get(0).bins();
        assertThat(bins).hasSize(12);
        assertThat(bins.get(3).range()).isEqualTo(new Interval(3, 4));
        assertThat(bins.get(3).deviations().median()).isCloseTo(7, within(0.2));
        assertThat(bins.stream().mapToInt(bin -> bin.deviations().n()).sum()).isEqualTo(study.n());
    }

    @Test
    void theAzimuthOfALongAverageIsTheMeanOfItsRecords() {
        trial.add("dni", row -> trial.dni[row] + trial.linke[row]);
        InfluenceStudy study =
                trial.against("dni_ref").average(Duration.ofDays(2)).build().influences("dni", List.of());
        assertThat(study.influences())
                .filteredOn(influence -> influence.name().equals("azimuth"))
                .flatExtracting(Influence::bins)
                .isNotEmpty()
                .allSatisfy(bin -> assertThat(bin.range().low()).isCloseTo(180, within(10.0)));
    }

    private double valueOf(String cause, int row) {
        Instant time = Instant.ofEpochMilli(trial.records.epochMillis()[row]);
        double circumsolar = trial.records.column("circumsolar")[row];
        return switch (cause) {
            case "elevation" -> 90 - trial.sun.zenithDeg()[row];
            case "azimuth" -> Sun.position(time, FieldTrial.SITE).azimuthDeg();
            case "month" -> time.atZone(ZoneOffset.UTC).getMonthValue();
            case "linke_turbidity" -> trial.linke[row];
            case "clear_sky_index" ->
                IntStream.rangeClosed(row - 3, row + 3)
                        .filter(near -> trial.sun.zenithDeg()[near] < 85)
                        .mapToDouble(near -> trial.dni[near] / trial.clearDni(2.5, near))
                        .average()
                        .orElse(Double.NaN);
            case "reference" -> trial.dni[row];
            case "circumsolar_horizontal" -> circumsolar * trial.sun.cosZenith()[row];
            case "circumsolar_share_of_dni" -> circumsolar / trial.dni[row];
            case "circumsolar_share_of_dhi" -> circumsolar * trial.sun.cosZenith()[row] / trial.dhi[row];
            default -> trial.records.column(cause)[row];
        };
    }
}
