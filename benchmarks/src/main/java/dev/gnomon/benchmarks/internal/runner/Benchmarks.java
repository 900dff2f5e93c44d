package dev.gnomon.benchmarks.internal.runner;

import dev.gnomon.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Measures Gnomon's speed.",
        subcommands = {AllCommand.class, GateCommand.class, CheckCommand.class})
public final class Benchmarks {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    /** Exits with 0 when done, 1 on a slowdown or a failure, and 2 on bad usage. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    command.getErr().println("benchmarks: " + failure.getMessage());
                    return 1;
                })
                .execute(args));
    }
}
