package dev.gnomon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.cli.internal.Gnomon;
import java.io.PrintWriter;

/** Runs the command line. */
public final class Main {
    private Main() {}

    /** Exits with 0 when done, 1 on bad data or a failed run, and 2 on bad usage. */
    public static void main(String[] args) {
        System.exit(Gnomon.run(
                Commands.byName(),
                args,
                new PrintWriter(System.out, false, UTF_8),
                new PrintWriter(System.err, true, UTF_8)));
    }
}
