package dev.gnomon.cli.formats;

import static dev.gnomon.cli.formats.Fixture.CLEAN;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** One table, saved in every way, gives the clean result or a named message, on a computer set up for Turkey. */
class SavedWaysTest {
    private static final String STATION = "[site]\nlatitude = 37.1\nlongitude = -2.4\n[time]\nzone = \"+01:00\"\n";
    private static final Locale LOCALE = Locale.getDefault();
    private static final TimeZone ZONE = TimeZone.getDefault();
    private static final Fixture LOCAL = CLEAN.stamps("time", "yyyy-MM-dd HH:mm:ss");
    private static final Fixture ONE_DAY = CLEAN.part(0, 143);
    private static final Fixture LOGGER =
            LOCAL.named("TIMESTAMP", "GHI_Avg", "DIF_Avg", "AirTC_Avg", "RH", "BP_mbar_Avg");
    private static final String TOA5 =
            "\"TOA5\",\"Roof\",\"CR1000\",\"1234\",\"CR1000.Std.32\",\"CPU:a.CR1\",\"5\",\"Min10\"\n"
                    + String.join(",", LOGGER.header()) + "\nTS,W/m^2,W/m^2,Deg C,%,mbar\n,Avg,Avg,Avg,Smp,Avg\n";

    @TempDir
    Path scratch;

    @BeforeAll
    static void moveAbroad() {
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
    }

    @AfterAll
    static void comeHome() {
        Locale.setDefault(LOCALE);
        TimeZone.setDefault(ZONE);
    }

    @TestFactory
    List<DynamicTest> text() {
        String csv = CLEAN.csv();
        Fixture commas = CLEAN.eachRow(
                row -> row.stream().map(cell -> cell.replace('.', ',')).toList());
        String degrees = CLEAN.named("time", "GHI [W/m²]", "DHI [W/m²]", "Temperature [°F]", "RH", "BP")
                .scaled(3, "1.8", "32")
                .csv();
        return List.of(
                same("clean", csv),
                same("byte-order mark", "\uFEFF" + csv),
                same("UTF-16 with a mark", csv.getBytes(UTF_16)),
                same("UTF-16 with tabs and no mark", CLEAN.text("\t").getBytes(UTF_16LE)),
                says("Windows-1252", "from °F", degrees.getBytes(Charset.forName("windows-1252"))),
                same("Windows line ends", csv.replace("\n", "\r\n")),
                same("old Mac line ends", csv.replace('\n', '\r')),
                same(
                        "line ends that change",
                        CLEAN.part(0, 300).csv()
                                + CLEAN.part(300, 432).body(",").replace('\n', '\r')),
                same("no last line end", csv.strip()),
                same("semicolons and decimal commas", commas.text(";")),
                same(
                        "points for thousands",
                        commas.column(5, cell -> "1." + cell.substring(1)).text(";")),
                same(
                        "commas for thousands",
                        CLEAN.column(5, cell -> "\"1," + cell.substring(1) + '"')
                                .csv()),
                same("quoted decimal commas", quoted(commas)),
                same("quotes", quoted(CLEAN)),
                same("bars", CLEAN.text("|")),
                same("aligned with spaces", LOCAL.text("   ")),
                same("padded", CLEAN.text(", ")),
                same("an empty last column", csv.replace("\n", ",\n")),
                same("titles", "sep=,\nRoof station\nExported,2021-07-01 10:00\nSerial,1234\n\n# a comment\n" + csv),
                same("a row of units", csv.replaceFirst("\n", "\n,W/m2,W/m2,degC,%,hPa\n")),
                same("a name on two lines", csv.replaceFirst("ghi", "\"GHI\n[W/m2]\"")),
                same("blank rows", csv.replace("\n2021-06-12T00:00", "\n\n,,,,,\n  \n2021-06-12T00:00")),
                same("TOA5", TOA5 + LOGGER.body(",")),
                same(
                        "joined downloads",
                        TOA5 + LOGGER.part(0, 99).body(",") + "\uFEFF" + TOA5.replace("\"5\"", "\"6\"")
                                + LOGGER.part(99, 432).body(",")),
                says(
                        "columns that move within a file",
                        "change at line 101",
                        CLEAN.part(0, 99).csv()
                                + CLEAN.part(99, 432).select(5, 0, 2, 1, 4, 3).csv()),
                same(
                        "columns that change between files",
                        CLEAN.part(0, 99).csv(),
                        LOGGER.part(99, 432).select(5, 0, 2, 1, 4, 3).csv()),
                says("a last line cut short in its stamp", "line 434", csv + "2021-06-14T00:1"),
                same("gzip", Fixture.gzip(csv.getBytes(UTF_8))),
                same(
                        "zip",
                        Fixture.zip(Map.of(
                                "b/1.csv",
                                CLEAN.part(0, 99).csv().getBytes(UTF_8),
                                "2.csv.gz",
                                Fixture.gzip(CLEAN.part(99, 432).csv().getBytes(UTF_8))))),
                same("xlsx", CLEAN.workbook(false)),
                same("xlsx from 1904, zipped", Fixture.zip(Map.of("a.xlsx", CLEAN.workbook(true)))),
                refused("commas for both", "semicolons", STATION, commas.csv()),
                refused("an empty file", "is empty", STATION, ""));
    }

