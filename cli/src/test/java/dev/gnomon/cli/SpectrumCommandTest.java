package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.testing.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumCommandTest {
    @TempDir
    Path folder;

    @Test
    void oneSkyGivesItsSpectrum() {
        Run run = Run.ok("spectrum");
        assertThat(Csv.parse(run.out()).numbers("wavelength"))
                .hasSize(122)
                .startsWith(300)
                .endsWith(4000);
        assertThat(run.err()).contains("GHI 706.5");
    }

    @Test
    void casesKeepTheirColumnsAndGainTheFactors() throws IOException {
        Path cases = Files.writeString(folder.resolve("cases.csv"), "name,zenith\n=cmd,48.236\n");
        Csv result = Csv.parse(Run.ok("spectrum", "--cases", cases).out());
        assertThat(result.header())
                .containsExactly("name", "zenith", "ghi", "dni", "dhi", "factor_ghi", "factor_dni", "factor_dhi");
        assertThat(result.texts("name")).containsExactly("'=cmd");
        assertThat(result.numbers("factor_dhi")[0]).isCloseTo(1.26, within(0.001));
    }

    @Test
    void aUsersTableSetsTheGrid() throws IOException {
        Path table = Files.writeString(
                folder.resolve("table.csv"),
                "wavelength,extraterrestrial,water,ozone,mixed_gases\n300,0.5,0,10,0\n700,1.4,0,0,0\n3000,0.03,200,0,0\n");
        assertThat(Csv.parse(Run.ok("spectrum", "--optical-table", table).out()).numbers("wavelength"))
                .containsExactly(300, 700, 3000);
    }

    @Test
    void aBadCaseIsNamedWithItsLine() throws IOException {
        Path cases = Files.writeString(folder.resolve("cases.csv"), "zenith,albedo\n10,0.2\n10,20\n");
        Run.of("spectrum", "--cases", cases).failsWith(1, "cases.csv, line 3", "albedo is 20", "0 to 1");
        Run.of("spectrum", "--zenith", 95).failsWith(2, "0 to 90");
    }
}
