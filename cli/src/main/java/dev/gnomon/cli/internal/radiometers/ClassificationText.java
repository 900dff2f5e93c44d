package dev.gnomon.cli.internal.radiometers;

import static dev.gnomon.cli.internal.report.Figures.fixed;
import static dev.gnomon.cli.internal.report.Figures.signed;

import dev.gnomon.classification.Classification;
import dev.gnomon.classification.SpectralErrors;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A classification in words, as a table and as JSON. */
record ClassificationText(Classification result, String spectraName) {
    private static final String ONE_CRITERION =
            "The spectral error is one criterion of the class; ISO 9060 has others.";

    /** Errors are shown to one digit more than the tightest limit. */
    int decimals() {
        return result.errors().largestPercent() < 0.1 ? 3 : 2;
    }

    String percent(SpectralErrors errors) {
        return fixed(errors.largestPercent(), decimals()) + " %";
    }

    static String className(SpectralErrors errors) {
        return errors.accuracyClass().map(grade -> "class " + grade).orElse("no class");
    }

    static String selectivity(OptionalDouble percent) {
        return percent.isPresent() ? fixed(percent.getAsDouble(), 1) + " %" : "undefined";
    }

    String answer() {
        return "As a " + Names.of(result.instrument()) + ", the clear-sky spectral error is " + percent(result.errors())
                + ", which allows " + className(result.errors()) + ".";
    }

    String caveat() {
        return result.spectra().isEstimate()
                ? ONE_CRITERION + "\nThis is an estimate from built-in spectra; --spectra takes the standard's own."
                : ONE_CRITERION;
    }

    String limits() {
        return result.instrument().limitsPercent().entrySet().stream()
                .map(limit -> limit.getKey() + " " + Check.plain(limit.getValue()) + " %")
                .collect(Collectors.joining(", "));
    }

    ReportTable table() {
        ReportTable table = new ReportTable("", "Test spectrum", "Error (%)", "Air-mass corrected (%)");
        Map<String, Double> corrected =
                result.correctedErrors().map(SpectralErrors::percentBySpectrum).orElse(Map.of());
        result.errors().percentBySpectrum().forEach((name, error) -> {
            table.row(name, signed(error, decimals()), signed(corrected.getOrDefault(name, Double.NaN), decimals()));
            if (name.equals(result.errors().worstSpectrum())) {
                table.stress();
            }
        });
        return table;
    }

    String plain() {
        String corrected = result.correctedErrors()
                .map(errors -> "With the best air-mass correction (factor "
                        + fixed(result.airMassFactor().orElseThrow(), 4) + " at air mass 5): " + percent(errors) + ", "
                        + className(errors) + ".\n")
                .orElse("");
        return answer() + "\n" + corrected + "Limits: " + limits() + ".\nSpectral selectivity: "
                + selectivity(result.selectivity1990Percent()) + " by ISO 9060:1990, "
                + selectivity(result.selectivityWmoPercent()) + " by the WMO.\n\n" + table().text() + "\n" + caveat()
                + "\n";
    }

    Json settings() {
        return new Json()
                .with("response", result.response().name())
                .with("instrument", Names.of(result.instrument()))
                .with("spectra", spectraName)
                .with("reference_spectrum", result.spectra().names().get(0));
    }

    Json json() {
        return add(settings(), result.errors())
                .with(
                        "air_mass_corrected",
                        result.correctedErrors()
                                .map(errors -> add(new Json().with("factor_am5", result.airMassFactor()), errors))
                                .orElse(null))
                .with("selectivity_1990_percent", result.selectivity1990Percent())
                .with("selectivity_wmo_percent", result.selectivityWmoPercent())
                .with("estimate", result.spectra().isEstimate())
                .with("note", ONE_CRITERION);
    }

    private static Json add(Json json, SpectralErrors errors) {
        return json.with("spectral_error_percent", errors.largestPercent())
                .with("class", errors.accuracyClass().orElse(null))
                .with("worst_spectrum", errors.worstSpectrum())
                .with("errors_percent", errors.percentBySpectrum());
    }
}