    @TestFactory
    List<DynamicTest> names() {
        Fixture twoGlobals =
                CLEAN.select(0, 1, 2, 3, 4, 5, 2).named("time", "GHI1_Avg", "dhi", "Tair", "RH", "BP", "GHI2_Avg");
        return List.of(
                same(
                        "capitals",
                        CLEAN.named("TIME", "GHI", "DHI", "TEMP_AIR", "RELATIVE_HUMIDITY", "PRESSURE")
                                .csv()),
                same(
                        "words",
                        CLEAN.named(
                                        "Date/Time",
                                        " Global Horizontal Irradiance (W/m2) ",
                                        "Diffuse [W m-2]",
                                        "Air Temperature",
                                        "Rel. Humidity %",
                                        "Station pressure")
                                .csv()),
                same(
                        "a deviation beside the mean",
                        CLEAN.select(0, 1, 2, 3, 4, 5, 3)
                                .named("t", "CMP22_GHI_Wm2", "Dif", "AirTC", "RH_pct", "BP", "GHI_Std")
                                .csv()),
                refused(
                        "two candidates",
                        "\"GHI1_Avg\", \"GHI2_Avg\"; choose one with ghi =",
                        STATION,
                        twoGlobals.csv()),
                given("two candidates, settled", "[columns]\nghi = \"ghi1_avg\"", twoGlobals.csv()),
                refused(
                        "a mistyped name",
                        "the nearest is \"GHI1_Avg\"",
                        STATION + "[columns]\nghi = \"GHI1_Av\"",
                        twoGlobals.csv()),
                refused("no header", "header under [file]", STATION, CLEAN.body(",")),
                given(
                        "an array by positions, among others",
                        "[columns]\nghi = 5\ndhi = 6\ntemp_air = 7\nrelative_humidity = 8\npressure = 9",
                        CLEAN.stamps("", "'101',yyyy,D,Hmm")
                                .body(",")
                                .replace("\n101,2021,163,1200", "\n124,2021,163,1155,1,2,3,4,5\n101,2021,163,1200")));
    }

