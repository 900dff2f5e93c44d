package dev.gnomon.datasets.internal.station;

import dev.gnomon.InputException;
import dev.gnomon.classification.TestSpectra;
import dev.gnomon.datasets.internal.text.Table;
import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.OpticalTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sensor curves and optical tables, by name or from small CSV files. Rows may come in any order. */
public final class CurveFiles {
    private static final double NOISE_OF_PEAK = 0.02;

    private CurveFiles() {}

    /** Returns the built-in response of that name, or reads the file that {@code locate} finds. */
    public static SpectralResponse spectral(String name, Function<String, Path> locate) {
        if (name.equalsIgnoreCase(SpectralResponse.LI200.name())) {
            return SpectralResponse.LI200;
        }
        Path file = locate.apply(name);
        if (!Files.exists(file)) {
            throw new InputException("the response \"" + name
                    + "\" is neither built in nor a file; give li200 or a CSV file of wavelength and response");
        }
        SpectralTable table = SpectralTable.read(file);
        double[] values = withoutNoise(table.requireComplete(0));
        return table.explain(() -> SpectralResponse.of(name, table.wavelengthsNm(), values));
    }

    /** Returns the built-in response of that name, or reads the file that {@code locate} finds. */
    public static DirectionalResponse directional(String name, Function<String, Path> locate) {
        if (!name.contains(".")) {
            return DirectionalResponse.named(name);
        }
        Table table = Table.read(locate.apply(name));
        double[][] curve = sorted(table.numbers(0), table.numbers(1));
        return table.explain(() -> DirectionalResponse.of(name, curve[0], curve[1]));
    }

    /** Reads the columns {@code wavelength, extraterrestrial, water, ozone, mixed_gases}. */
    public static OpticalTable opticalTable(Path file) {
        Table table = Table.read(file);
        double[][] c = sorted(
                table.numbers("wavelength"),
                table.numbers("extraterrestrial"),
                table.numbers("water"),
                table.numbers("ozone"),
                table.numbers("mixed_gases"));
        return table.explain(() -> OpticalTable.of(String.valueOf(file.getFileName()), c[0], c[1], c[2], c[3], c[4]));
    }

    /** Reads a reference spectrum and the test spectra of ISO 9060. */
    public static TestSpectra testSpectra(Path file) {
        SpectralTable table = SpectralTable.read(file);
        List<double[]> spectra = IntStream.range(0, table.names().size())
                .mapToObj(table::requireComplete)
                .toList();
        return table.explain(() -> TestSpectra.of(table.wavelengthsNm(), table.names(), spectra));
    }

    /** A measured response scatters around zero where the sensor is blind. */
    private static double[] withoutNoise(double[] response) {
        double noise = NOISE_OF_PEAK * Arrays.stream(response).max().orElseThrow();
        return Arrays.stream(response)
                .map(value -> value < 0 && value > -noise ? 0 : value)
                .toArray();
    }

    private static double[][] sorted(double[]... columns) {
        int[] order = IntStream.range(0, columns[0].length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> columns[0][row]))
                .mapToInt(row -> row)
                .toArray();
        double[][] sorted = new double[columns.length][];
        Arrays.setAll(
                sorted,
                c -> Arrays.stream(order).mapToDouble(row -> columns[c][row]).toArray());
        return sorted;
    }
}
