package dev.gnomon.datasets.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.correction.Method;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.quality.Logbook;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationFilesTest {
    private static final ZoneOffset ZONE = ZoneOffset.ofHours(1);
    private static final String VERSION_1 = """
            format_version = 1
            method = "physical"
            serial = "PY1"
            valid_from = 2021-06-01
            valid_to = 2022-05-31

            [factors]
            ghi = 1.03
            dhi = 0.98

            [directional]
            zenith = [0, 60, 85]
            beam_gain = [1.03, 1.04, 1.01]
            diffuse_gain = 1.02
            tilt = 0.5
            tilt_azimuth = 130

            [sensor]
            response = "li200"
            directional = "li200-field"
            fingerprint = "609ae1be"

            [campaign]
            days = 26
            [records]
            kept = 13379
            [uncertainty]
            total_percent = 2.43
            [before]
            ghi = { n = 13379, bias = 3.2 }
            [after]
            ghi = { n = 13379, bias = 0.1 }
            [held_out.vigking]
            ghi = { n = 17220, bias = 0.1 }
            """;

    @Test
    void aVersionOneFileOpensWhole() {
        Calibration calibration = CalibrationFile.parse(VERSION_1, ZONE);
        assertThat(calibration.method()).isEqualTo(Method.PHYSICAL);
        assertThat(calibration.serial()).isEqualTo("PY1");
        assertThat(calibration.validFrom()).hasValue(Instant.parse("2021-05-31T23:00:00Z"));
        assertThat(calibration.validUntil()).hasValue(Instant.parse("2022-05-31T23:00:00Z"));
        assertThat(calibration.factors()).isEqualTo(Map.of("ghi", 1.03, "dhi", 0.98));
        assertThat(calibration.curves()).hasValue(Calibration.fingerprint(Sensor.LI200));
        DirectionalFit own = calibration.directional().orElseThrow();
        assertThat(own.beamGain(30, 40)).isCloseTo(1.035, within(1e-12));
        assertThat(List.of(own.diffuseGain(), own.tiltDeg(), own.tiltAzimuthDeg()))
                .containsExactly(1.02, 0.5, 130.0);
    }

    @Property(seed = "7", tries = 40)
    void whatIsWrittenReadsBack(
            @ForAll @CharRange(from = 0, to = 0x2fff) String serial, @ForAll @IntRange(max = 48) int hours) {
        Instant from = Instant.parse("2021-05-31T23:00:00Z").plusSeconds(3600L * hours);
        Calibration written =
                CalibrationFile.parse(VERSION_1, ZONE).withSerial(serial).withValidity(from, from.plusSeconds(86_400));
        assertThat(CalibrationFile.parse(CalibrationFile.format(written, ZONE), ZONE))
                .usingRecursiveComparison()
                .isEqualTo(written);
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        refuses("format_version = 1", "format_version = 2", "newer", "line 1");
        refuses("ghi = 1.03", "ghi = 1.3", "0.8 to 1.25", "line 8");
        refuses("dhi = 0.98", "dni = 0.98", "no factor for \"dni\"", "line 9");
        refuses("valid_to", "valid_til", "nearest known key", "line 5");
        refuses("2021-06-01", "\"June\"", "not a date", "line 4");
        refuses("method = \"physical\"", "", "no calibration");
    }

    @Test
    void logbooksAreReadInStationTime(@TempDir Path folder) throws IOException {
        Path exclusions = Files.writeString(
                folder.resolve("e.csv"),
                "start,end,reason\n2021-06-01,2021-06-02,snow\n2021-07-01 10:00,2021-07-01T10:00Z,\n");
        Path cleanings =
                Files.writeString(folder.resolve("c.csv"), "time,ratio\n2021-06-01 09:00,\n2021-06-02 09:00,1.01\n");
        Logbook logbook = LogbookFiles.withCleanings(
                LogbookFiles.withExclusions(Logbook.EMPTY, exclusions, ZONE), cleanings, ZONE);
        assertThat(logbook.exclusions())
                .isEqualTo(Map.of(
                        millis("2021-05-31T23:00:00Z"),
                        millis("2021-06-02T23:00:00Z") - 1,
                        millis("2021-07-01T09:00:00Z"),
                        millis("2021-07-01T10:00:00Z")));
        assertThat(logbook.cleanings())
                .isEqualTo(Map.of(millis("2021-06-01T08:00:00Z"), Double.NaN, millis("2021-06-02T08:00:00Z"), 1.01));
        Files.writeString(exclusions, "start,end\n2021-06-01,soon\n");
        assertThatThrownBy(() -> LogbookFiles.withExclusions(Logbook.EMPTY, exclusions, ZONE))
                .hasMessageContainingAll("line 2", "\"soon\"");
    }

    @Test
    void aeronetDirectSunGivesAerosolWaterAndOzone(@TempDir Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        Records samples =
                Aeronet.read(List.of(Shared.path("data/formats/20130101_20131231_Itajuba.lev20")), warnings::add);
        assertThat(warnings).isEmpty();
        assertThat(samples.size()).isEqualTo(378);
        assertThat(samples.epochMillis()[0]).isEqualTo(millis("2013-05-14T10:39:00Z"));
        // The first row has 0.1400 at 500 nm and 0.0955 at 675 nm, and gives its own exponents as 1.10 and 1.08.
        assertThat(samples.column(Columns.AOD550)[0]).isCloseTo(0.1240, within(1e-4));
        assertThat(samples.column(Columns.ALPHA1)[0]).isCloseTo(1.10, within(0.03));
        assertThat(samples.column(Columns.ALPHA2)[0]).isCloseTo(1.08, within(0.08));
        assertThat(samples.column(Columns.PRECIPITABLE_WATER)[0]).isCloseTo(2.089, within(1e-3));
        assertThat(samples.column(Columns.OZONE)[0]).isCloseTo(0.2539, within(1e-4));

        Climate.Normals october = StationFile.read(
                        Files.writeString(folder.resolve("station.toml"), Aeronet.atmosphereSection(samples)))
                .climate()
                .in(Month.OCTOBER);
        assertThat(october.waterCm())
                .isCloseTo(Aeronet.monthlyMeans(samples, Columns.PRECIPITABLE_WATER)[9], within(1e-3));
        assertThat(october.ozoneAtmCm()).isBetween(0.24, 0.3);
    }

    @Test
    void aeronetInversionsGiveTheKindOfAerosol() {
        Records samples = Aeronet.read(List.of(Shared.path("data/formats/19930101_20190209_Taihu.all")), warning -> {});
        // The first row's four channels run from 0.922 to 0.942, and from 0.609 to 0.728.
        assertThat(samples.column(Columns.SINGLE_SCATTERING_ALBEDO)[0]).isBetween(0.926, 0.934);
        assertThat(samples.column(Columns.ASYMMETRY)[0]).isBetween(0.64, 0.67);
        assertThat(samples.column(Columns.AOD550)[0]).isCloseTo(0.4097, within(1e-3));
        assertThatThrownBy(() -> Aeronet.read(List.of(Shared.path("data/srrl/station.toml")), warning -> {}))
                .hasMessageContaining("not an AERONET");
    }

    private static long millis(String instant) {
        return Instant.parse(instant).toEpochMilli();
    }

    private static void refuses(String sound, String faulty, String... phrases) {
        assertThatThrownBy(() -> CalibrationFile.parse(VERSION_1.replace(sound, faulty), ZONE))
                .hasMessageContainingAll(phrases);
    }
}
