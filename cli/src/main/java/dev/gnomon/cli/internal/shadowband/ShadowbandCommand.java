package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.cli.internal.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Groups the commands for shade rings. */
@Command(
        description = "Correct the diffuse reading under a fixed shade ring, on any sensor plane.",
        subcommands = {RingFactorCommand.class, RingFitCommand.class, RingCorrectCommand.class})
public final class ShadowbandCommand implements Runnable {
    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        throw console.badUsage("say what to do: shadowband factor, shadowband fit or shadowband correct");
    }
}
