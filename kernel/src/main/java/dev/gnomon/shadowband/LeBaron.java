package dev.gnomon.shadowband;

import dev.gnomon.internal.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A ratio for each of the 256 bins of Table 4 (LeBaron, Michalsky and Perez 1990). */
final class LeBaron implements Formula {
    private static final int BINS = 256;
    private static final int FEWEST_RECORDS = 3;

    static double[] horizontalPreset() {
        double[][] columns = Tables.columns(LeBaron.class, "lebaron.csv");
        return IntStream.range(0, BINS)
                .mapToDouble(bin -> columns[bin / 16][4 * (bin % 4) + bin / 4 % 4])
                .toArray();
    }

    /** A name gives the bin, from 1 to 4, of the zenith angle, the geometric factor, ε and Δ. */
    @Override
    public List<String> coefficientNames() {
        return IntStream.range(0, BINS)
                .mapToObj(bin -> "z" + (bin / 64 + 1) + "_f" + (bin / 16 % 4 + 1) + "_e" + (bin / 4 % 4 + 1) + "_d"
                        + (bin % 4 + 1))
                .toList();
    }

    @Override
    public boolean hasClasses() {
        return true;
    }

    @Override
    public double factor(double[] coefficients, RingSky sky, int row) {
        return coefficients[bin(sky, row)];
    }

    @Override
    public double[] fit(RingSky sky, double[] reference, int[] rows) {
        LeastSquares[] fits = new LeastSquares[BINS];
        Arrays.setAll(fits, bin -> new LeastSquares(1));
        double[] ratio = {1};
        for (int row : rows) {
            fits[bin(sky, row)].add(ratio, sky.reading[row], reference[row]);
        }
        return Arrays.stream(fits)
                .mapToDouble(fit -> fit.rows() < FEWEST_RECORDS ? Double.NaN : fit.solve()[0])
                .toArray();
    }

    private static int bin(RingSky sky, int row) {
        return 64 * interval(sky.sun.zenithDeg()[row], 35, 50, 60)
                + 16 * interval(sky.geometricFactor(row), 1.068, 1.1, 1.132)
                + 4 * interval(sky.clearness[row], 1.253, 2.134, 5.98)
                + interval(sky.brightness[row], 0.12, 0.2, 0.3);
    }

    private static int interval(double value, double second, double third, double fourth) {
        return (value >= second ? 1 : 0) + (value >= third ? 1 : 0) + (value >= fourth ? 1 : 0);
    }
}
