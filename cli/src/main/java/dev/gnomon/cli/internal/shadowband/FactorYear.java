package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Figures;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.datasets.internal.write.CsvText;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A ring's geometric factor on each day of a year. */
final class FactorYear {
    private static final String[] HEADINGS = "Day Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ", -1);

    private record Day(LocalDate date, double declinationDeg, double factor) {}

    private final Year year;
    private final List<Day> days = new ArrayList<>();

    FactorYear(Year year, double longitudeDeg, DoubleUnaryOperator factorAtDeclination) {
        this.year = year;
        for (int day = 1; day <= year.length(); day++) {
            double declinationDeg = noonDeclinationDeg(year.atDay(day), longitudeDeg);
            days.add(new Day(year.atDay(day), declinationDeg, factorAtDeclination.applyAsDouble(declinationDeg)));
        }
    }

    static double noonDeclinationDeg(LocalDate date, double longitudeDeg) {
        Site site = new Site(0, longitudeDeg, 0);
        return Sun.position(date.atTime(12, 0).toInstant(ZoneOffset.UTC).minusMillis(site.solarOffsetMillis()), site)
                .declinationDeg();
    }

    static double meanAlbedo(Climate climate) {
        double mean = climate.months().stream()
                .mapToDouble(Climate.Normals::albedo)
                .average()
                .orElseThrow();
        return Math.rint(mean * 1e6) / 1e6;
    }

    String csv() {
        StringBuilder text = new StringBuilder("date,declination,factor\n");
        days.forEach(day -> text.append(
                day.date + "," + CsvText.number(day.declinationDeg, 5) + "," + CsvText.number(day.factor, 7) + "\n"));
        return text.toString();
    }

    List<Json> json() {
        return days.stream()
                .map(day -> new Json()
                        .with("date", day.date)
                        .with("declination", day.declinationDeg)
                        .with("factor", day.factor))
                .toList();
    }

    /** Returns the days down and the months across, as a ring's manual has them. */
    String grid() {
        StringBuilder text = new StringBuilder();
        for (int day = 0; day <= 31; day++) {
            Object[] cells = day == 0 ? HEADINGS : row(day);
            text.append(String.format(Locale.ROOT, "%3s" + "%7s".repeat(12), cells)
                            .stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }

    private String[] row(int dayOfMonth) {
        String[] cells = new String[13];
        cells[0] = Integer.toString(dayOfMonth);
        for (int month = 1; month <= 12; month++) {
            YearMonth in = year.atMonth(month);
            cells[month] = in.isValidDay(dayOfMonth)
                    ? Figures.fixed(days.get(in.atDay(dayOfMonth).getDayOfYear() - 1).factor, 3)
                    : "";
        }
        return cells;
    }

    Chart chart(String title) {
        return Chart.of(title, Axis.dayOfYear(), Axis.of("Factor", Axis.RATIO))
                .line(
                        "Geometric factor",
                        IntStream.rangeClosed(1, days.size()).asDoubleStream().toArray(),
                        days.stream().mapToDouble(Day::factor).toArray());
    }

    Report report(@Nullable String stationName, String ring) {
        Day least = days.stream().min(Comparator.comparingDouble(Day::factor)).orElseThrow();
        Day most = days.stream().max(Comparator.comparingDouble(Day::factor)).orElseThrow();
        ReportTable table = new ReportTable("Factor on each day of " + year, HEADINGS);
        IntStream.rangeClosed(1, 31).forEach(day -> table.row(row(day)));
        return new Report("Shade-ring factor", stationName)
                .answer("Multiply the reading by " + Figures.fixed(least.factor, 3) + " to "
                        + Figures.fixed(most.factor, 3) + ", according to the day.")
                .figure("Least factor", Figures.fixed(least.factor, 3), "on " + least.date)
                .figure("Greatest factor", Figures.fixed(most.factor, 3), "on " + most.date)
                .section("Through the year")
                .text(ring + ".")
                .charts(chart("Geometric factor")
                        .caption("For an evenly bright sky. A real sky is brighter near the sun, so the ring hides"
                                + " a few per cent more on bright days."))
                .table(table);
    }
}
