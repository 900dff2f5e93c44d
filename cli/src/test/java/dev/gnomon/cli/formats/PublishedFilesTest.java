package dev.gnomon.cli.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.cli.Run;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as their networks publish them. The expected figures are read off the files. */
class PublishedFilesTest {
    @TempDir
    Path scratch;

    /** Settings are lines of a station file, parted by semicolons. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        IPC_DNI_2025-10-10T15-19.dat | time.zone='+02:00' | 285 | 2025-10-10T05:52:30 | 2025-10-10T13:19:30 | 2025-10-10T05:54:00 | dni=728.1887
        MET_2015_11_11.dat | time.zone='-07:00' | 1351 | 2015-11-11T07:00:00 | 2015-11-12T05:30:00 | 2015-11-11T18:35:00 | ghi=702.2132 dni=1019.42 dhi=212.5308 pressure=831.4378 temp_air=6.782 relative_humidity=31.26
        SIRO1604-example.txt | # | 100 | 2016-04-01T08:01:00 | 2016-04-01T09:40:00 | 2016-04-01T08:01:00 | ghi=0 dni=0 dhi=0 temp_air=0.7
        SRML-day-EUPO1801.txt | columns.dni='2010' | 1440 | 2018-01-01T08:01:00 | 2018-01-02T08:00:00 | 2018-01-01T19:39:00 | ghi=88 dni=1
        SRML-day-EUPO1801.txt | columns.dni='2010' | 1440 | 2018-01-01T08:01:00 | 2018-01-02T08:00:00 | 2018-01-02T02:40:00 | ghi=0 dni=
        abq19056.dat | # | 4 | 2019-02-25T00:00:00 | 2019-02-25T00:03:00 | 2019-02-25T00:03:00 | ghi=102.6 dni=76.3 dhi=
        msn19056.dat | # | 4 | 2019-02-25T00:00:00 | 2019-02-25T00:03:00 | 2019-02-25T00:02:00 | ghi=-2.7 dni=-0.2 dhi=0
        surfrad-slv16001.dat | # | 1440 | 2016-01-01T00:00:00 | 2016-01-01T23:59:00 | 2016-01-01T20:00:00 | ghi=559 dni=1063.3 dhi=56.5 temp_air=-4.9 relative_humidity=37.2 pressure=777.4
        midc_20181014.txt | # | 1440 | 2018-10-14T07:00:00 | 2018-10-15T06:59:00 | 2018-10-14T18:38:00 | ghi=444.773 temp_air=-7.132
        midc_raw_20181018.txt | columns.ghi='Global Horiz (platform) [W/m^2]' | 1440 | 2018-10-18T07:00:00 | 2018-10-19T06:59:00 | 2018-10-18T18:38:00 | ghi=801.857 dni=999.227 dhi=68.1744 temp_air=22.86 pressure=927.809
        midc_raw_short_header_20191115.txt | # | 1440 | 2019-11-15T06:00:00 | 2019-11-16T05:59:00 | 2019-11-15T17:38:00 | ghi=752.339 dni=938.462 dhi=78.5609
        qiq0724.dat.gz | # | 44640 | 2024-07-01T00:00:00 | 2024-07-31T23:59:00 | 2024-07-01T00:02:00 | ghi=605 dni=767 dhi=110 temp_air=29.1 relative_humidity=34 pressure=985
        salem-array.dat | time.zone='-08:00';site.latitude=44.92;site.longitude=-123.02;columns.ghi=7;columns.temp_air=13;scale.ghi=107.7737 | 29618 | 2023-04-01T08:01:00 | 2023-04-21T21:38:00 | 2023-04-01T19:40:00 | ghi=843.6525236 temp_air=8.72
        sauran-sun-hour.csv | # | 8325 | 2022-12-31T22:00:00 | 2023-12-16T21:00:00 | 2023-02-05T11:00:00 | ghi=986.0178 dni=543.9087 dhi=466.78564 dhi_band=438.13046 temp_air=23.55 pressure=997.1447
        srrl-2019.parquet | time.zone='-07:00';site.latitude=39.742;site.longitude=-105.18 | 35998 | 2019-09-05T13:03:00 | 2019-10-30T23:29:00 | 2019-10-04T19:05:00 | ghi=763.871 dni=945.384 dhi=85.0549 temp_air=16.87 relative_humidity=43.49 pressure=813.635
        """)
    void converts(String file, String settings, int rows, String firstUtc, String lastUtc, String atUtc, String values)
            throws IOException {
        Path station = Files.writeString(scratch.resolve("station.toml"), settings.replace(';', '\n'));
        Path output = scratch.resolve("out.csv");
        Run run = Run.ok("convert", Shared.path("data/formats/" + file), "--station", station, "--output", output);
        assertThat(run.err()).doesNotContain("sun is down", "swapped", "impossible", "bad rows", "no readable stamp");
        Csv table = Csv.read(output);
        List<Instant> times = table.texts("time").stream()
                .map(time -> OffsetDateTime.parse(time).toInstant())
                .toList();
        assertThat(times).hasSize(rows).startsWith(utc(firstUtc)).endsWith(utc(lastUtc));
        for (String value : values.split(" ", -1)) {
            String[] nameAndCell = value.split("=", -1);
            assertThat(table.texts(nameAndCell[0]).get(times.indexOf(utc(atUtc))))
                    .as(value)
                    .isEqualTo(nameAndCell[1]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "surfrad-slv16001.dat, SURFRAD, 37.7, -105.92, 2317, UTC, end",
        "abq19056.dat, SOLRAD, 35.03796, -106.62211, 1617, UTC, end",
        "qiq0724.dat.gz, BSRN, 47.796, 124.485, 170, UTC, start",
        "sauran-sun-hour.csv, SAURAN, -33.92810059, 18.86540031, 119, +02:00, end"
    })
    void givesItsOwnSiteAndClock(
            String file, String format, double latitude, double longitude, double altitude, String zone, String label) {
        JsonObject found = JsonParser.parseString(Run.ok("inspect", Shared.path("data/formats/" + file), "--json")
                        .out())
                .getAsJsonObject();
        assertThat(found.getAsJsonObject("formats").keySet()).containsExactly(format);
        assertThat(List.of("latitude", "longitude", "altitude"))
                .map(key -> found.get(key).getAsDouble())
                .containsExactly(latitude, longitude, altitude);
        assertThat(List.of("zone", "label"))
                .map(key -> found.get(key).getAsString())
                .containsExactly(zone, label);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lmu/2011", "srrl", "stellenbosch"})
    void aSoundArchiveDrawsNoWarning(String folder) {
        assertThat(Run.ok("inspect", Shared.path("data/" + folder)).err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({
        "--zone, UTC, the zone may be -08:00",
        "--zone, America/Los_Angeles, give the zone as -08:00",
        "--longitude, 118.4226, try -118.4226"
    })
    void aMisdescribedArchiveDrawsItsFix(String flag, String value, String fix) {
        assertThat(Run.ok("inspect", Shared.path("data/lmu/2011"), flag, value).err())
                .contains("sun is down", fix);
    }

    private static Instant utc(String time) {
        return Instant.parse(time + "Z");
    }
}