    @TestFactory
    List<DynamicTest> time() {
        List<List<String>> reversed = new ArrayList<>(CLEAN.rows());
        Collections.reverse(reversed);
        Fixture dayFirst = CLEAN.stamps("time", "dd/MM/yyyy HH:mm");
        String open = ONE_DAY.stamps("time", "dd/MM/yyyy HH:mm").csv();
        return List.of(
                same("UTC", CLEAN.stamps("time", OffsetDateTime::toInstant).csv()),
                same(
                        "UTC by the column's name",
                        CLEAN.stamps(
                                        "Time (UTC)",
                                        time -> time.withOffsetSameInstant(ZoneOffset.UTC)
                                                .toLocalDateTime())
                                .csv()),
                says("day first", "day first", dayFirst.csv()),
                says(
                        "month first",
                        "month first",
                        CLEAN.stamps("time", "M/d/yy h:mm:ss a").csv()),
                same(
                        "day first, shown by another file",
                        dayFirst.part(0, 143).csv(),
                        dayFirst.part(143, 432).csv()),
                same("dotted", CLEAN.stamps("time", "dd.MM.yyyy HH:mm").csv()),
                same("a month's name", CLEAN.stamps("time", "dd-MMM-yyyy HH:mm").csv()),
                same(
                        "date and time",
                        CLEAN.stamps("Date,Time", "yyyy/MM/dd,H:mm").csv()),
                same(
                        "five columns",
                        CLEAN.stamps("Year,Month,Day,Hour,Minute", "yyyy,M,d,H,m")
                                .csv()),
                same(
                        "day of year and 2400",
                        CLEAN.stamps("Year,DOY,HHMM", time -> closing(time, "yyyy,D,", "Hmm", "2400"))
                                .csv()),
                same(
                        "24:00",
                        CLEAN.stamps("time", time -> closing(time, "yyyy-MM-dd ", "HH:mm", "24:00"))
                                .csv()),
                same("a bare date at midnight", LOCAL.csv().replace(" 00:00:00", "")),
                same(
                        "digits alone",
                        CLEAN.stamps("TIMESTAMP_END", "yyyyMMddHHmm").csv()),
                same(
                        "spreadsheet serials",
                        CLEAN.stamps("time", time -> Math.rint(Fixture.serial(time) * 1e5) / 1e5)
                                .csv()),
                same(
                        "epoch seconds",
                        CLEAN.stamps("epoch", OffsetDateTime::toEpochSecond).csv()),
                same(
                        "epoch milliseconds",
                        CLEAN.stamps("time", time -> time.toEpochSecond() * 1000)
                                .csv()),
                says("newest first", "sorted", new Fixture(CLEAN.header(), reversed).csv()),
                says(
                        "a clock that steps back",
                        "repeated rows, merged: 3",
                        CLEAN.part(0, 99).csv() + CLEAN.part(96, 432).body(",")),
                says(
                        "overlapping files",
                        "repeated rows, merged: 50",
                        CLEAN.part(50, 432).csv(),
                        CLEAN.part(0, 100).csv()),
                says(
                        "conflicting rows",
                        "first sound row is kept: 2",
                        CLEAN.csv() + CLEAN.part(70, 72).scaled(1, "2", "0").body(",")),
                says(
                        "loggers that share stamps",
                        "merged",
                        CLEAN.select(0, 1, 2).csv(),
                        CLEAN.select(0, 3, 4, 5).csv()),
                refused("an open order", "date_order", STATION, open),
                dynamicTest(
                        "an open order, settled",
                        () -> assertThat(Fixture.convert(scratch, STATION + "date_order = \"day-first\"", List.of(open))
                                        .table())
                                .isEqualTo(ONE_DAY.csv())),
                dynamicTest(
                        "an order shown by midnight",
                        () -> assertThat(Fixture.convert(
                                                scratch,
                                                STATION,
                                                List.of(
                                                        open,
                                                        dayFirst.part(143, 200).csv()))
                                        .table())
                                .isEqualTo(CLEAN.part(0, 200).csv())),
                refused("no zone", "--zone", "", LOCAL.csv()));
    }

