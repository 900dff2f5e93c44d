package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.testing.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstrumentCommandTest {
    @TempDir
    Path folder;

    /** An hour around noon at the equinox at 60° north, where the cosine of the zenith angle is a half. */
    @BeforeEach
    void writeStation() throws IOException {
        StringBuilder text = new StringBuilder("time,t1,t2,t3,t4,t5,t6,t7,d1,d2,d3,ms90,dni_ref,dhi_ref\n");
        for (int i = 0; i < 60; i++) {
            int dni = 800 - 10 * i;
            int sky = 40 + i % 7;
            text.append(Instant.parse("2021-03-20T12:08:00Z").plusSeconds(60L * i))
                    .append(",50,450,200,50,450,300,60,")
                    .append((dni / 2 + 2 * sky) + "," + sky + ",500," + 1.25 * dni + "," + dni + ",100\n");
        }
        Files.writeString(folder.resolve("data.csv"), text);
        Files.writeString(folder.resolve("station.toml"), "[site]\nlatitude=60\nlongitude=0\naltitude=0\n");
    }

    @Test
    void shadeGivesBlumsAngles() {
        assertThat(Run.ok("instrument", "shade", "--radius=30", "--distance=687", "--receiver-radius=10.4")
                        .out())
                .contains("2.50", "1.63", "3.37", "0.27");
        Run.of("instrument", "shade", "--radius=30", "--distance=0", "--receiver-radius=1")
                .failsWith(2, "distance");
    }

    @Test
    void spn1GivesThreeComponents() {
        run("spn1", "--detectors=t1,t2,t3,t4,t5,t6,t7");
        assertThat(first("ghi")).isEqualTo(500);
        assertThat(first("dhi")).isEqualTo(105);
        assertThat(first("dni")).isCloseTo(790, within(2.0));
        Run.of("instrument", "spn1", folder, "--detectors=t1,t2", "-o", folder.resolve("out.csv"))
                .failsWith(2, "seven");
    }

    @Test
    void fittedCoefficientsCanBeGivenBack() {
        String fitted =
                run("csd3", "--diodes=d1,d2,d3", "--reference=dni_ref").out().strip();
        run("csd3", "--diodes=d1,d2,d3", fitted);
        assertThat(first("dni")).isEqualTo(800);
        fitted = run("ms90", "--dni=ms90", "--reference=dni_ref").out().strip();
        run("ms90", "--dni=ms90", "--ghi=d3", fitted);
        assertThat(first("dni")).isEqualTo(800);
        assertThat(first("dhi")).isCloseTo(100, within(1.0));
    }

    @Test
    void closureAndCircumsolarUseTheSun() {
        run("closure", "--dni=dni_ref", "--dhi=dhi_ref");
        assertThat(first("ghi")).isCloseTo(500, within(1.0));
        run("circumsolar", "--narrow=t7", "--wide=t1");
        assertThat(first("circumsolar")).isEqualTo(10);
        assertThat(first("circumsolar_horizontal")).isCloseTo(5, within(0.02));
        assertThat(first("circumsolar_share_of_dni")).isEqualTo(0.0125);
        assertThat(first("circumsolar_share_of_dhi")).isCloseTo(0.05, within(0.001));
    }

    private Run run(String instrument, Object... flags) {
        Stream<Object> command =
                Stream.of("instrument", instrument, folder.resolve("data.csv"), "-o", folder.resolve("out.csv"));
        return Run.ok(Stream.concat(command, Stream.of(flags)).toArray());
    }

    private double first(String column) {
        return Csv.read(folder.resolve("out.csv")).numbers(column)[0];
    }
}
