package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.gnomon.cli.internal.Gnomon;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this JVM. */
public record Run(int exitCode, String out, String err) {
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int exitCode = Gnomon.run(Commands.byName(), words, new PrintWriter(out), new PrintWriter(err));
        return new Run(exitCode, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    @CanIgnoreReturnValue
    public static Run ok(Object... arguments) {
        Run run = of(arguments);
        assertThat(run.exitCode).as(run.err).isZero();
        return run;
    }

    /** Asserts a failure with a plain message. */
    public void failsWith(int expectedExitCode, String... phrases) {
        assertThat(err).contains(phrases).doesNotContain("Exception", "\tat ");
        assertThat(exitCode).isEqualTo(expectedExitCode);
    }
}
