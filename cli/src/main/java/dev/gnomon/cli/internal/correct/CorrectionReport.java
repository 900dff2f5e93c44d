package dev.gnomon.cli.internal.correct;

import static dev.gnomon.cli.internal.correct.CorrectionCharts.label;
import static dev.gnomon.cli.internal.correct.MonthlySums.COMPONENTS;
import static dev.gnomon.cli.internal.report.Figures.fixed;
import static dev.gnomon.cli.internal.report.Figures.signed;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.correct.MonthlySums.Sums;
import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.FlagCounts;
import dev.gnomon.sun.Site;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The page of {@code correct --report}. Give it each block of readings before the corrector gets it. */
final class CorrectionReport {
    private static final double FULL_COVERAGE_PERCENT = 99.95;

    private final RawReadings raw;
    private final MonthlySums sums;
    private final CorrectionCharts charts;
    private final FlagCounts daylightFlags = new FlagCounts();

    CorrectionReport(Site site, ZoneId zone, Timing readings) {
        raw = new RawReadings(readings);
        sums = new MonthlySums(site, zone, raw.timing());
        charts = new CorrectionCharts(zone, raw.timing());
    }

    void addReadings(Records readings) {
        raw.add(readings);
    }

    void addResults(Records results) {
        Records readings = raw.of(results);
        sums.add(readings, results);
        charts.add(readings, results);
        daylightFlags.add(Arrays.stream(results.flags())
                .filter(flags -> !Flag.NIGHT.in(flags))
                .toArray());
    }

    /** Returns the page, which still needs its settings. */
    Report page(@Nullable String station, String whatWasDone) {
        Sums total = MonthlySums.total(sums.months().values());
        Report report = new Report("Correction", station).answer(whatWasDone + changes(total));
        for (int i : total.components()) {
            report.figure(
                    "Corrected " + label(COMPONENTS.get(i)),
                    fixed(total.correctedKwhM2[i], 1) + " kWh/m²",
                    signed(total.changePercent(i), 1) + " % from the raw " + fixed(total.rawKwhM2[i], 1));
        }
        if (total.coveragePercent(total.components()) < FULL_COVERAGE_PERCENT) {
            report.figure(
                    "Coverage",
                    fixed(total.coveragePercent(total.components()), 1) + " %",
                    "of whole months' daylight");
        }
        List<String> shown =
                Arrays.stream(total.components()).mapToObj(COMPONENTS::get).toList();
        charts.addMapsTo(report, shown);
        report.table(flagTable());
        addSumsTo(report, total);
        charts.addDetailsTo(report, shown);
        return report;
    }

    private static String changes(Sums total) {
        List<String> changes = new ArrayList<>();
        for (int i : total.components()) {
            if (Double.isFinite(total.changePercent(i))) {
                changes.add(label(COMPONENTS.get(i)) + " by " + signed(total.changePercent(i), 1) + "\u00a0%");
            }
        }
        return changes.isEmpty() ? "" : " That changed the sum of " + String.join(", ", changes) + ".";
    }

    private ReportTable flagTable() {
        ReportTable table = new ReportTable("Flags in daylight", "Flag", "Records", "Share (%)");
        daylightFlags.byWord().forEach((word, count) -> {
            if (count > 0) {
                table.row(word, Console.count(count), fixed(100.0 * count / daylightFlags.rows(), 2));
            }
        });
        return table.row("All daylight records", Console.count(daylightFlags.rows()), fixed(100, 2))
                .stress();
    }

    private void addSumsTo(Report report, Sums total) {
        Collection<Sums> months = sums.months().values();
        Axis names = Axis.categories(
                "Month",
                sums.months().keySet().stream().map(YearMonth::toString).toList());
        Chart irradiation = Chart.of("Corrected irradiation", names, Axis.of("Monthly sum", "kWh/m²"));
        Chart change = Chart.of("What the correction changed", names, Axis.of("Change from the raw sum", "%"));
        for (int component : total.components()) {
            String name = label(COMPONENTS.get(component));
            irradiation.bars(
                    name,
                    months.stream()
                            .mapToDouble(month -> month.correctedKwhM2[component])
                            .toArray());
            change.bars(
                    name,
                    months.stream()
                            .mapToDouble(month -> month.changePercent(component))
                            .toArray());
        }
        report.section("Monthly sums")
                .text("Gaps are not filled, and negative values count as zero. Coverage is the share of the whole"
                        + " month's daylight that has every component. Raw DNI is (GHI − DHI) / cos(zenith).")
                .charts(List.of(irradiation, change), months.size() > 12 ? 1 : 2)
                .table(sumsTable(total));
    }

    private ReportTable sumsTable(Sums total) {
        List<String> headings = new ArrayList<>(List.of("Month", "Coverage (%)"));
        for (int i : total.components()) {
            headings.addAll(List.of(label(COMPONENTS.get(i)) + " (kWh/m²)", "Change (%)"));
        }
        ReportTable table = new ReportTable("", headings.toArray(String[]::new));
        Map<Integer, Sums> years = new TreeMap<>();
        sums.months().forEach((month, sum) -> {
            table.row(row(month.toString(), sum, total));
            years.computeIfAbsent(month.getYear(), year -> new Sums()).add(sum);
        });
        if (years.size() > 1) {
            years.forEach(
                    (year, sum) -> table.row(row(year.toString(), sum, total)).stress());
        }
        return sums.months().size() > 1 ? table.row(row("All", total, total)).stress() : table;
    }

    private static String[] row(String name, Sums sums, Sums total) {
        List<String> cells = new ArrayList<>(List.of(name, fixed(sums.coveragePercent(total.components()), 1)));
        for (int i : total.components()) {
            cells.addAll(List.of(fixed(sums.correctedKwhM2[i], 1), signed(sums.changePercent(i), 1)));
        }
        return cells.toArray(String[]::new);
    }
}
