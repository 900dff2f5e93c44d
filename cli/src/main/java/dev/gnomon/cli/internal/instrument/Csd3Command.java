package dev.gnomon.cli.internal.instrument;

import dev.gnomon.InputException;
import dev.gnomon.instruments.Csd3;
import dev.gnomon.series.Records;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Processes a CSD3. */
@Command(
        name = "csd3",
        description = "DNI of a Kipp & Zonen CSD3: a (D1 - b min(D2, D3)). The coefficients are a,b.",
        footer = "%nExample:%n  gnomon instrument csd3 data/ --diodes d1,d2,d3 --reference dni_ref --output csd3.csv")
@SuppressWarnings("NullAway.Init") // picocli sets the required options.
final class Csd3Command extends BeamSensorCommand<Csd3> {
    @Option(
            names = "--diodes",
            paramLabel = "COLUMN",
            split = ",",
            required = true,
            description = "The three signals, the unshaded one first.")
    private List<String> diodes;

    @Override
    List<String> signals() {
        if (diodes.size() != 3) {
            throw console.badUsage("--diodes names " + diodes.size() + " columns; give all three");
        }
        return diodes;
    }

    @Override
    Csd3 sensor(double[] given) {
        if (given.length != 2) {
            throw new InputException("a CSD3 has two coefficients; give a,b");
        }
        return new Csd3(given[0], given[1]);
    }

    @Override
    double[] fit(Records readings, double[] referenceDniWm2) {
        List<double[]> d = diodes.stream().map(readings::column).toList();
        Csd3 fitted = Csd3.fit(d.get(0), d.get(1), d.get(2), referenceDniWm2);
        return new double[] {fitted.sensitivity(), fitted.shading()};
    }

    @Override
    double[] dniWm2(Records readings, Csd3 sensor) {
        List<double[]> d = diodes.stream().map(readings::column).toList();
        return column(readings, row -> sensor.dniWm2(d.get(0)[row], d.get(1)[row], d.get(2)[row]));
    }
}
