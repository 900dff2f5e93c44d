package dev.gnomon.cli.internal.calibration;

import static dev.gnomon.cli.internal.calibration.Certificate.label;
import static dev.gnomon.cli.internal.report.Figures.fixed;
import static dev.gnomon.cli.internal.report.Figures.signed;

import dev.gnomon.calibration.CalibrationResult;
import dev.gnomon.calibration.Filter;
import dev.gnomon.calibration.Uncertainty;
import dev.gnomon.cli.internal.LogbookOptions;
import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Colour;
import dev.gnomon.cli.internal.report.Grid;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Names;
import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.statistics.Distribution;
import dev.gnomon.statistics.ErrorStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The certificate as a page. */
final class CalibrationReport {
    private static final Axis ZENITH = Axis.of("Zenith angle", "°").range(0, 90);

    private final Certificate certificate;
    private final Calibration calibration;
    private final CalibrationResult result;
    private final Report report;

    CalibrationReport(Certificate certificate) {
        this.certificate = certificate;
        calibration = certificate.calibration();
        result = certificate.result();
        report = new Report(
                "Calibration certificate", certificate.data().station().place().name());
    }

    Report page() {
        report.answer(certificate.headline() + " " + certificate.verdict());
        calibration
                .factors()
                .forEach((channel, factor) -> report.figure(
                        label(channel) + " factor",
                        fixed(factor, 4),
                        channel.equals(Columns.GHI) && calibration.directional().isPresent()
                                ? "replaced by the directional fit"
                                : "multiplies the corrected reading"));
        report.figure("Uncertainty", "± " + fixed(result.uncertainty().totalPercent(), 1) + " %", "standard (k = 1)");
        errors();
        result.after().keySet().forEach(this::channel);
        calibration.directional().ifPresent(this::directional);
        dataUsed();
        uncertainty();
        settings();
        return report;
    }

    private void errors() {
        Map<String, Map<String, ErrorStatistics>> fitted = new LinkedHashMap<>();
        fitted.put("Before calibration", result.before());
        fitted.put("After", result.after());
        report.section("Errors against the reference")
                .text("Bias and RMSD are percentages of the reference's mean. Before calibration, the readings are"
                        + " corrected with factors of 1.")
                .table(table("On the records of the fit", "", fitted));
        if (!result.heldOut().isEmpty()) {
            report.table(table("On days held out of the fit", "Method", result.heldOut()))
                    .text("Each held-out day is corrected as in the field, by factors fitted on other days. All skies"
                            + " count for GHI and DHI; DNI counts where the reference exceeds 300 W/m².");
        }
    }

    private ReportTable table(String title, String heading, Map<String, Map<String, ErrorStatistics>> rows) {
        List<String> headings = new ArrayList<>(List.of(heading));
        result.after()
                .keySet()
                .forEach(channel ->
                        headings.addAll(List.of(label(channel) + " bias (%)", label(channel) + " RMSD (%)")));
        ReportTable table = new ReportTable(title, headings.toArray(String[]::new));
        rows.forEach((name, errors) -> {
            List<String> cells = new ArrayList<>(List.of(name));
            for (String channel : result.after().keySet()) {
                ErrorStatistics error = errors.get(channel);
                cells.add(signed(error == null ? Double.NaN : error.relativeMbdPercent(), 2));
                cells.add(fixed(error == null ? Double.NaN : error.relativeRmsdPercent(), 2));
            }
            table.row(cells.toArray(String[]::new));
        });
        return table;
    }

    private void channel(String channel) {
        double[] reference = result.recordsAfter().column(channel + "_ref");
        double[] before = residualsPercent(result.recordsBefore(), channel);
        double[] after = residualsPercent(result.recordsAfter(), channel);
        double reach = Math.ceil(1.2 * Math.max(Math.max(reach(before), reach(after)), 1));
        double topWm2 = 1.05 * Distribution.of(reference).percentile(99.9);
        Axis residual = Axis.of("Sensor less reference", "%").range(-reach, reach);
        Axis x = Axis.of("Reference " + label(channel), Axis.W_PER_M2).range(0, topWm2);
        Axis y = Axis.of("Sensor's " + label(channel), Axis.W_PER_M2).range(0, topWm2);
        double[] zenithDeg = result.recordsAfter().column(Columns.ZENITH);
        report.section(label(channel))
                .charts(
                        Grid.density(x, y, reference, result.recordsBefore().column(channel))
                                .chart("Before calibration")
                                .diagonal(),
                        Grid.density(x, y, reference, result.recordsAfter().column(channel))
                                .chart("After")
                                .diagonal())
                .charts(
                        Grid.density(ZENITH, residual, zenithDeg, before)
                                .chart("Residuals before")
                                .limit("", 0)
                                .colour(Colour.RED),
                        Grid.density(ZENITH, residual, zenithDeg, after)
                                .chart("Residuals after")
                                .limit("", 0)
                                .colour(Colour.RED));
    }

