package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.series.Records;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
    @Property(seed = "7", tries = 2000)
    void numbersRoundToTheNearest(@ForAll int sixtyFourths, @ForAll @IntRange(max = 6) int decimals) {
        double value = sixtyFourths / 64.0;
        TextBuffer text = new TextBuffer(1);
        text.addFixed(value, decimals);
        assertThat(string(text))
                .isEqualTo(new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString());
    }

    @Test
    void stampsFollowDaylightSaving() {
        long change = Instant.parse("2021-10-31T01:00:00Z").toEpochMilli();
        Records block = Records.at(new long[] {change - 60_000, change}).with("ghi", new double[] {-0.001, Double.NaN});
        assertThat(string(new CsvRows(ZoneId.of("Europe/Madrid"), List.of(OutputColumn.of("ghi"))).format(block)))
                .isEqualTo("2021-10-31T02:59:00+02:00,0.00\n2021-10-31T02:00:00+01:00,\n");
    }

    @Test
    void textStaysText() {
        assertThat(CsvText.line(List.of("=1+1", "-2.5", "a,\"b\"", "@x"))).isEqualTo("'=1+1,-2.5,\"a,\"\"b\"\"\",'@x");
    }

    @Test
    void anAbandonedOutputLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        try (OutputFile output = new OutputFile(file)) {
            output.write(new byte[100], 100);
            assertThat(file).hasContent("old");
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    private static String string(TextBuffer text) {
        return new String(text.bytes(), 0, text.length(), UTF_8);
    }
}
