package dev.gnomon.cli.internal.calibration;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.datasets.internal.calibration.Aeronet;
import dev.gnomon.series.Records;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a sun photometer's monthly means. */
@Command(
        description = "Print the [atmosphere] section of a station file from AERONET's sun photometers.",
        footer = "%nExample:%n  gnomon aeronet site.lev20 site.all >> station.toml")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class AeronetCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Version 3 files of one site: direct sun, inversion or both.")
    private List<Path> files;

    @Option(names = "--json", description = "Print JSON, with null for a month with no sample.")
    private boolean json;

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        Records samples = Aeronet.read(files, console::warn);
        console.say("Read " + Console.count(samples.size()) + " samples.");
        Json means = new Json();
        samples.names().forEach(name -> means.with(name, Aeronet.monthlyMeans(samples, name)));
        console.out().print(json ? means.toString() : Aeronet.atmosphereSection(samples));
    }
}