    @TestFactory
    List<DynamicTest> values() {
        Fixture kilowatts = CLEAN.scaled(1, "0.001", "0").scaled(2, "0.001", "0");
        String millivolts = CLEAN.named("time", "GHI_mV", "dhi", "Ta", "RH", "BP")
                .scaled(1, "0.008", "0")
                .csv();
        List<DynamicTest> tests = new ArrayList<>(List.of(
                says("Pa", "from Pa", CLEAN.scaled(5, "100", "0").csv()),
                says("kPa", "from kPa", CLEAN.scaled(5, "0.1", "0").csv()),
                says("K", "from K", CLEAN.scaled(3, "1", "273.15").csv()),
                says("°F with no label", "from °F", CLEAN.scaled(3, "1.8", "32").csv()),
                says(
                        "humidity as a fraction",
                        "fraction",
                        CLEAN.scaled(4, "0.01", "0").csv()),
                says("kW/m²", "from kW/m²", kilowatts.csv()),
                says(
                        "kW/m² with a file of night alone",
                        "from kW/m²",
                        kilowatts.part(0, 12).csv(),
                        kilowatts.part(12, 432).csv()),
                says(
                        "kW/m² labelled W/m²",
                        "is labelled W/m²",
                        kilowatts.csv().replaceFirst("\n", "\n,W/m2,W/m2,,,\n")),
                says(
                        "W/m² labelled kW/m²",
                        "is labelled kW/m²",
                        CLEAN.csv().replaceFirst("\n", "\n,kW/m^2,kW/m^2,,,\n")),
                says("hPa labelled kPa", "is labelled kPa", CLEAN.csv().replace("pressure", "BP_kPa")),
                refused("millivolts", "[scale]", STATION, millivolts),
                given("millivolts with a scale", "[scale]\nghi = 125", millivolts),
                given(
                        "a stated unit",
                        "[units]\npressure = \"Pa\"",
                        CLEAN.scaled(5, "100", "0").csv())));
        for (String code :
                List.of("NAN", "\"NAN\"", "NA", "-999", "-7999", "-9999.9", "-99999", "-99.9", "6999", "1234.5")) {
            tests.add(dynamicTest(
                    "missing as " + code,
                    () -> assertThat(Fixture.convert(
                                            scratch, STATION + "[file]\nmissing = [1234.5]", List.of(withNoon(code)))
                                    .table())
                            .isEqualTo(withNoon(""))));
        }
        return tests;
    }

    private static String withNoon(String cell) {
        return CLEAN.csv().replaceAll("(T12:00:00\\+01:00),[^,]*", "$1," + cell);
    }

    private static String closing(OffsetDateTime time, String date, String clock, String midnight) {
        boolean ends = time.toLocalTime().equals(LocalTime.MIDNIGHT);
        return DateTimeFormatter.ofPattern(date + (ends ? "'" + midnight + "'" : clock), Locale.US)
                .format(ends ? time.minusDays(1) : time);
    }

    private static String quoted(Fixture table) {
        return '"' + table.text("\",\"").strip().replace("\n", "\"\n\"") + "\"\n";
    }

    private DynamicTest same(String name, Object... files) {
        return dynamicTest(name, () -> assertThat(clean("", files)).doesNotContain("warning"));
    }

    private DynamicTest says(String name, String message, Object... files) {
        return dynamicTest(name, () -> assertThat(clean("", files)).contains(message));
    }

    private DynamicTest given(String name, String settings, String file) {
        return dynamicTest(name, () -> clean(settings, file));
    }

    private DynamicTest refused(String name, String message, String station, String file) {
        return dynamicTest(
                name,
                () -> Fixture.convert(scratch, station, List.of(file)).run().failsWith(1, message));
    }

    private String clean(String settings, Object... files) {
        Fixture.Converted converted = Fixture.convert(scratch, STATION + settings, List.of(files));
        assertThat(converted.table()).as(converted.run().err()).isEqualTo(CLEAN.csv());
        return converted.run().err();
    }
}
