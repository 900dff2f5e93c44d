package dev.gnomon.cli.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.read.LocalSource;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Assertions;

/** A made-up file of each format, damaged at random, gives data or a plain error. */
class MutatedFilesTest {
    private static final Fixture ROWS = Fixture.CLEAN.part(360, 380);
    private static final List<String> INSERTS = List.of(
            "\n",
            "\r",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "-",
            ".",
            ":",
            "/",
            "#",
            "\0",
            "9999999999999",
            "1e308",
            "NAN",
            "é",
            "*U0100",
            "time",
            "Z");
    private static final Station STATION = Station.UNKNOWN.with(
            new Station.Place(null, 37.1, -2.4, null), new Station.Clock(ZoneId.of("Europe/Madrid"), null, null));

    private static List<byte[]> samples;

    private static List<byte[]> samples() throws IOException {
        if (samples != null) {
            return samples;
        }
        Fixture two = ROWS.select(0, 1, 2);
        Fixture noaa = two.stamps("", "yyyy D M d H m '12.0 30.0'");
        samples = new ArrayList<>();
        for (String text : List.of(
                ROWS.csv(),
                "TOA5,Roof,CR1000\n"
                        + two.stamps("TIMESTAMP", "M/d/yyyy H:mm")
                                .csv()
                                .replaceFirst("\n", "\nTS,W/m^2,W/m^2\n,Avg,Avg\n"),
                two.stamps("Year,DOY,MST", "yyyy,D,Hmm").csv(),
                two.stamps("DATE (MM/DD/YYYY),PST", "MM/dd/yyyy,HH:mm").csv(),
                "Roof;Latitude: -30;Longitude: 20;Elevation: 9 m\n"
                        + two.stamps("TmStamp", "dd/MM/yyyy HH:mm:ss").text(";"),
                "94000\t2021\t1000\t0\t3000\t0\n"
                        + two.stamps("", "D'\t'Hmm")
                                .column(1, cell -> cell + "\t12")
                                .body("\t")
                                .replace("\n", "\t12\n"),
                " Roof\n 37.1 -2.4 500 1 version 1\n"
                        + noaa.body("    ").replace("\n", " 0   100.0 0   100.0 0   100.0 0  100.0 0\n"),
                " Roof\n 37.1 2.4 500 m version 1\n" + noaa.body(" ").replace("\n", " 1.0 0".repeat(19) + "\n"),
                "*C0001\n 99  6 2021  1\n*U0004\n -1\n 1 2\nX\nX\nX\n 127.1 177.6 500 X\n*U0100\n"
                        + two.stamps("", time -> "13 " + (time.getHour() * 60 + time.getMinute()))
                                .column(1, cell -> cell + " 1 1 1 800 1 1 1\n")
                                .body(" ")
                                .replaceAll("(\n [\\d.]+)\n", "$1 1 1 1 300 1 1 1 20 50 950\n"))) {
            samples.add(text.getBytes(UTF_8));
        }
        samples.add(ROWS.text("\t").getBytes(UTF_16));
        samples.add(Fixture.gzip(samples.get(0)));
        samples.add(Fixture.zip(Map.of("a.csv", samples.get(0))));
        samples.add(ROWS.workbook(false));
        for (String way : List.of("snappy", "gzip", "zstd-delta-v2", "lz4-int96")) {
            samples.add(Files.readAllBytes(Path.of("src/test/resources/parquet", way + ".parquet")));
        }
        samples.add(two.stamps("", "'101',yyyy,D,Hmm").body(",").getBytes(UTF_8));
        return samples;
    }

    @Example
    void eachSampleIsReadWhileItIsSound() throws IOException {
        assertThat(samples())
                .allSatisfy(sample -> assertThat(read(sample).size()).isIn(3, 20));
    }

    @Property(seed = "7", tries = 1500, shrinking = ShrinkingMode.OFF)
    void damageGivesDataOrAPlainError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = samples().get(random.nextInt(samples().size()));
        for (int left = 1 + random.nextInt(4); left > 0 && bytes.length > 0; left--) {
            bytes = mutated(bytes, random);
        }
        byte[] damaged = bytes;
        Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            try {
                assertThat(read(damaged).epochMillis()).isSorted().doesNotHaveDuplicates();
            } catch (InputException e) {
                assertThat(e.getMessage()).contains("mutated").doesNotContain("Exception");
            }
        });
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        // Most of what is decided is decided near the start.
        int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 200));
        int end = Math.min(bytes.length, at + 1 + random.nextInt(random.nextBoolean() ? 3 : 90));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        int resume = switch (random.nextInt(7)) {
            case 0 -> end;
            case 1 -> bytes.length;
            case 2 -> random.nextInt(bytes.length);
            case 3, 4 -> {
                out.writeBytes(INSERTS.get(random.nextInt(INSERTS.size())).getBytes(UTF_8));
                yield at + random.nextInt(2);
            }
            default -> {
                out.write(random.nextInt(256));
                yield at + 1;
            }
        };
        out.writeBytes(Arrays.copyOfRange(bytes, resume, bytes.length));
        return out.toByteArray();
    }

    private static Records read(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("mutated", ".dat"), bytes);
        Request request = new Request(STATION, Columns.MEASURED, List.of(), false, true);
        try (Workers workers = new Workers(1)) {
            return Archive.open(LocalSource.find(List.of(file), List.of()), request, count -> {})
                    .read(workers, Series::readAll);
        } finally {
            Files.delete(file);
        }
    }
}