    private static double[] residualsPercent(Records records, String channel) {
        double[] test = records.column(channel);
        double[] reference = records.column(channel + "_ref");
        return IntStream.range(0, test.length)
                .mapToDouble(row -> 100 * (test[row] / reference[row] - 1))
                .toArray();
    }

    private static double reach(double[] residuals) {
        return Math.min(
                Distribution.of(Arrays.stream(residuals).map(Math::abs).toArray())
                        .percentile(99),
                40);
    }

    private void directional(DirectionalFit own) {
        double plain = calibration.factors().getOrDefault(Columns.GHI, 1.0);
        DirectionalResponse usual = result.settings().sensor().directional();
        DirectionalFit level = own.withTilt(0, 0);
        double[] zenithsDeg = IntStream.rangeClosed(0, 85).asDoubleStream().toArray();
        report.section("The sensor's own directional response")
                .text("The gain of the diffuse part of the GHI is " + fixed(own.diffuseGain(), 4) + ". "
                        + Certificate.lean(own)
                        + " At angles that the sun did not reach, the gain stays at the plain GHI factor.")
                .charts(
                        Chart.of("Gain of the beam", ZENITH, Axis.of("Gain", Axis.RATIO))
                                .line("Fitted", own.zenithsDeg(), own.beamGains())
                                .limit("Plain GHI factor", plain),
                        Chart.of("Response to the beam", ZENITH, Axis.of("Signal over an ideal cosine's", Axis.RATIO))
                                .line(
                                        "This sensor",
                                        zenithsDeg,
                                        Arrays.stream(zenithsDeg)
                                                .map(z -> usual.at(z) * plain / level.beamGain(z, 0))
                                                .toArray())
                                .line(
                                        usual.name(),
                                        zenithsDeg,
                                        Arrays.stream(zenithsDeg).map(usual::at).toArray())
                                .dashed());
    }

    private void dataUsed() {
        int total =
                result.counts().values().stream().mapToInt(Integer::intValue).sum();
        ReportTable table = new ReportTable("", "Records", "Count", "Share (%)");
        result.counts().forEach((filter, count) -> {
            if (count > 0) {
                table.row(
                        filter == Filter.NONE ? "Kept" : "Dropped: " + filter.description(),
                        fixed(count, 0),
                        fixed(100.0 * count / total, 1));
            }
        });
        report.section("Data used")
                .text("A record counts under the first filter that takes it, in the last step of the fit.")
                .table(table);
    }

    private void uncertainty() {
        Uncertainty parts = result.uncertainty();
        report.section("Uncertainty")
                .text(
                        "The parts add as squares (Jessen et al. 2015, Eq. 14). They are stated values, not measured in this campaign, unless it was short.")
                .table(new ReportTable("", "Source", "Standard uncertainty (%)")
                        .row("Reference instrument", fixed(parts.referencePercent(), 2))
                        .row("Dirt on the reference", fixed(parts.soilingPercent(), 2))
                        .row("Length and season of the campaign", fixed(parts.seasonalPercent(), 2))
                        .row("Total", fixed(parts.totalPercent(), 2))
                        .stress());
    }

    private void settings() {
        CorrectionSettings settings = result.settings();
        report.setting("serial", calibration.serial().isEmpty() ? null : calibration.serial())
                .setting("method", Names.of(calibration.method()))
                .setting(
                        "valid from",
                        calibration
                                .validFrom()
                                .map(time ->
                                        time.atZone(certificate.data().zone()).toOffsetDateTime())
                                .orElse(null))
                .setting(
                        "valid until",
                        calibration
                                .validUntil()
                                .map(time ->
                                        time.atZone(certificate.data().zone()).toOffsetDateTime())
                                .orElse(null))
                .setting("latitude", settings.site().latitudeDeg())
                .setting("longitude", settings.site().longitudeDeg())
                .setting("altitude", settings.site().altitudeM())
                .setting("step", TimeWords.of(settings.timing().step()))
                .setting("clock offset (s)", result.clockOffset().toSeconds())
                .setting("response", settings.sensor().spectral().name())
                .setting("directional", settings.sensor().directional().name())
                .settings(LogbookOptions.describe(settings.logbook()))
                .setting("inputs", certificate.data().files());
    }
}
