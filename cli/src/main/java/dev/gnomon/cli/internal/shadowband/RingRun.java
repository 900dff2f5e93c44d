package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Gnomon;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.report.Report;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.datasets.internal.write.SeriesWriter;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.Period;
import dev.gnomon.shadowband.RingCorrector;
import dev.gnomon.shadowband.RingModel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** One pass that corrects every ring of a station into one file. */
final class RingRun {
    private record Lane(Band band, RingCorrector corrector, Deque<Records> days, RingTally tally) {}

    private final RingData data;
    private final Series series;
    private final Period period;
    private final List<Lane> lanes = new ArrayList<>();

    RingRun(RingData data, Series series, Map<Band, RingModel> models, boolean charted) {
        this.data = data;
        this.series = series;
        period = data.options().period(series.zone());
        models.forEach((band, model) -> {
            Deque<Records> days = new ArrayDeque<>();
            lanes.add(new Lane(
                    band,
                    new RingCorrector(data.setup(band, series), model, days::add),
                    days,
                    new RingTally(band, data.setup(band, series), model, series.zone(), charted)));
        });
    }

    RingRun write(Path output, boolean diagnostics, Workers workers) {
        // Whether a ring has slipped is judged on the whole solar day, which may reach beyond the period.
        Period context = period.widen(Duration.ofDays(2));
        try (SeriesWriter writer = SeriesWriter.create(output, series.zone(), columns(diagnostics), workers)) {
            series.forEach(block -> {
                Records near = context.clip(block);
                lanes.forEach(lane -> lane.corrector.accept(data.rings().view(lane.band, near)));
                drain(writer);
            });
            lanes.forEach(lane -> lane.corrector.finish());
            drain(writer);
            if (lanes.get(0).tally.rows() == 0) {
                throw new InputException("no record lies between --from and --to; widen the period");
            }
            writer.commit();
        }
        return this;
    }

    /** The correctors have seen the same stamps, so their days come in step. */
    private void drain(SeriesWriter writer) {
        while (!lanes.get(0).days.isEmpty()) {
            List<Records> results = lanes.stream()
                    .map(lane -> period.clip(lane.days.removeFirst()))
                    .toList();
            Records joined = Records.at(results.get(0).epochMillis());
            for (int i = 0; i < lanes.size(); i++) {
                lanes.get(i).tally.add(results.get(i));
                joined = join(joined, lanes.get(i).band, results.get(i));
            }
            writer.write(joined);
        }
    }

    private Records join(Records others, Band band, Records result) {
        long[] flags = others.flags();
        Arrays.setAll(flags, row -> flags[row] | result.flags()[row]);
        Records joined = others.with(Columns.ZENITH, result.column(Columns.ZENITH))
                .with(
                        nameOf(Flag.RING_SLIPPED.word(), band),
                        Arrays.stream(result.flags())
                                .mapToDouble(bits -> Flag.RING_SLIPPED.in(bits) ? 1 : 0)
                                .toArray());
        for (String name : result.names()) {
            joined = joined.with(nameOf(name, band), result.column(name));
        }
        return joined;
    }

    private String nameOf(String column, Band band) {
        return lanes.size() == 1 ? column : column + "_" + band.name();
    }

    private List<OutputColumn> columns(boolean diagnostics) {
        List<OutputColumn> columns = new ArrayList<>();
        lanes.forEach(lane -> columns.add(column(RingCorrector.resultColumn(lane.band.ring()), 2, lane)));
        columns.add(OutputColumn.FLAGS);
        if (lanes.size() > 1) {
            lanes.forEach(lane -> columns.add(column(Flag.RING_SLIPPED.word(), 0, lane)));
        }
        if (diagnostics) {
            for (Lane lane : lanes) {
                columns.add(column(Columns.DHI_BAND, 2, lane));
                columns.add(column(Columns.FACTOR_DHI, 5, lane));
                columns.add(column(Columns.FACTOR_GEOMETRIC, 5, lane));
            }
            columns.add(OutputColumn.of(Columns.ZENITH));
        }
        return columns;
    }

    private OutputColumn column(String name, int decimals, Lane lane) {
        return new OutputColumn.Decimal(nameOf(name, lane.band), decimals);
    }

    void summarise(Console console, String origin) {
        lanes.forEach(lane -> lane.tally.summarise(console, origin));
    }

    Json json(List<String> warnings) {
        return new Json()
                .with("format_version", 1)
                .with("version", Gnomon.version())
                .with("settings", data.settings(series))
                .with("rows", lanes.get(0).tally.rows())
                .with("rings", lanes.stream().map(lane -> lane.tally.json()).toList())
                .with("warnings", warnings)
                .with(
                        "inputs",
                        data.data().archive().files().stream()
                                .map(file -> file.source().name())
                                .toList());
    }

    Report report() {
        Report report = new Report("Shade-ring correction", data.stationName())
                .answer(String.join(
                        " ", lanes.stream().map(lane -> lane.tally.answer()).toList()));
        lanes.forEach(lane -> lane.tally.addTo(report));
        return report.settings(data.settings(series));
    }
}
