package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.statistics.ErrorStatistics;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Deals records into folds once, so that every model is tested on the same ones. */
final class CrossValidation {
    private static final double LARGEST_STUDENTISED_RESIDUAL = 2;

    private final RingSky sky;
    private final double[] reference;
    private final boolean dropOutliers;
    private final int folds;
    private final int[] foldOfRow;

    CrossValidation(RingSky sky, double[] reference, RingFitOptions options) {
        this.sky = sky;
        this.reference = reference;
        dropOutliers = options.dropOutliers();
        long[] unitOfRow = new long[sky.size()];
        Arrays.setAll(unitOfRow, row -> options.foldsByDay() ? sky.day(row) : row);
        long[] units = Arrays.stream(unitOfRow).sorted().distinct().toArray();
        folds = Math.min(options.folds(), units.length);
        if (folds < 2) {
            throw new InputException("only one " + (options.foldsByDay() ? "day" : "record")
                    + " passes the filters, so no model can be tested on data that it has not seen; give more days");
        }
        int[] foldOfUnit = deal(units.length, folds, new Random(options.seed()));
        foldOfRow = new int[sky.size()];
        Arrays.setAll(foldOfRow, row -> foldOfUnit[Arrays.binarySearch(units, unitOfRow[row])]);
    }

    private static int[] deal(int units, int folds, Random random) {
        int[] dealt = new int[units];
        for (int unit = 0; unit < units; unit++) {
            int other = random.nextInt(unit + 1);
            dealt[unit] = dealt[other];
            dealt[other] = unit % folds;
        }
        return dealt;
    }

    int folds() {
        return folds;
    }

    /** Returns the coefficients that all records give. */
    double[] fitAll(Formula formula) {
        return fit(formula, IntStream.range(0, sky.size()).toArray());
    }

    /** Returns each record as corrected by a fit to the other folds. */
    double[] predict(Formula formula) {
        double[] corrected = new double[sky.size()];
        for (int fold = 0; fold < folds; fold++) {
            double[] coefficients = fit(formula, rows(fold, false));
            for (int row : rows(fold, true)) {
                corrected[row] = correct(formula, coefficients, row);
            }
        }
        return corrected;
    }

    /** Scores all folds together. */
    ErrorStatistics score(double[] corrected) {
        return ErrorStatistics.of(dropOutliers ? withoutOutliers(corrected, reference) : corrected, reference);
    }

    private int[] rows(int fold, boolean inside) {
        return IntStream.range(0, sky.size())
                .filter(row -> (foldOfRow[row] == fold) == inside)
                .toArray();
    }

    private double[] fit(Formula formula, int[] rows) {
        double[] first = formula.fit(sky, reference, rows);
        if (!dropOutliers) {
            return first;
        }
        double[] corrected = new double[sky.size()];
        Arrays.fill(corrected, Double.NaN);
        for (int row : rows) {
            corrected[row] = correct(formula, first, row);
        }
        double[] kept = withoutOutliers(corrected, reference);
        return formula.fit(
                sky,
                reference,
                IntStream.of(rows).filter(row -> !Double.isNaN(kept[row])).toArray());
    }

    private double correct(Formula formula, double[] coefficients, int row) {
        double factor = formula.plausibleFactor(coefficients, sky, row);
        return sky.reading[row] * (Double.isNaN(factor) ? sky.geometricFactor(row) : factor);
    }

    /** Residuals are studentised about their mean, which gives each the leverage 1/n. */
    private static double[] withoutOutliers(double[] corrected, double[] reference) {
        ErrorStatistics errors = ErrorStatistics.of(corrected, reference);
        double deviation = Math.sqrt(errors.rmsd() * errors.rmsd() - errors.mbd() * errors.mbd());
        double[] kept = corrected.clone();
        for (int row = 0; row < kept.length && deviation > 0; row++) {
            if (Math.abs(kept[row] - reference[row] - errors.mbd()) > LARGEST_STUDENTISED_RESIDUAL * deviation) {
                kept[row] = Double.NaN;
            }
        }
        return kept;
    }
}
