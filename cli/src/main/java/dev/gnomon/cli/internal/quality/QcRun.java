package dev.gnomon.cli.internal.quality;

import static dev.gnomon.cli.internal.report.Figures.fixed;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.LogbookOptions;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.internal.Names;
import dev.gnomon.quality.Logbook;
import dev.gnomon.quality.QualityControl;
import dev.gnomon.quality.QualityResult;
import dev.gnomon.quality.QualityTest;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.Period;
import dev.gnomon.sun.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests a stream of records a solar day at a time, and keeps the counts. */
final class QcRun {
    private final Site site;
    private final Series series;
    private final Logbook logbook;
    private final QualityControl control;
    private final List<Instruments> sets;
    private final Map<Instruments, QcSheet> sheets = new HashMap<>();
    private Records open = Records.at(new long[0]);
    private long rows;
    private long flagged;
    private long daylight;
    private long flaggedInDaylight;

    QcRun(Site site, Series series, Logbook logbook, Set<String> columns, boolean reported) {
        this.site = site;
        this.series = series;
        this.logbook = logbook;
        control = QualityControl.of(site, series.timing()).withLogbook(logbook);
        sets = Stream.of("", "_ref")
                .map(suffix -> new Instruments(suffix, columns))
                .filter(set -> !set.measured.isEmpty())
                .toList();
        if (sets.isEmpty()) {
            throw new InputException("no file has a ghi, dni or dhi column; if they have other names there, write"
                    + " ghi = \"that name\" under [columns] in the station file");
        }
        if (reported) {
            sets.forEach(set -> sheets.put(set, new QcSheet(set, site, series.zone(), series.timing())));
        }
    }

    List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>();
        for (Instruments set : sets) {
            set.measured.forEach(channel -> columns.add(OutputColumn.of(channel + set.suffix)));
        }
        columns.add(OutputColumn.FLAGS);
        for (Instruments set : sets) {
            Arrays.stream(QualityTest.values())
                    .forEach(test -> columns.add(new OutputColumn.Decimal(set.column(test), 0)));
        }
        return columns;
    }

    /** Takes the next block, and returns the outcomes of the days that it completes. */
    Records accept(Records block, Period wanted) {
        Records all = open.size() == 0 ? block : Records.concat(List.of(open, block));
        int whole = control.wholeDays(all);
        open = all.slice(whole, all.size());
        return check(all.slice(0, whole), wanted);
    }

    Records finish(Period wanted) {
        return check(open, wanted);
    }

    private Records check(Records days, Period wanted) {
        int from = days.firstAtOrAfter(wanted.fromEpochMillis());
        Records values = wanted.clip(days);
        Records block = Records.at(values.epochMillis(), values.flags().clone());
        double[] zenithDeg = {};
        for (Instruments set : sets) {
            QualityResult result = set.check(control, days);
            block = set.tally(result, from, block);
            for (String channel : set.measured) {
                block = block.with(channel + set.suffix, values.column(channel + set.suffix));
            }
            zenithDeg = result.records().column(Columns.ZENITH);
            QcSheet sheet = sheets.get(set);
            if (sheet != null) {
                sheet.add(values, Arrays.copyOfRange(result.failed(), from, from + values.size()));
            }
        }
        for (int row = 0; row < block.size(); row++) {
            int bad = block.flags()[row] == 0 ? 0 : 1;
            flagged += bad;
            daylight += zenithDeg[from + row] < 90 ? 1 : 0;
            flaggedInDaylight += zenithDeg[from + row] < 90 ? bad : 0;
        }
        rows += block.size();
        return block;
    }

    long rows() {
        return rows;
    }

    private String headline() {
        return Console.count(flagged) + " of " + Console.count(rows) + " records are flagged; in daylight, "
                + Console.count(flaggedInDaylight) + " of " + Console.count(daylight) + ".";
    }

    List<String> summary() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        for (Instruments set : sets) {
            lines.add(
                    String.format(Locale.ROOT, "%-28s%11s%11s%16s", set.name(), "passed", "failed", "not applicable"));
            for (QualityTest test : QualityTest.values()) {
                lines.add(String.format(
                        Locale.ROOT,
                        "  %-26s%,11d%,11d%,16d",
                        set.column(test),
                        set.passedCount(test),
                        set.failedCount(test),
                        set.untestedCount(test)));
            }
        }
        return lines;
    }

    Json toJson() {
        Json tests = new Json();
        for (Instruments set : sets) {
            for (QualityTest test : QualityTest.values()) {
                tests.with(
                        set.column(test),
                        new Json()
                                .with("passed", set.passedCount(test))
                                .with("failed", set.failedCount(test))
                                .with("not_applicable", set.untestedCount(test)));
            }
        }
        return new Json()
                .with("rows", rows)
                .with("flagged", flagged)
                .with("daylight_rows", daylight)
                .with("daylight_flagged", flaggedInDaylight)
                .with("tests", tests);
    }

    Report page(@Nullable String stationName) {
        Report report = new Report("Quality control", stationName)
                .answer(headline())
                .figure(
                        "Daylight records that pass",
                        fixed(100 - 100.0 * flaggedInDaylight / daylight, 1) + " %",
                        "of " + Console.count(daylight))
                .figure(
                        "All records that pass",
                        fixed(100 - 100.0 * flagged / rows, 1) + " %",
                        "of " + Console.count(rows));
        for (Instruments set : sets) {
            String prefix = sets.size() > 1 ? set.name() + ": " : "";
            report.section(prefix + "Tests").table(table(set));
            QcSheet sheet = sheets.get(set);
            if (sheet != null) {
                sheet.draw(report, prefix);
            }
        }
        return report.setting("latitude", site.latitudeDeg())
                .setting("longitude", site.longitudeDeg())
                .setting("altitude", site.altitudeM())
                .setting("zone", TimeWords.of(series.zone()))
                .setting("label", Names.of(series.timing().label()))
                .setting("step", TimeWords.of(series.timing().step()))
                .settings(LogbookOptions.describe(logbook));
    }

    private static ReportTable table(Instruments set) {
        ReportTable table =
                new ReportTable("", "Test (flag if it fails)", "Passed", "Failed", "Failed (%)", "Not applicable");
        for (QualityTest test : QualityTest.values()) {
            long passed = set.passedCount(test);
            long failed = set.failedCount(test);
            if (passed + failed > 0) {
                table.row(
                        test.description() + " (" + test.flag().word() + ")",
                        Console.count(passed),
                        Console.count(failed),
                        fixed(100.0 * failed / (passed + failed), 2),
                        Console.count(set.untestedCount(test)));
            }
            if (failed > 0) {
                table.stress();
            }
        }
        return table;
    }
}
