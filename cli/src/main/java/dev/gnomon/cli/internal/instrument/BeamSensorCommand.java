package dev.gnomon.cli.internal.instrument;

import dev.gnomon.cli.internal.Json;
import dev.gnomon.internal.Check;
import dev.gnomon.series.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command for a sensor of DNI, whose coefficients are given or fitted. */
abstract class BeamSensorCommand<S> extends Derivation {
    @Option(
            names = "--reference",
            paramLabel = "COLUMN",
            description = "Fit the coefficients to this DNI, and print them.")
    private @Nullable String reference;

    @Option(names = "--coefficients", paramLabel = "X", split = ",", description = "Or use these, from an earlier fit.")
    private double @Nullable [] coefficients;

    @Option(names = "--ghi", paramLabel = "COLUMN", description = "A pyranometer beside it, to find the DHI as well.")
    private @Nullable String ghi;

    @Option(names = "--json", description = "Print the coefficients as JSON.")
    private boolean json;

    /** Checks the flags, and returns the sensor's columns. */
    abstract List<String> signals();

    /** Returns the sensor that has these coefficients, or refuses them. */
    abstract S sensor(double[] given);

    abstract double[] fit(Records readings, double[] referenceDniWm2);

    abstract double[] dniWm2(Records readings, S sensor);

    @Override
    final List<String> needed() {
        double[] given = coefficients;
        if ((reference == null) == (given == null)) {
            throw console.badUsage("give either --reference, to fit the coefficients, or --coefficients");
        }
        if (given != null) {
            console.fromFlags(() -> sensor(given));
        }
        List<String> needed = new ArrayList<>(signals());
        if (reference != null) {
            needed.add(reference);
        }
        if (ghi != null) {
            needed.add(ghi);
        }
        return needed;
    }

    @Override
    final boolean needsSite() {
        return ghi != null;
    }

    @Override
    final Records derive(Records readings) {
        double[] used =
                coefficients != null ? coefficients : fit(readings, forFit(readings, String.valueOf(reference)));
        if (json) {
            console.out().print(new Json().with("coefficients", used));
        } else if (coefficients == null) {
            console.out()
                    .println("--coefficients="
                            + Arrays.stream(used).mapToObj(Check::plain).collect(Collectors.joining(",")));
        }
        return ClosureCommand.complete(
                readings, ghi == null ? null : readings.column(ghi), dniWm2(readings, sensor(used)), null);
    }
}
