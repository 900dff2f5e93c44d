package dev.gnomon.cli.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.sun.Site;
import dev.gnomon.testing.Csv;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Summer time, and the warnings for a clock or a site that does not fit the daylight. */
class ClockTest {
    private static final ZoneId MADRID = ZoneId.of("Europe/Madrid");
    private static final String IN_MADRID = "time.zone = 'Europe/Madrid'\n";

    @TempDir
    Path scratch;

    /** At one row a second, the repeated hour spans more than one chunk. */
    @ParameterizedTest
    @CsvSource({
        "2021-10-30T22:00Z, 1, 18000",
        "2021-10-30T22:00Z, 600, 40",
        "2021-10-30T20:00Z, 3600, 12",
        "2021-03-27T22:00Z, 600, 40"
    })
    void everyRowKeepsItsInstantAcrossAChange(String start, int stepSeconds, int count) {
        Fixture truth = Fixture.of(Fixture.SITE, start, stepSeconds, count);
        Fixture logged = onMadridClock(truth);
        List<List<String>> reversed = new ArrayList<>(logged.rows());
        Collections.reverse(reversed);
        assertRead(truth, logged.csv());
        assertRead(truth, new Fixture(logged.header(), reversed).csv());
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 12, 15, 18, 21, 24, 25})
    void filesMayBeCutWithinTheRepeatedHour(int cut) {
        Fixture truth = Fixture.of(Fixture.SITE, "2021-10-30T22:00Z", 600, 40);
        Fixture logged = onMadridClock(truth);
        assertRead(truth, logged.part(0, cut).csv(), logged.part(cut, 40).csv());
    }

    @Test
    void stampsThatSpringSkipsAreListedWithTheFix() {
        String standardTime = Fixture.of(Fixture.SITE, "2021-03-28T00:05+01:00", 600, 30)
                .stamps("time", OffsetDateTime::toLocalDateTime)
                .csv();
        Fixture.Converted converted = Fixture.convert(scratch, IN_MADRID, List.of(standardTime));
        assertThat(converted.run().err()).contains("summer time skips", "as an offset: 6 (", "line 14");
        assertThat(Csv.parse(converted.table()).size()).isEqualTo(24);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        40 | -105 | -07:00 | -105 | UTC            |  600 | the zone may be -07:00 and not UTC
        40 | -105 | -07:00 | -105 | UTC            | 3600 | the zone may be -07:00 and not UTC
        40 | -105 | -07:00 |  105 | -07:00         |  600 | try -105
        40 | -105 | -06:00 | -105 | -07:00         |   60 | may keep summer time
        40 | -105 | -07:00 | -105 | America/Denver |  600 | may not keep summer time
       -34 |  151 | +00:00 |  151 | +10:00         |  600 | the zone may be UTC and not +10:00
        """)
    void aWrongClockOrSiteDrawsItsFix(
            double latitude,
            double longitude,
            String loggerOffset,
            double statedLongitude,
            String statedZone,
            int stepSeconds,
            String fix) {
        Fixture days = Fixture.of(
                new Site(latitude, longitude, 0),
                "2021-06-11T00:00" + loggerOffset,
                stepSeconds,
                3 * 86_400 / stepSeconds);
        assertThat(warnings(days, latitude, statedLongitude, statedZone)).contains("sun is down", fix);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 60", "78, 15, 600", "-78, 166, 600", "66, -150, 3600", "-34, 179, 3600"})
    void aRightClockDrawsNoWarningAnywhere(double latitude, double longitude, int stepSeconds) {
        for (String month : List.of("03", "06", "12")) {
            Fixture days = Fixture.of(
                    new Site(latitude, longitude, 0),
                    "2021-" + month + "-11T00:00Z",
                    stepSeconds,
                    2 * 86_400 / stepSeconds);
            assertThat(warnings(days, latitude, longitude, "UTC")).doesNotContain("warning");
        }
    }

    @Test
    void stampsWithTheirOwnOffsetDrawNoAdviceToSetTheZone() {
        String station = "site.latitude = 37.1\nsite.longitude = 40\ntime.zone = '+01:00'";
        assertThat(Fixture.convert(scratch, station, List.of(Fixture.CLEAN.csv()))
                        .run()
                        .err())
                .contains("sun is down", "carry their own zone", "longitude")
                .doesNotContain("--zone", "the zone may be");
    }

    @Test
    void swappedGlobalAndDiffuseDrawAWarning() {
        Fixture swapped = Fixture.CLEAN.named("time", "dhi", "ghi", "Ta", "RH", "BP");
        assertThat(Fixture.convert(scratch, "", List.of(swapped.csv())).run().err())
                .contains("ghi and dhi look swapped");
    }

    @Test
    void unlabelledMillivoltsDrawAWarning() {
        Fixture millivolts = Fixture.CLEAN.select(0, 1).scaled(1, "0.009", "0");
        assertThat(warnings(millivolts, 37.1, -2.4, "+01:00")).contains("if it is in mV");
    }

    private String warnings(Fixture days, double latitude, double longitude, String zone) {
        String station =
                "site.latitude = " + latitude + "\nsite.longitude = " + longitude + "\ntime.zone = '" + zone + "'";
        Fixture.Converted converted = Fixture.convert(
                scratch,
                station,
                List.of(days.stamps("time", OffsetDateTime::toLocalDateTime).csv()));
        assertThat(converted.run().exitCode()).isZero();
        return converted.run().err();
    }

    private static Fixture onMadridClock(Fixture table) {
        return table.stamps("time", time -> time.atZoneSameInstant(MADRID).toLocalDateTime());
    }

    private void assertRead(Fixture truth, String... files) {
        Csv read = Csv.parse(Fixture.convert(scratch, IN_MADRID, List.of(files)).table());
        Csv expected = Csv.parse(truth.csv());
        assertThat(read.texts("time").stream()
                        .map(time -> OffsetDateTime.parse(time).toInstant())
                        .toList())
                .isEqualTo(expected.texts("time").stream()
                        .map(time -> OffsetDateTime.parse(time).toInstant())
                        .toList());
        assertThat(read.numbers("pressure")).isEqualTo(expected.numbers("pressure"));
    }
}
