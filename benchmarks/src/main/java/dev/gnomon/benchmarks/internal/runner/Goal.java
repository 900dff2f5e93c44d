package dev.gnomon.benchmarks.internal.runner;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A ratio that Gnomon is held to. It is NaN if one of its sides was not run. */
record Goal(String what, double ratio, boolean atLeast, double limit) {
    static final String VECTOR = "Spectrum.clearSky bands=122 kernel=VECTOR";
    static final String PVLIB = "pvlib spectrl2, ns";
    static final String AVX2 = " with AVX2";

    static List<Goal> from(Map<String, Double> figures) {
        ToDoubleFunction<String> of = name -> figures.getOrDefault(name, Double.NaN);
        double vector = of.applyAsDouble(VECTOR);
        double scalar = of.applyAsDouble("Spectrum.clearSky bands=122 kernel=SCALAR");
        double fine = of.applyAsDouble("Spectrum.clearSky bands=2002 kernel=VECTOR");
        double tenYears = of.applyAsDouble("ten years, s");
        double oneYear = of.applyAsDouble("one year, s");
        return List.of(
                new Goal("Clear-sky spectrum: pvlib's time over ours", of.applyAsDouble(PVLIB) / vector, true, 25),
                new Goal(
                        "The scalar twin's time over the vector kernel's",
                        scalar / vector,
                        true,
                        Hardware.vectorBits() >= 512 ? 25 : 15),
                new Goal("The same, held to AVX2", scalar / of.applyAsDouble(VECTOR + AVX2), true, 15),
                new Goal("Time a band, 2,002 bands over 122", (fine / 2002) / (vector / 122), false, 1.2),
                new Goal(
                        "Ten years, file to file, over pandas.read_csv",
                        tenYears / of.applyAsDouble("pandas.read_csv of ten years, s"),
                        false,
                        0.4),
                new Goal(
                        "In memory, one thread's time over two's",
                        of.applyAsDouble("Correction.year threads=1") / of.applyAsDouble("Correction.year threads=2"),
                        true,
                        1.8),
                new Goal(
                        "Time a row, ten years over one",
                        (tenYears / WholeRuns.TEN_YEARS_DAYS) / (oneYear / WholeRuns.ONE_YEAR_DAYS),
                        false,
                        1),
                new Goal(
                        "Peak heap, ten years over one",
                        of.applyAsDouble("ten years, peak heap MB") / of.applyAsDouble("one year, peak heap MB"),
                        false,
                        1.2),
                new Goal(
                        "One day's file over importing pandas",
                        of.applyAsDouble("one day, s") / of.applyAsDouble("import pandas, s"),
                        false,
                        3));
    }

    String verdict() {
        return Double.isNaN(ratio) ? "not run" : (atLeast ? ratio >= limit : ratio <= limit) ? "met" : "missed";
    }

    String line() {
        String figure = Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, "%.2f", ratio);
        return String.format(
                Locale.ROOT,
                "%-56s %8s  %s %-5s %s",
                what,
                figure,
                atLeast ? "at least" : "at most ",
                limit,
                verdict());
    }
}
