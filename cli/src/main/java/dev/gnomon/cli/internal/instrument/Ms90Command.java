package dev.gnomon.cli.internal.instrument;

import dev.gnomon.InputException;
import dev.gnomon.instruments.Ms90;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Corrects an MS-90. */
@Command(
        name = "ms90",
        description = {
            "Correct the DNI of an EKO MS-90 by the factor c0 + c1 x + c2 x^2, x being its DNI in kW/m2.",
            "The coefficients are c0,c1,c2 and the DNI in W/m2 above which the factor is held."
        },
        footer = "%nExample:%n  gnomon instrument ms90 data/ --dni ms90 --reference dni_ref --output ms90.csv")
final class Ms90Command extends BeamSensorCommand<Ms90> {
    @Option(names = "--dni", paramLabel = "COLUMN", description = "Its reading. Default: dni.")
    private String dni = Columns.DNI;

    @Override
    List<String> signals() {
        return List.of(dni);
    }

    @Override
    Ms90 sensor(double[] given) {
        if (given.length != 4) {
            throw new InputException("an MS-90 has four coefficients; give c0,c1,c2 and the greatest DNI of the fit");
        }
        return Ms90.of(Arrays.copyOf(given, 3), given[3]);
    }

    @Override
    double[] fit(Records readings, double[] referenceDniWm2) {
        Ms90 fitted = Ms90.fit(readings.column(dni), referenceDniWm2);
        return DoubleStream.concat(Arrays.stream(fitted.coefficients()), DoubleStream.of(fitted.fittedUpToWm2()))
                .toArray();
    }

    @Override
    double[] dniWm2(Records readings, Ms90 sensor) {
        return Arrays.stream(readings.column(dni)).map(sensor::dniWm2).toArray();
    }
}
