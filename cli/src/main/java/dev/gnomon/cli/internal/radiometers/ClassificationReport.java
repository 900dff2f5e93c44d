package dev.gnomon.cli.internal.radiometers;

import static dev.gnomon.cli.internal.radiometers.ClassificationText.className;
import static dev.gnomon.cli.internal.radiometers.ClassificationText.selectivity;

import dev.gnomon.classification.Classification;
import dev.gnomon.classification.SpectralErrors;
import dev.gnomon.classification.TestSpectra;
import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Colour;
import dev.gnomon.cli.internal.report.Figures;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.internal.Check;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The page of a classification. */
final class ClassificationReport {
    /** A limit this many times the error, or this fraction of it, would flatten the bars or hide among them. */
    private static final double FARTHEST_LIMIT = 30;

    private ClassificationReport() {}

    static Report of(Classification result, ClassificationText text) {
        SpectralErrors errors = result.errors();
        Report report = new Report(
                        "ISO 9060 spectral error",
                        String.valueOf(Path.of(result.response().name()).getFileName()))
                .answer(text.answer())
                .figure(
                        "Spectral error",
                        text.percent(errors),
                        className(errors) + "; under " + errors.worstSpectrum());
        result.correctedErrors()
                .ifPresent(corrected -> report.figure(
                        "With air-mass correction",
                        text.percent(corrected),
                        className(corrected) + "; × "
                                + Figures.fixed(result.airMassFactor().orElseThrow(), 4) + " at air mass 5"));
        return report.figure(
                        "Selectivity, ISO 9060:1990", selectivity(result.selectivity1990Percent()), "350 to 1500 nm")
                .figure("Selectivity, WMO", selectivity(result.selectivityWmoPercent()), "300 to 3000 nm")
                .text(text.caveat())
                .section("Errors against the class limits")
                .charts(errorChart(result)
                        .caption("A class needs all bars of one colour within its limits: " + text.limits()
                                + ". A positive error is a reading that is too high."))
                .section("The response over the spectra")
                .charts(responseChart(result))
                .section("Each test spectrum")
                .text(
                        "Cl is clean, SemCl semi-clean and Haz hazy air; Hum is humid, MedHum of medium humidity, and Hi a"
                                + " site at 1.5 km. The number after am is the air mass.")
                .table(text.table())
                .settings(text.settings());
    }

    private static Chart errorChart(Classification result) {
        SpectralErrors errors = result.errors();
        Chart chart = Chart.of(
                        "Spectral error of " + result.instrument().component(),
                        Axis.categories(
                                "Test spectrum",
                                List.copyOf(errors.percentBySpectrum().keySet())),
                        Axis.of("Error", "%"))
                .bars("Uncorrected", values(errors));
        result.correctedErrors().ifPresent(corrected -> chart.bars("Air-mass corrected", values(corrected)));
        Iterator<Colour> colours =
                List.of(Colour.GREEN, Colour.PURPLE, Colour.BLACK, Colour.RED).iterator();
        var limits = result.instrument().limitsPercent();
        var last = errors.accuracyClass().orElse(limits.lastKey());
        limits.forEach((grade, limit) -> {
            boolean visible = limit * FARTHEST_LIMIT > errors.largestPercent() && grade.compareTo(last) <= 0;
            if (visible || grade == last) {
                chart.limit("Class " + grade + ", ±" + Check.plain(limit) + " %", -limit, limit)
                        .colour(colours.next());
            }
        });
        return chart;
    }

    private static Chart responseChart(Classification result) {
        TestSpectra spectra = result.spectra();
        double[] grid = spectra.wavelengthsNm();
        String worst = result.errors().worstSpectrum();
        double[] points = DoubleStream.concat(
                        Arrays.stream(grid), Arrays.stream(result.response().wavelengthsNm()))
                .filter(nm -> nm >= grid[0] && nm <= grid[grid.length - 1])
                .sorted()
                .distinct()
                .toArray();
        return Chart.of(
                        "Response and " + result.instrument().component() + " spectra",
                        Axis.of("Wavelength", "nm").range(280, 4000),
                        Axis.of("Share of its own peak", "%").range(0, 105))
                .line("Reference, " + spectra.names().get(0), grid, ofPeak(spectra.spectrum(0)))
                .colour(Colour.GREY)
                .line(
                        "Largest error, " + worst,
                        grid,
                        ofPeak(spectra.spectrum(spectra.names().indexOf(worst))))
                .colour(Colour.ORANGE)
                .line(
                        "Response",
                        points,
                        ofPeak(Arrays.stream(points).map(result.response()::at).toArray()))
                .colour(Colour.BLUE)
                .caption("The error arises where the response is uneven and the two spectra differ in shape.");
    }

    private static double[] values(SpectralErrors errors) {
        return errors.percentBySpectrum().values().stream()
                .mapToDouble(value -> value)
                .toArray();
    }

    private static double[] ofPeak(double[] curve) {
        double peak = Arrays.stream(curve).max().orElseThrow();
        return Arrays.stream(curve).map(value -> 100 * value / peak).toArray();
    }
}
