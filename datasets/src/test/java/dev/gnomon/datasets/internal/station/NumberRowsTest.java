package dev.gnomon.datasets.internal.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NumberRowsTest {
    @Test
    void aNameMayHoldAnotherSeparator(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("spectra.csv"), "wavelength,dry; clear\n300,1\n400,2\n");
        NumberRows rows = NumberRows.read(file, header -> false);
        assertThat(rows.header()).containsExactly("wavelength", "dry; clear");
        assertThat(rows.column(1)).containsExactly(1, 2);
    }
}
