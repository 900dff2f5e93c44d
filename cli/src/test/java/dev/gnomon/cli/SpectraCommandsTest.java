package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.testing.Csv;
import dev.gnomon.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aParSensorReachesNoClass() {
        JsonObject result = classify(
                Shared.path("data/responses/par-li190r.csv"), "--spectra=" + Shared.path("checks/iso9060-ghi.csv"));
        assertThat(result.get("spectral_error_percent").getAsDouble()).isCloseTo(11.5, within(0.05));
        assertThat(result.get("class").isJsonNull()).isTrue();
        assertThat(result.getAsJsonObject("errors_percent").size()).isEqualTo(17);
        assertThat(result.get("estimate").getAsBoolean()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "um,percent\n1.1,0\n0.4,0\n0.95,100\n0.6,50\n",
                "0.6,0.5\n0.4,0\n0.95,1\n1.1,0\n",
                "\uFEFFCell 7\r\nWellenlänge;Antwort\r\nnm;%\r\n400;0\r\n600;50,0\r\n600;50,0\r\n950;100\r\n1100;-0,1\r\n",
                "# scanned\n  400  0\n  600  0.5\n  950  1\n 1100  0\n",
                "response\twavelength\n0%\t400\n50%\t600\n100%\t950\n0%\t1100\n"
            })
    void aResponseMayBeWrittenInManyWays(String text) throws IOException {
        JsonObject plain = classify(file("nm,r\n400,0\n600,0.5\n950,1\n1100,0\n"));
        assertThat(classify(file(text)).get("spectral_error_percent").getAsDouble())
                .isCloseTo(plain.get("spectral_error_percent").getAsDouble(), within(1e-9));
    }

    @Test
    void aBadResponseIsRefusedPlainly() throws IOException {
        Run.of("classify", file("nm,r\n400,0\n900,0\n"), "--instrument=pyranometer")
                .failsWith(1, "zero at every wavelength");
        Run.of("classify", file("nm,r\n400,1\n900,high\n"), "--instrument=pyranometer")
                .failsWith(1, "line 3");
        Run.of("classify", file("nm,r\n400,1\n900,\n"), "--instrument=pyranometer")
                .failsWith(1, "no value at 900 nm");
        Run.of("classify", file(""), "--instrument=pyranometer").failsWith(1, "no rows");
        Run.of("classify", "li200", "--instrument=camera").failsWith(2, "pyrheliometer");
    }

    @Test
    void theTextAndThePageGiveTheClassAndItsLimits() throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(Run.ok("classify", "li200", "--instrument=pyranometer", "--report", page)
                        .out())
                .contains("allows class C", "one criterion", "estimate", "HazDryHi_am5", "WMO");
        assertThat(Files.readString(page)).contains("allows class C", "The response over the spectra");
    }

    @Test
    void spectraMayBeColumnsOrRowsOrInMicrometres() throws IOException {
        Csv columns = integrate(file("wavelength,a,b\n4000,0.1,0.2\n280,0.1,0.2\n900,0.1,0.2\n"), "--reference=a");
        assertThat(columns.numbers("total")).containsExactly(372, 744);
        assertThat(columns.numbers("mismatch_factor")).containsExactly(1, 1);
        assertThat(columns.numbers("effective_wavelength")).containsExactly(2140, 2140);
        assertThat(columns.numbers("visible_to_broadband")).containsExactly(12, 12);
        assertThat(integrate(file("um,a\n0.28,100\n4,100\n")).numbers("total")).containsExactly(372);

        Csv rows = integrate(file("date,time,280nm,900nm,4000nm\n=1,12:00,0.1,0.1,0.1\nb,23:00,0,0,0\nc,1:00,1,,1\n"));
        assertThat(rows.texts("spectrum")).containsExactly("'=1 12:00", "b 23:00", "c 1:00");
        assertThat(rows.texts("total")).containsExactly("372", "0", "");
        assertThat(rows.texts("mismatch_factor").subList(1, 3)).containsOnly("");
    }

    @Test
    void aShortSpectrumNeedsAChoice() throws IOException {
        Path spectra = file("nm,a\n350,1\n700,1\n1050,1\n");
        Run.of("integrate", spectra).failsWith(1, "1050 to 4000 nm", "fill");
        Run partial = Run.ok("integrate", spectra, "--coverage=partial");
        assertThat(partial.err()).contains("not broadband");
        assertThat(partial.out()).contains("a,700,", "partial");
        Csv filled = integrate(spectra, "--coverage=fill");
        assertThat(filled.numbers("filled")[0]).isPositive().isCloseTo(filled.numbers("total")[0] - 700, within(1e-3));
        Run.of("integrate", spectra, "--coverage=fill", "--output", spectra).failsWith(1, "also an input");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "curve", ".csv"), text);
    }

    private static JsonObject classify(Path response, Object... flags) {
        Run run = run(List.of("classify", response, "--instrument=pyranometer", "--json"), flags);
        return JsonParser.parseString(run.out()).getAsJsonObject();
    }

    private static Csv integrate(Path spectra, Object... flags) {
        return Csv.parse(run(List.of("integrate", spectra), flags).out());
    }

    private static Run run(List<Object> command, Object... flags) {
        return Run.ok(Stream.concat(command.stream(), Stream.of(flags)).toArray());
    }
}
