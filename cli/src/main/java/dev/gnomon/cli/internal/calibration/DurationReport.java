package dev.gnomon.cli.internal.calibration;

import static dev.gnomon.cli.internal.calibration.Certificate.label;
import static dev.gnomon.cli.internal.report.Figures.fixed;

import dev.gnomon.calibration.DurationStudy;
import dev.gnomon.calibration.Spread;
import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.internal.Names;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A duration study as a page. */
record DurationReport(DurationFindings findings, CampaignOptions.@Nullable Loaded data) {
    private static final double[] NO_BOX = {Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN};

    Report page() {
        Report report = new Report(
                "Calibration duration",
                data == null ? null : data.station().place().name());
        List<DurationFindings.Sheet> tables = findings.tables();
        add(report.section("How long to calibrate"), tables.get(0));
        DurationStudy study = findings.study();
        if (study == null) {
            return advice(report);
        }
        String first = study.channels().get(0);
        findings.durations().stream()
                .flatMap(days -> study.spread(first, days).stream()
                        .map(spread -> "A calibration of " + days + " days, whenever it starts, gives a " + label(first)
                                + " within " + fixed(spread.reachPercent(), 2) + " % of that of all " + study.days()
                                + " days, outliers aside. The table gives the days needed by starting month."))
                .findFirst()
                .ifPresent(report::answer);
        for (int days : findings.durations()) {
            study.spread(first, days)
                    .ifPresent(spread -> report.figure(
                            days + " days",
                            "± " + fixed(spread.reachPercent(), 2) + " %",
                            spread.box().n() + " windows"));
        }
        for (int i = 0; i < study.channels().size(); i++) {
            String channel = study.channels().get(i);
            add(report.section(label(channel)).charts(boxes(study, channel)), tables.get(i + 1));
        }
        study.calibration()
                .factors()
                .forEach((channel, factor) ->
                        report.setting(label(channel) + " factor, whole series", fixed(factor, 4)));
        return report.setting("method", Names.of(study.calibration().method()))
                .setting("durations (days)", findings.durations())
                .setting("inputs", data == null ? null : data.files());
    }

    private Report advice(Report report) {
        Chart chart = Chart.of("Days needed at Almería", Axis.months("Starting month"), Axis.of("Duration", "days"));
        for (double limit : List.of(2.25, 1.5)) {
            chart.bars(
                    "Within " + limit + " %",
                    Arrays.stream(Month.values())
                            .mapToDouble(month ->
                                    findings.advice().leastDays(month, limit).orElseThrow())
                            .toArray());
        }
        return report.answer(
                        "There is no long series to study, so this is the advice that Jessen et al. 2015 give for Almería.")
                .charts(chart)
                .setting("method", Names.of(findings.advice().method()));
    }

    private Chart boxes(DurationStudy study, String channel) {
        Chart chart = Chart.of(
                label(channel) + " by starting month",
                Axis.months("Starting month"),
                Axis.of("Off the long-term result", "%"));
        for (int days : findings.durations()) {
            if (study.spread(channel, days).isPresent()) {
                chart.boxesOf(
                        days + " days",
                        Arrays.stream(Month.values())
                                .map(month -> study.spread(channel, days, month)
                                        .map(DurationReport::fiveNumbers)
                                        .orElse(NO_BOX))
                                .toList());
            }
        }
        return chart.limit("", 0)
                .caption(
                        "Above zero, a calibration begun then gives too high a factor. A box holds half of the windows;"
                                + " whiskers reach the last within 1.5 box lengths.");
    }

    private static double[] fiveNumbers(Spread spread) {
        return new double[] {
            spread.lowerWhisker(),
            spread.box().p25(),
            spread.box().median(),
            spread.box().p75(),
            spread.upperWhisker()
        };
    }

    private static void add(Report report, DurationFindings.Sheet sheet) {
        ReportTable table = new ReportTable(sheet.title(), sheet.rows().get(0).toArray(String[]::new));
        sheet.rows().stream()
                .skip(1)
                .forEach(row -> table.row(
                        row.stream().map(cell -> cell.equals("-") ? "–" : cell).toArray(String[]::new)));
        report.table(table);
        if (!sheet.note().isEmpty()) {
            report.text(sheet.note());
        }
    }
}
