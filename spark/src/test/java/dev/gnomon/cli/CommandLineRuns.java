package dev.gnomon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.cli.internal.Gnomon;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** The command line, whose list of commands only this package can see. */
public final class CommandLineRuns {
    private CommandLineRuns() {}

    /** Runs a command that must succeed. */
    public static void gnomon(List<Object> arguments) {
        StringWriter err = new StringWriter();
        String[] words = arguments.stream().map(Object::toString).toArray(String[]::new);
        int exitCode = Gnomon.run(Commands.byName(), words, new PrintWriter(new StringWriter()), new PrintWriter(err));
        assertThat(exitCode).as(err.toString()).isZero();
    }
}
