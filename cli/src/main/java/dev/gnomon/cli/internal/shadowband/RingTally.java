package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.report.Figures;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.FlagCounts;
import dev.gnomon.shadowband.RingCorrector;
import dev.gnomon.shadowband.RingModel;
import dev.gnomon.shadowband.RingSetup;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the correction of one ring did. */
final class RingTally {
    private final Band band;
    private final RingSetup setup;
    private final RingModel model;
    private final @Nullable RingCharts charts;
    private final FlagCounts flags = new FlagCounts();
    private final List<LocalDate> slippedDays = new ArrayList<>();
    private int soundDays;
    private double rawSum;
    private double correctedSum;

    RingTally(Band band, RingSetup setup, RingModel model, ZoneId zone, boolean charted) {
        this.band = band;
        this.setup = setup;
        this.model = model;
        charts = charted ? new RingCharts(band, modelName(), zone, setup.timing()) : null;
    }

    /** Takes the results of one solar day. */
    void add(Records day) {
        flags.add(day.flags());
        double[] raw = day.column(Columns.DHI_BAND);
        double[] corrected = day.column(RingCorrector.resultColumn(band.ring()));
        boolean slipped = false;
        boolean sound = false;
        for (int row = 0; row < day.size(); row++) {
            if (Flag.RING_SLIPPED.in(day.flags()[row])) {
                slipped = true;
            } else if (!Flag.NIGHT.in(day.flags()[row]) && raw[row] > 0) {
                sound = true;
                rawSum += raw[row];
                correctedSum += corrected[row];
            }
        }
        soundDays += sound ? 1 : 0;
        if (slipped) {
            slippedDays.add(setup.solarDate(day.epochMillis()[0]));
        }
        if (charts != null) {
            charts.add(day, slipped);
        }
    }

    long rows() {
        return flags.rows();
    }

    void summarise(Console console, String origin) {
        console.say(Rings.about(
                band, "Corrected " + Console.count(rows()) + " records with " + modelName() + " (" + origin + ")."));
        raisedFlags().forEach((word, count) -> console.say(String.format(Locale.ROOT, "  %-24s %,11d", word, count)));
        if (!slippedDays.isEmpty()) {
            console.warn(Rings.about(
                    band, DayList.sentence(slippedDays) + "; do not use the records that are flagged ring_slipped"));
        }
    }

    Json json() {
        return Rings.addTo(new Json().with("name", band.name()), band.ring())
                .with("model", modelName())
                .with("coefficients", model.coefficients())
                .with("flags", raisedFlags())
                .with("slipped_days", slippedDays);
    }

    String answer() {
        return Rings.about(
                band,
                soundDays == 0
                        ? "No day has a reading that can be used."
                        : "The model " + modelName() + " changes the diffuse by "
                                + Figures.signed(100 * (correctedSum / rawSum - 1), 1)
                                + " % on the days with no slip found.");
    }

    void addTo(Report report) {
        report.figure(Rings.about(band, "Mean factor"), Figures.fixed(correctedSum / rawSum, 3), modelName())
                .figure(
                        Rings.about(band, "Days with no slip found"),
                        Console.count(soundDays),
                        "the ring had slipped on " + Console.count(slippedDays.size()) + " others")
                .setting(Rings.about(band, "ring"), Rings.describe(band.ring()))
                .setting(Rings.about(band, "model"), modelName());
        if (charts != null) {
            charts.addTo(report);
        }
        if (!slippedDays.isEmpty()) {
            report.table(DayList.table(slippedDays));
        }
    }

    private String modelName() {
        return Names.of(model.method());
    }

    private Map<String, Long> raisedFlags() {
        Map<String, Long> counts = new LinkedHashMap<>(flags.byWord());
        counts.values().removeIf(count -> count == 0);
        return counts;
    }
}
