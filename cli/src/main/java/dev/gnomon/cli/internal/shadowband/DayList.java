package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.report.ReportTable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells on which days a ring had slipped. The days come in order. */
final class DayList {
    private static final int MOST_IN_SENTENCE = 3;

    private DayList() {}

    static String sentence(List<LocalDate> days) {
        return "the ring had slipped off the sun on " + Console.count(days.size())
                + (days.size() == 1 ? " day (" : " days (")
                + days.stream().limit(MOST_IN_SENTENCE).map(LocalDate::toString).collect(Collectors.joining(", "))
                + (days.size() > MOST_IN_SENTENCE ? ", ...)" : ")");
    }

    static ReportTable table(List<LocalDate> days) {
        ReportTable table = new ReportTable("Days on which the ring had slipped", "Month", "Count", "Days");
        days.stream()
                .collect(Collectors.groupingBy(
                        YearMonth::from,
                        TreeMap::new,
                        Collectors.mapping(LocalDate::getDayOfMonth, Collectors.toList())))
                .forEach((month, own) -> table.row(month.toString(), Console.count(own.size()), spans(own)));
        return table;
    }

    private static String spans(List<Integer> days) {
        StringJoiner spans = new StringJoiner(", ");
        int first = 0;
        for (int last = 0; last < days.size(); last++) {
            if (last + 1 == days.size() || days.get(last + 1) - days.get(last) > 1) {
                spans.add(days.get(first) + (first == last ? "" : "–" + days.get(last)));
                first = last + 1;
            }
        }
        return spans.toString();
    }
}
