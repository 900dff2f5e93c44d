package dev.gnomon.cli.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up files with what their formats allow but the published samples do not show. */
class ConventionsTest {
    private static final String ZONE = "time.zone = '+01:00'\n";

    @TempDir
    Path scratch;

    @Test
    void anSrmlElementIsNotTheYearOfTheSameNumber() {
        String file = "94255\t2011\t2010\t0\t2011\t0\n1\t1200\t700\t12\t710\t12\n1\t1205\t701\t12\t711\t12\n";
        assertThat(table("columns.dni = '2011'\n", file)).contains("2011-01-01T12:05:00-08:00,711");
    }

    @Test
    void joinedSrmlFilesRunOverTheEndOfALeapYear() {
        String december = "94255\t2016\t1000\t0\n366\t2355\t1\t12\n366\t2400\t2\t12\n";
        String january = "94255\t2017\t1000\t0\n1\t5\t3\t12\n1\t10\t4\t12\n";
        assertThat(table("", december + january))
                .contains("2017-01-01T00:00:00-08:00,2", "2017-01-01T00:10:00-08:00,4");
    }

    @Test
    void anHourlyMidcFileHasItsHoursAndItsZone() {
        String file = """
                DATE (MM/DD/YYYY),HOUR-MST,Avg Global Horizontal [W/m^2]
                1/2/2020,22,1
                1/2/2020,23,2
                1/2/2020,24,3
                1/3/2020,1,4
                """;
        assertThat(table("", file)).contains("2020-01-02T22:00:00-07:00,1", "2020-01-03T00:00:00-07:00,3");
    }

    @Test
    void anArrayKeepsItsSecondsButAValueIsNotTakenForThem() {
        StringBuilder fast = new StringBuilder();
        StringBuilder slow = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            fast.append("101,2023,91," + (1200 + i / 6) + "," + i % 6 * 10 + "," + (500 + i) + "\n");
            slow.append("101,2023,91," + (1200 + i) + "," + i % 6 * 10 + "," + (500 + i) + "\n");
        }
        String station = ZONE + "columns.ghi = 6\n";
        assertThat(table(station, fast)).contains("2023-04-01T12:01:10+01:00,507");
        assertThat(table(station, slow)).contains("2023-04-01T12:07:00+01:00,507");
    }

    @ParameterizedTest
    @CsvSource({
        "UTC+5.5,+05:30",
        "UTC +5.75,+05:45",
        "GMT+5.30,+05:30",
        "UTC+530,+05:30",
        "UTC\u20135,-05:00",
        "Etc/GMT+7,-07:00"
    })
    void anOffsetIsReadAsItIsMeant(String spelling, String offset) {
        String file = "Time (" + spelling + "),ghi\n2021-06-01 12:00,800\n2021-06-01 12:01,801\n";
        assertThat(table("", file)).contains("2021-06-01T12:00:00" + offset + ",800");
    }

    @Test
    void aLoggerNetExportFromElsewhereGetsNoSouthAfricanZone() {
        String file = """
                Mesa,Latitude: 39.7,Longitude: -105.2
                TmStamp,RecNum,GHI_Avg
                2021-06-01 12:00,1,800
                2021-06-01 12:01,2,801
                """;
        Fixture.Converted converted = Fixture.convert(scratch, "", List.of(file));
        assertThat(converted.run().err()).contains("zone");
        assertThat(converted.table()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Global RG780 PSP [W/m^2]", "Global Quantum LI-190 [umol/s/m^2]", "Global TUVR [W/m^2]"})
    void aFilteredSensorIsNotTheGlobalIrradiance(String name) {
        String file = "time," + name + ",dni\n2021-06-01 12:00,400,900\n2021-06-01 12:01,401,901\n";
        assertThat(table(ZONE, file)).startsWith("time,dni").doesNotContain("ghi");
    }

    @Test
    void aUnitInACellsFormatDoesNotMakeItADate() throws IOException {
        byte[] plain = Fixture.CLEAN.workbook(false);
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(plain))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String xml = new String(zip.readAllBytes(), UTF_8)
                        .replace(
                                "<cellXfs>",
                                "<numFmts><numFmt numFmtId=\"164\" formatCode=\"0.0\\ \\h\\P\\a\"/></numFmts><cellXfs>")
                        .replace("</cellXfs>", "<xf numFmtId=\"164\"/></cellXfs>")
                        .replaceAll("(<c r=\"F\\d+\")>", "$1 s=\"2\">");
                parts.put(entry.getName(), xml.getBytes(UTF_8));
            }
        }
        assertThat(table(ZONE, Fixture.zip(parts))).isEqualTo(table(ZONE, plain));
    }

    private String table(String stationFile, Object file) {
        Fixture.Converted converted = Fixture.convert(scratch, stationFile, List.of(file));
        assertThat(converted.table()).as(converted.run().err()).isNotEmpty();
        return converted.table();
    }
}
