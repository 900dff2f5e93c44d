package dev.gnomon.datasets.internal.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gnomon.InputException;
import dev.gnomon.series.Label;
import dev.gnomon.sun.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Month;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationFileTest {
    @TempDir
    Path folder;

    /** Files that users have stored must keep opening: add to this test, never change it. */
    @Test
    void version1OpensWhole() throws IOException {
        Files.writeString(folder.resolve("header.txt"), "time,a,b\n");
        Files.writeString(folder.resolve("cell.csv"), "um,response\n1.1,0\n0.9,1\n0.4,0.2\n");
        Station station = read("""
                format_version = 1
                [site]
                name = "Tabernas"
                latitude = 37.091
                longitude = -2.358
                altitude = 500
                [time]
                zone = "+01:00"
                label = "start"
                step = "10min"
                [file]
                header = "header.txt"
                [columns]
                ghi = "a"
                [atmosphere]
                alpha1 = 0.9
                albedo = [0.8, 0.7, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.6]
                water_model = "garrison-adler"
                [sensor]
                response = "cell.csv"
                directional = "ideal"
                """);
        assertThat(station.place().site()).isEqualTo(new Site(37.091, -2.358, 500));
        assertThat(station.clock())
                .isEqualTo(new Station.Clock(ZoneOffset.ofHours(1), Label.START, Duration.ofMinutes(10)));
        assertThat(station.layout().header()).isEqualTo("time,a,b");
        assertThat(station.layout().columns()).containsEntry("ghi", "a");
        assertThat(station.climate().in(Month.FEBRUARY).albedo()).isEqualTo(0.7);
        assertThat(station.climate().in(Month.JULY).aerosol().alpha1()).isEqualTo(0.9);
        assertThat(station.sensor().spectral().at(1000)).isEqualTo(0.5);
        assertThat(station.sensor().directional().at(80)).isEqualTo(1);
        assertThat(read(StationFile.atmosphereSection(station.climate())).climate())
                .isEqualTo(station.climate());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[site]       | lattitude = 3     | the nearest known key is \"latitude\"",
                "[site]       | latitude = 95     | latitude is 95; give a value from -90 to 90",
                "[site]       | latitude = \"37N\" | must be a number",
                "[site]       | latitude = 37,5   | not valid TOML",
                "[time]       | zone = \"Mars\"   | an offset such as -08:00",
                "[time]       | label = \"last\"  | start, middle, end",
                "[atmosphere] | albedo = [0.1, 0.2] | give one, or twelve",
                "[sensor]     | response = \"li2\" | neither built in nor a file",
                "# from later | format_version = 99 | upgrade Gnomon"
            })
    void aBadSettingIsNamedWithItsLine(String first, String second, String message) {
        assertThatThrownBy(() -> read(first + "\n" + second + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("station.toml, line 2")
                .hasMessageContaining(message);
    }

    private Station read(String text) throws IOException {
        return StationFile.read(Files.writeString(folder.resolve("station.toml"), text));
    }
}
