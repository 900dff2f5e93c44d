package dev.gnomon.datasets.internal.station;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.Table;
import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.spectrum.OpticalTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sensor curves and optical tables, by name or from small CSV files. Rows may come in any order. */
public final class CurveFiles {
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
        Table table = Table.read(file);
        double[][] curve = sorted(table.numbers(0), table.numbers(1));
        return table.explain(() -> SpectralResponse.of(name, inNanometres(curve[0]), curve[1]));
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

    /** No sensor of sunlight ends below 100 nm, so such a grid is in µm. */
    private static double[] inNanometres(double[] wavelengths) {
        boolean micrometres = wavelengths[wavelengths.length - 1] < 100;
        return micrometres
                ? Arrays.stream(wavelengths)
                        .map(um -> Math.rint(um * 1e9) / 1e6)
                        .toArray()
                : wavelengths;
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
