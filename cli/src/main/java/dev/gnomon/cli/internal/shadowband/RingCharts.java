package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.cli.internal.report.Axis;
import dev.gnomon.cli.internal.report.Chart;
import dev.gnomon.cli.internal.report.Colour;
import dev.gnomon.cli.internal.report.DayMap;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.cli.internal.report.TimeSeries;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.shadowband.RingCorrector;
import java.time.ZoneId;
import java.util.List;

/** The charts of one ring's correction, gathered as the results stream by. */
final class RingCharts {
    private static final List<DayMap.Category> STATES = List.of(
            new DayMap.Category("Night", Colour.SILVER),
            new DayMap.Category("Corrected", Colour.SKY),
            new DayMap.Category("Geometric factor only", Colour.YELLOW),
            new DayMap.Category("Ring slipped", Colour.RED),
            new DayMap.Category("No reading", Colour.BLACK));

    private final Band band;
    private final String modelName;
    private final TimeSeries raw;
    private final TimeSeries corrected;
    private final TimeSeries factor;
    private final TimeSeries geometric;
    private final DayMap states;

    RingCharts(Band band, String modelName, ZoneId zone, Timing timing) {
        this.band = band;
        this.modelName = modelName;
        raw = new TimeSeries(zone, timing);
        corrected = new TimeSeries(zone, timing);
        factor = TimeSeries.daily(zone, timing);
        geometric = TimeSeries.daily(zone, timing);
        states = DayMap.categories(zone, timing, STATES);
    }

    void add(Records day, boolean slipped) {
        long[] stamps = day.epochMillis();
        double[] values = day.column(RingCorrector.resultColumn(band.ring()));
        double[] factors = day.column(Columns.FACTOR_DHI);
        raw.add(stamps, day.column(Columns.DHI_BAND));
        geometric.add(stamps, day.column(Columns.FACTOR_GEOMETRIC));
        for (int row = 0; row < day.size(); row++) {
            long flags = day.flags()[row];
            states.add(stamps[row], state(flags));
            if (!slipped) {
                corrected.add(stamps[row], values[row]);
                factor.add(stamps[row], Flag.NIGHT.in(flags) ? Double.NaN : factors[row]);
            }
        }
    }

    /** Returns a position in {@link #STATES}. */
    private static int state(long flags) {
        if (Flag.NIGHT.in(flags)) {
            return 0;
        }
        if (Flag.DHI_MISSING.in(flags) || Flag.DHI_NOT_POSITIVE.in(flags)) {
            return 4;
        }
        if (Flag.RING_SLIPPED.in(flags)) {
            return 3;
        }
        return Flag.RING_FALLBACK.in(flags) ? 2 : 1;
    }

    void addTo(Report report) {
        Chart factors = Chart.overTime("Daily mean factor", Axis.of("Factor", Axis.RATIO))
                .series("geometric", geometric);
        if (!modelName.equals("geometric")) {
            factors.series(modelName, factor)
                    .caption("The model's line leaves out the days on which the ring had slipped.");
        }
        report.section(Rings.about(band, "The factor through the year"))
                .charts(factors)
                .section(Rings.about(band, "Raw and corrected"))
                .charts(Chart.overTime("Diffuse irradiance", Axis.of("Diffuse", Axis.W_PER_M2))
                        .series("Raw", raw)
                        .colour(Colour.GREY)
                        .series("Corrected", corrected)
                        .colour(Colour.BLUE)
                        .caption("Days on which the ring had slipped show the raw reading alone."))
                .section(Rings.about(band, "State of the records"))
                .charts(states.chart("By day and hour"));
    }
}
