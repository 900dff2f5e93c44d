package dev.gnomon.cli.internal.instrument;

import dev.gnomon.instruments.Spn1;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Processes an SPN1. */
@Command(
        name = "spn1",
        description = "GHI and DHI of a Delta-T SPN1 with its diffuse factor, and DNI if the site is known.",
        footer = "%nExample:%n  gnomon instrument spn1 data/ --detectors t1,t2,t3,t4,t5,t6,t7 --output spn1.csv")
final class Spn1Command extends Derivation {
    @Option(names = "--detectors", paramLabel = "COLUMN", split = ",", description = "The seven detectors, in W/m2.")
    private List<String> detectors = new ArrayList<>();

    @Option(
            names = "--ghi",
            paramLabel = "COLUMN",
            description = "Without them, the instrument's own GHI. Default: ghi.")
    private String ghi = Columns.GHI;

    @Option(names = "--dhi", paramLabel = "COLUMN", description = "And its own DHI. Default: dhi.")
    private String dhi = Columns.DHI;

    @Option(names = "--diffuse-factor", paramLabel = "X", description = "1 for none. Default: ${DEFAULT-VALUE}.")
    private double diffuseFactor = Spn1.DIFFUSE_FACTOR;

    @Override
    List<String> needed() {
        console.fromFlags(() -> Spn1.scaledDhiWm2(0, 0, diffuseFactor));
        if (!detectors.isEmpty() && detectors.size() != Spn1.DETECTORS) {
            throw console.badUsage("--detectors names " + detectors.size() + " columns; give all seven");
        }
        return detectors.isEmpty() ? List.of(ghi, dhi) : detectors;
    }

    @Override
    Records derive(Records readings) {
        double[] global = detectors.isEmpty() ? readings.column(ghi) : fromDetectors(readings, Spn1::ghiWm2);
        double[] diffuse = detectors.isEmpty() ? readings.column(dhi) : fromDetectors(readings, Spn1::dhiWm2);
        double[] scaled = column(readings, row -> Spn1.scaledDhiWm2(diffuse[row], global[row], diffuseFactor));
        return ClosureCommand.complete(readings, global, null, scaled);
    }

    private double[] fromDetectors(Records readings, ToDoubleFunction<double[]> equation) {
        List<double[]> signals = detectors.stream().map(readings::column).toList();
        return column(
                readings,
                row -> equation.applyAsDouble(
                        signals.stream().mapToDouble(signal -> signal[row]).toArray()));
    }
}
