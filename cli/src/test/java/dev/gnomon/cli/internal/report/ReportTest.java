package dev.gnomon.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.series.Label;
import dev.gnomon.series.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>&amp;";
    private static final long START = Instant.parse("2020-07-01T00:00:00Z").toEpochMilli();
    private static final Axis GHI = Axis.of("GHI", Axis.W_PER_M2);

    /** The page is left in target/, where CI loads it in a browser. */
    @Test
    void namesStayTextInEveryKindOfChart() throws IOException {
        TimeSeries series = new TimeSeries(ZoneOffset.UTC, Timing.MINUTE_END);
        DayMap means = DayMap.means(ZoneOffset.UTC, Timing.MINUTE_END, GHI);
        DayMap kinds = DayMap.categories(
                ZoneOffset.UTC,
                Timing.MINUTE_END,
                List.of(new DayMap.Category("Night", Colour.SILVER), new DayMap.Category(MARKUP, Colour.RED)));
        Grid sunPath = Grid.sunPath(-34, GHI);
        Grid density = Grid.density(GHI.range(0, 1000), GHI.range(0, 1000));
        SplittableRandom random = new SplittableRandom(1);
        for (int minute = 1; minute <= 20 * 1440; minute++) {
            double ghi = Math.max(0, -900 * Math.cos(minute * Math.PI / 720));
            series.add(START + minute * 60_000L, ghi);
            means.add(START + minute * 60_000L, ghi);
            kinds.add(START + minute * 60_000L, Math.signum(ghi));
            sunPath.add((540 - minute / 4.0 % 360) % 360, ghi / 20 + minute / 1440.0, ghi);
            density.add(ghi, ghi + 30 * random.nextGaussian());
        }
        double[] x = {1, 100, 200, 365};
        double[] y = {1, -2, 3, 2};
        Axis names = Axis.categories(MARKUP, List.of(MARKUP, "b", "c", "d"));
        String html = new Report(MARKUP, MARKUP)
                .setting(MARKUP, MARKUP)
                .section(MARKUP)
                .text(MARKUP)
                .table(new ReportTable(MARKUP, MARKUP, "n").row(MARKUP, "1.5").stress())
                .charts(Chart.overTime(MARKUP, GHI).series(MARKUP, series).caption(MARKUP))
                .charts(means.chart("Means"), kinds.chart("Kinds"))
                .charts(sunPath.chart("Sun path"), density.chart("Density").diagonal())
                .charts(
                        Chart.of("Bars", names, GHI).bars("a", y).bars("b", y).limit("Limit", -1, 1),
                        Chart.of("Boxes", Axis.months("Month"), GHI).boxes("a", List.of(y, new double[0], y)),
                        Chart.of("Lines", Axis.dayOfYear(), GHI)
                                .band("Band", x, new double[4], y)
                                .line("Line", x, y)
                                .points("Points", x, y)
                                .mark("Mark", 150))
                .charts(
                        Chart.of("Logarithmic", GHI.log(), GHI.log()).line("", x, x),
                        Chart.of("Backward", GHI, GHI).line("", y, x).dashed(),
                        Chart.overTime("Empty", GHI).series("", TimeSeries.daily(ZoneOffset.UTC, Timing.MINUTE_END)))
                .warning(MARKUP)
                .figure(MARKUP, MARKUP, MARKUP)
                .answer(MARKUP)
                .html();
        Files.writeString(Path.of("target/every-chart.html"), html);

        assertThat(html).doesNotContain("<img").containsOnlyOnce("</script>").contains("Leon Sorokin");
        assertThat(html)
                .containsSubsequence("<p class=answer>", "class=warnings", "<figure", "Settings", "Made by Gnomon");
    }

    @Test
    void tenYearsOfNoiseFitInThreeMegabytes() {
        Timing timing = new Timing(Duration.ofMinutes(10), Label.END);
        DayMap map = DayMap.means(ZoneOffset.UTC, timing, GHI.range(0, 1000));
        TimeSeries series = new TimeSeries(ZoneOffset.UTC, timing);
        SplittableRandom random = new SplittableRandom(2);
        for (long step = 1; step <= 3653 * 144; step++) {
            map.add(START + step * 600_000, random.nextDouble(1000));
            series.add(START + step * 600_000, random.nextDouble(1000));
        }
        Report report = new Report("Noise", null);
        for (int i = 0; i < 5; i++) {
            report.charts(map.chart("Map"), Chart.overTime("Series", GHI).series("Noise", series));
        }

        assertThat(parse(series.spec(1)).get("dx").getAsDouble()).isEqualTo(3600);
        assertThat(report.html().getBytes(UTF_8).length).isBetween(1_000_000, 3_000_000);
    }

    @Test
    void aRecordLiesInTheMiddleOfItsIntervalInStandardTime() {
        Timing hourEnd = new Timing(Duration.ofHours(1), Label.END);
        DayMap map = DayMap.means(ZoneId.of("Europe/Berlin"), hourEnd, GHI.range(0, 1));
        map.add(Instant.parse("2020-07-01T23:00:00Z").toEpochMilli(), 0);

        JsonObject layer =
                parse(map.chart("").spec(1)).getAsJsonArray("layers").get(0).getAsJsonObject();
        assertThat(layer.get("zone").getAsString()).isEqualTo("UTC+01:00");
        assertThat(layer.get("x0").getAsLong()).isEqualTo(START / 1000);
        assertThat(layer.getAsJsonObject("paint").get("cells").getAsString()).isEqualTo(" ".repeat(23) + "#");
    }

    @Property(seed = "1", tries = 200)
    void wideningLosesNoRecordInAnyOrder(
            @ForAll @Size(min = 1, max = 60) List<@LongRange(min = -4_000_000, max = 4_000_000) Long> minutes) {
        TimeBins bins = new TimeBins(ZoneOffset.UTC, Bins.Pool.COUNT, 60_000, 1, 50);
        minutes.forEach(minute -> bins.add(minute * 60_000, 1));

        for (TimeBins shown : List.of(bins, bins.coarsened(4))) {
            double[] expected = new double[shown.cells().length];
            JsonObject spec = parse(shown.spec());
            for (long minute : minutes) {
                expected[
                        (int) ((minute * 60 - spec.get("x0").getAsLong())
                                / spec.get("dx").getAsLong())]++;
            }
            Arrays.setAll(expected, i -> expected[i] == 0 ? Double.NaN : expected[i]);
            assertThat(shown.cells()).hasSizeLessThanOrEqualTo(50).isEqualTo(expected);
        }
    }

    @Test
    void figuresHaveNoNegativeZero() {
        assertThat(List.of(Figures.signed(-0.01, 1), Figures.signed(1234.56, 1), Figures.fixed(Double.NaN, 1)))
                .containsExactly("0.0", "+1,234.6", "–");
    }

    private static JsonObject parse(Json json) {
        return JsonParser.parseString(json.toString()).getAsJsonObject();
    }
}
