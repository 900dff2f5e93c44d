package dev.gnomon.cli.internal.instrument;

import picocli.CommandLine.Command;

/** Groups the commands for particular instruments. */
@Command(
        description = "Turn the signals of an SPN1, CSD3 or MS-90 into irradiance; closure; shade angles.",
        subcommands = {
            Spn1Command.class,
            Csd3Command.class,
            Ms90Command.class,
            ClosureCommand.class,
            CircumsolarCommand.class,
            ShadeCommand.class
        })
public final class InstrumentCommand {}
