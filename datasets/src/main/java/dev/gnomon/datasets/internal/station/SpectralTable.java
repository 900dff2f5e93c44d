package dev.gnomon.datasets.internal.station;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A file of curves over wavelength, in nm or µm and in any order. Each curve is a column beside the wavelengths, or, as
 * spectroradiometers write them, a row under a header of wavelengths.
 */
public final class SpectralTable {
    private static final Pattern WAVELENGTH = Pattern.compile("(?i)wave|wvl|lambda|λ|^(wl|nm|[uµμ]m)(\\W|_|$)");
    private static final Pattern UNIT = Pattern.compile("(?i)\\s*(nm|[uµμ]m)$");
    /** No sunlight is measured below 100 nm, so a grid that ends there is in µm. */
    private static final double GREATEST_MICROMETRES = 100;

    private static final int LEAST_WAVELENGTHS_IN_HEADER = 3;

    private final Path file;
    private final double[] wavelengthsNm;
    private final boolean micrometres;
    private final List<String> names;
    private final List<double[]> curves;

    private SpectralTable(Path file, double[] wavelengths, List<String> names, List<double[]> curves) {
        this.file = file;
        this.names = names;
        this.curves = curves;
        int[] order = order(wavelengths);
        micrometres = wavelengths[order[order.length - 1]] < GREATEST_MICROMETRES;
        wavelengthsNm = IntStream.of(order)
                .mapToDouble(i -> micrometres ? Math.rint(wavelengths[i] * 1e9) / 1e6 : wavelengths[i])
                .toArray();
        curves.replaceAll(
                curve -> IntStream.of(order).mapToDouble(i -> curve[i]).toArray());
    }

    /** Reads a file. Commas, semicolons, tabs or spaces separate its cells, and it need not have a header. */
    public static SpectralTable read(Path file) {
        NumberRows rows = NumberRows.read(file, header -> inHeader(header).length > 0);
        int[] columns = inHeader(rows.header());
        return columns.length > 0 ? ofRows(file, rows, columns) : ofColumns(file, rows);
    }

    /** Returns the cells of a header that are wavelengths, if the curves are rows. */
    private static int[] inHeader(List<String> header) {
        int[] columns = IntStream.range(0, header.size())
                .filter(column -> Double.isFinite(wavelengthIn(header.get(column))))
                .toArray();
        boolean rows = columns.length >= LEAST_WAVELENGTHS_IN_HEADER
                && columns[0] > 0
                && !WAVELENGTH.matcher(header.get(0)).find();
        return rows ? columns : new int[0];
    }

    private static double wavelengthIn(String heading) {
        return NumberRows.number(UNIT.matcher(heading).replaceFirst(""));
    }

    private static SpectralTable ofRows(Path file, NumberRows rows, int[] columns) {
        double[] wavelengths = IntStream.of(columns)
                .mapToDouble(column -> wavelengthIn(rows.header().get(column)))
                .toArray();
        List<String> names = new ArrayList<>();
        List<double[]> curves = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            names.add(rows.label(row, columns[0]));
            curves.add(IntStream.of(columns)
                    .mapToDouble(column -> rows.number(row, column))
                    .toArray());
        }
        return new SpectralTable(file, wavelengths, names, curves);
    }

    private static SpectralTable ofColumns(Path file, NumberRows rows) {
        List<String> header = rows.header();
        int wavelength = IntStream.range(0, header.size())
                .filter(column -> WAVELENGTH.matcher(header.get(column)).find())
                .findFirst()
                .orElse(0);
        double[] wavelengths = rows.column(wavelength);
        for (int row = 0; row < wavelengths.length; row++) {
            if (Double.isNaN(wavelengths[row])) {
                throw new InputException(rows.where(row) + "the wavelength is missing; give one, or drop the line");
            }
        }
        List<String> names = new ArrayList<>();
        List<double[]> curves = new ArrayList<>();
        for (int column = 0; column < rows.width(); column++) {
            String name = column < header.size() ? header.get(column) : "";
            if (column != wavelength && !rows.isNotes(column) && !(name.isEmpty() && rows.isBlank(column))) {
                names.add(name.isEmpty() ? "column " + (column + 1) : name);
                curves.add(rows.column(column));
            }
        }
        if (curves.isEmpty()) {
            throw new InputException(file + " has one column; give the wavelength and then at least one curve");
        }
        return new SpectralTable(file, wavelengths, names, curves);
    }

    /** Returns the points by rising wavelength. One that is repeated whole is taken once. */
    private int[] order(double[] wavelengths) {
        int[] sorted = IntStream.range(0, wavelengths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> wavelengths[point]))
                .mapToInt(point -> point)
                .toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0
                        || wavelengths[sorted[i]] != wavelengths[sorted[i - 1]]
                        || curves.stream().anyMatch(curve -> curve[sorted[i]] != curve[sorted[i - 1]]))
                .map(i -> sorted[i])
                .toArray();
    }

    /** Returns the grid. */
    public double[] wavelengthsNm() {
        return wavelengthsNm;
    }

    /** Tells whether the file's wavelengths were in µm. */
    public boolean wasInMicrometres() {
        return micrometres;
    }

    /** Returns the curves' names. */
    public List<String> names() {
        return names;
    }

    /** Returns a curve's values as the file has them, with NaN for a missing one. */
    public double[] curve(int index) {
        return curves.get(index);
    }

    /** Tells whether a curve has a value at every wavelength. */
    public boolean isComplete(int index) {
        return Arrays.stream(curves.get(index)).noneMatch(Double::isNaN);
    }

    /** Returns a curve that must have a value at every wavelength. */
    public double[] requireComplete(int index) {
        double[] curve = curves.get(index);
        for (int i = 0; i < curve.length; i++) {
            if (Double.isNaN(curve[i])) {
                throw new InputException(file + ": " + names.get(index) + " has no value at "
                        + Check.plain(wavelengthsNm[i]) + " nm; give one, or drop that wavelength");
            }
        }
        return curve;
    }

    /** Runs a step that may refuse the values, and adds the file to its message. */
    public <T> T explain(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }
}
