package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompletionCommandTest {
    @Test
    void offersEveryCommandAndChoicesAsTheyAreTyped() {
        assertThat(Run.ok("completion").out())
                .contains(Commands.byName().keySet().stream()
                        .map(name -> "_picocli_gnomon_" + name)
                        .toList())
                .contains("--report", "\"physical\"")
                .doesNotContain("PHYSICAL");
    }
}
