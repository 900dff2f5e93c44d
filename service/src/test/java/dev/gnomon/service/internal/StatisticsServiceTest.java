package dev.gnomon.service.internal;

import static dev.gnomon.service.internal.Sample.SETTINGS;
import static dev.gnomon.service.internal.Sample.STATION;
import static dev.gnomon.service.internal.Sample.WEEK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.comparison.Comparison;
import dev.gnomon.comparison.Influence;
import dev.gnomon.comparison.Score;
import dev.gnomon.comparison.Statistic;
import dev.gnomon.series.Records;
import dev.gnomon.v1.CompareConfig;
import dev.gnomon.v1.CompareRequest;
import dev.gnomon.v1.StatisticsServiceGrpc;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class StatisticsServiceTest {
    private static final Records RECORDS =
            Sample.only(WEEK, "ghi_ref", "dni_ref", "dhi_ref", "temp_air").with("Sensor 1", WEEK.column("dhi"));

    private final CompareConfig.Builder config = CompareConfig.newBuilder()
            .addTestColumns("Sensor 1")
            .setReferenceColumn("dhi_ref")
            .setTiming(STATION.getTiming())
            .setSite(STATION.getSite());

    @AutoClose
    private final Loopback on = new Loopback();

    @Test
    void everyFigureIsTheKernels() {
        config.setTimeZone("+05:30")
                .setMinElevationDeg(10)
                .setResamples(50)
                .setSeed(9)
                .setBaselineGhiColumn("ghi_ref");
        config.setStudyInfluences(true)
                .addInfluenceColumns("temp_air")
                .getAverageBuilder()
                .setSeconds(3600);
        Comparison comparison = Comparison.against("dhi_ref", RECORDS, SETTINGS.timing())
                .site(SETTINGS.site())
                .zone(ZoneOffset.of("+05:30"))
                .minElevationDeg(10)
                .average(Duration.ofHours(1))
                .bootstrap(50, 9)
                .build();
        Score expected = comparison.score("Sensor 1");

        var scores = on.call(StatisticsServiceGrpc.getCompareMethod(), requests())
                .get(0)
                .getScoresList();

        assertThat(scores).extracting("test").containsExactly("Sensor 1", "DIRINT");
        var own = scores.get(0);
        assertThat(Stream.of(
                                own.getMbd(),
                                own.getMad(),
                                own.getRmsd(),
                                own.getRbiasPercent(),
                                own.getRmadPercent(),
                                own.getRrmsdPercent(),
                                own.getR2(),
                                own.getMu99(),
                                own.getSpearman())
                        .map(estimate -> estimate.getValue()))
                .isEqualTo(Stream.of(Statistic.values())
                        .map(figure -> expected.value(figure).orElseThrow())
                        .toList());
        assertThat(own.getRmsd().getConfidence().getHigh())
                .isEqualTo(expected.confidence(Statistic.RMSD).orElseThrow().high());
        assertThat(own.getInfluencesList().stream().map(influence -> influence.getName()))
                .isEqualTo(comparison.influences("Sensor 1", List.of("temp_air")).influences().stream()
                        .map(Influence::name)
                        .toList());
        on.assertHealthyAndIdle();
    }

    @Test
    void badSettingsNameTheirField() {
        config.addTestColumns("Sensor 2");
        assertThat(on.failure(StatisticsServiceGrpc.getCompareMethod(), requests()))
                .isEqualTo("INVALID_ARGUMENT records.columns[\"Sensor 2\"]: it is required");
        config.getAverageBuilder().setSeconds(1);
        assertThat(on.failure(StatisticsServiceGrpc.getCompareMethod(), requests()))
                .contains("INVALID_ARGUMENT config.average", "from 60 to");
    }

    private List<CompareRequest> requests() {
        return List.of(CompareRequest.newBuilder()
                .setConfig(config)
                .setRecords(Sample.message(RECORDS))
                .build());
    }
}
