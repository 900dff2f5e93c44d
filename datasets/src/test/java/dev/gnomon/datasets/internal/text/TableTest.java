package dev.gnomon.datasets.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.datasets.internal.write.CsvText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wavelength,response\n400,0.5\n1100.5,0.25\n",
                "sep=;\rWavelength [nm];Response\r400;0,5\r1.100,5;0,25",
                "A curve\nSerial,1234\nAuthor,The maker\n\nwavelength,response\nnm,-\n400,0.5\n,\n\"1,100.5\",0.25\n",
                "  wavelength   response\n  400   0.5\n  1100.5   0.25\n",
                "wavelength\tresponse\t\n400\t0,5\t\n1100,5\t0,25\t\n"
            })
    void aCurveIsTheSameHoweverItIsSaved(String text) throws IOException {
        Table table = Table.read(Files.writeString(folder.resolve("curve.csv"), text, UTF_16));
        assertThat(table.numbers("wavelength")).containsExactly(400, 1100.5);
        assertThat(table.numbers("response")).containsExactly(0.5, 0.25);
    }

    @Test
    void aTableWithNoHeaderKeepsItsFirstRow() throws IOException {
        assertThat(read("400,0.5\n500,1\n").numbers(0)).containsExactly(400, 500);
    }

    @Test
    void numbersSplitByTheirCommasAreRefused() {
        assertThatThrownBy(() -> read("wavelength,response\n400,0,5\n"))
                .hasMessageContainingAll("line 2", "with a point");
    }

    @Test
    void aFormulaInACellStaysText() throws IOException {
        assertThat(CsvText.extend(read("tilt;note\n-1,5;=A1\n"), List.of("x"), row -> List.of("1")))
                .isEqualTo("tilt,note,x\n-1.5,'=A1,1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "windows-1252"})
    void aStationFileMayHaveAnyUsualEncoding(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("station.toml"), "[site]\rname = \"Almería\"\r", Charset.forName(encoding));
        assertThat(StationFile.read(file).place().name()).isEqualTo("Almería");
    }

    private Table read(String text) throws IOException {
        return Table.read(Files.writeString(folder.resolve("table.csv"), text));
    }
}
