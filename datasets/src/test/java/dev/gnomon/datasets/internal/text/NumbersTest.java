package dev.gnomon.datasets.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "5", tries = 2000)
    void readsWhatJavaReads(
            @ForAll long digits, @ForAll @IntRange(max = 63) int shift, @ForAll @IntRange(max = 18) int decimals) {
        String text = BigDecimal.valueOf(digits >> shift, decimals).toPlainString();
        assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
    }

    @Property(seed = "8", tries = 5000)
    void theShortPathAgreesWithTheLongOne(@ForAll("shortCells") String cell) {
        byte[] followed = (cell + ",1.345678").getBytes(UTF_8);
        assertThat((Double) Numbers.parse(followed, 0, followed.length - 9)).isEqualTo((Double) Numbers.parse(cell));
    }

    @Provide
    Arbitrary<String> shortCells() {
        return Arbitraries.strings().withChars("0123456789012345678...-/:é").ofMaxLength(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12d", "0x1p3", "1.2.3", ".", "abc", "1e999", "--1"})
    void refusesWhatIsNoNumber(String text) {
        assertThat(Numbers.parse(text)).isEqualTo(Numbers.UNREADABLE);
    }

    @Property(seed = "6", tries = 500)
    void aLineSplitsAtEveryDelimiter(@ForAll("cells") List<String> cells) {
        assertThat(Line.split(String.join(",", cells), (byte) ',')).isEqualTo(cells);
    }

    @Provide
    Arbitrary<List<String>> cells() {
        return Arbitraries.strings()
                .withChars("-0.9é")
                .ofMaxLength(3)
                .list()
                .ofMinSize(1)
                .ofMaxSize(150);
    }
}
