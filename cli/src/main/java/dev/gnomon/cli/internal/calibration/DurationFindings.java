package dev.gnomon.cli.internal.calibration;

import dev.gnomon.calibration.DurationAdvice;
import dev.gnomon.calibration.DurationStudy;
import dev.gnomon.calibration.Spread;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A duration study's answers by starting month, or with no study the published ones, as tables and as JSON. */
record DurationFindings(
        @Nullable DurationStudy study, List<Integer> durations, List<Double> limitsPercent, DurationAdvice advice) {
    /** A table whose first row is its headings. */
    record Sheet(String title, List<List<String>> rows, String note) {}

    List<Sheet> tables() {
        if (study == null) {
            List<List<String>> rows = new ArrayList<>(List.of(headings("Limit")));
            advice.limitsPercent()
                    .forEach(limit -> rows.add(row(percent(limit), month -> days(advice.leastDays(month, limit)))));
            return List.of(new Sheet(
                    "Days needed at Almería to keep the DNI within a limit, for " + Names.of(advice.method())
                            + " (Jessen et al. 2015)",
                    rows,
                    "A dash: 120 days were not enough. " + advice.exceptions()
                            + " Another climate has other seasons."));
        }
        String channel = study.channels().get(0);
        List<List<String>> needed = new ArrayList<>(List.of(headings("Limit")));
        for (double limit : limitsPercent) {
            needed.add(row(
                    percent(limit),
                    month -> isStudied(study, month) ? days(study.leastDays(channel, durations, month, limit)) : ""));
        }
        List<Sheet> tables = new ArrayList<>(List.of(new Sheet(
                "Days needed to keep the " + Certificate.label(channel) + " within a limit, by starting month",
                needed,
                "A dash: no duration that the series holds was enough. A blank: no window starts in that month.")));
        study.channels().forEach(each -> tables.add(reaches(study, each)));
        return tables;
    }

    private Sheet reaches(DurationStudy known, String channel) {
        List<List<String>> rows = new ArrayList<>(List.of(headings("Days")));
        for (int duration : durations) {
            rows.add(row(
                    String.valueOf(duration),
                    month -> known.spread(channel, duration, month)
                            .map(spread -> String.format(Locale.ROOT, "%.2f", spread.reachPercent()))
                            .orElse("")));
        }
        return new Sheet(
                "How far the " + Certificate.label(channel) + "'s whiskers reach from the long-term result, in %",
                rows,
                "");
    }

    private boolean isStudied(DurationStudy known, Month month) {
        return durations.stream()
                .anyMatch(duration ->
                        known.spread(known.channels().get(0), duration, month).isPresent());
    }

    String toText() {
        StringBuilder text = new StringBuilder();
        for (Sheet table : tables()) {
            text.append(text.isEmpty() ? "" : "\n").append(table.title).append('\n');
            for (List<String> row : table.rows) {
                StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "  %-8s", row.get(0)));
                row.stream().skip(1).forEach(cell -> line.append(String.format(Locale.ROOT, "%6s", cell)));
                text.append(line.toString().stripTrailing()).append('\n');
            }
            text.append(table.note.isEmpty() ? "" : table.note + "\n");
        }
        return text.toString();
    }

    Json toJson() {
        Json json = new Json()
                .with("source", study == null ? "Jessen et al. 2015" : "series")
                .with(
                        "method",
                        Names.of(
                                study == null
                                        ? advice.method()
                                        : study.calibration().method()));
        if (study == null) {
            return json.with(
                    "least_days",
                    advice.limitsPercent().stream()
                            .map(limit -> leastDays(limit, month -> advice.leastDays(month, limit)))
                            .toList());
        }
        DurationStudy known = study;
        Json spreads = new Json();
        known.channels().forEach(channel -> spreads.with(channel, spreads(known, channel)));
        String channel = known.channels().get(0);
        return json.with("days", known.days())
                .with("channel", channel)
                .with(
                        "least_days",
                        limitsPercent.stream()
                                .map(limit ->
                                        leastDays(limit, month -> known.leastDays(channel, durations, month, limit)))
                                .toList())
                .with("spreads", spreads);
    }

    private List<Json> spreads(DurationStudy known, String channel) {
        List<Json> boxes = new ArrayList<>();
        for (int duration : durations) {
            known.spread(channel, duration).ifPresent(spread -> boxes.add(box(duration, null, spread)));
            for (Month month : Month.values()) {
                known.spread(channel, duration, month)
                        .ifPresent(spread -> boxes.add(box(duration, month.getValue(), spread)));
            }
        }
        return boxes;
    }

    private static Json box(int duration, @Nullable Integer month, Spread spread) {
        return new Json()
                .with("days", duration)
                .with("month", month)
                .with("n", spread.box().n())
                .with("mean", spread.box().mean())
                .with("min", spread.box().min())
                .with("lower_whisker", spread.lowerWhisker())
                .with("p25", spread.box().p25())
                .with("median", spread.box().median())
                .with("p75", spread.box().p75())
                .with("upper_whisker", spread.upperWhisker())
                .with("max", spread.box().max());
    }

    private static Json leastDays(double limit, Function<Month, OptionalInt> days) {
        List<@Nullable Integer> months = new ArrayList<>();
        for (Month month : Month.values()) {
            OptionalInt least = days.apply(month);
            months.add(least.isPresent() ? least.getAsInt() : null);
        }
        return new Json().with("limit_percent", limit).with("by_month", months);
    }

    private static List<String> headings(String first) {
        return row(first, month -> month.getDisplayName(TextStyle.SHORT, Locale.ROOT));
    }

    private static List<String> row(String first, Function<Month, String> cell) {
        return Stream.concat(Stream.of(first), Arrays.stream(Month.values()).map(cell))
                .toList();
    }

    private static String days(OptionalInt days) {
        return days.isPresent() ? String.valueOf(days.getAsInt()) : "-";
    }

    private static String percent(double limit) {
        return Check.plain(limit) + " %";
    }
}
