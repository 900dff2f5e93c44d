package dev.gnomon.spark.internal.work;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.calibration.CorrectionWarnings;
import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.lake.StationSetup;
import dev.gnomon.spark.internal.work.Shuffle.Slot;
import dev.gnomon.sun.Site;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import scala.Tuple2;

/**
 * Reads a station's whole archive as the command line does, then deals its blocks to the periods that need them. The
 * step, the order of the files and the winner among repeated stamps are properties of the whole, so one task reads it.
 */
final class StationReading implements Pull.Producer<Tuple2<Slot, Piece>> {
    private static final int MOST_ROWS_PER_BLOCK = 8192;

    private final String station;
    private final Spool spool;
    private final List<Parked> blocks;
    private final Piece.Findings findings;
    private final Periods periods;
    private final Set<Integer> wanted = new TreeSet<>();
    private int dealt;

    private record Parked(long firstEpochMillis, long lastEpochMillis, List<String> names, Spool.Ticket ticket) {}

    private StationReading(String station, Plan plan, Spool spool, List<Parked> blocks, Piece.Findings findings) {
        this.station = station;
        this.spool = spool;
        this.blocks = blocks;
        this.findings = findings;
        periods = findings.periods(plan.monthsPerPeriod());
        for (Parked block : blocks) {
            periods.filledBy(block.firstEpochMillis(), block.lastEpochMillis())
                    .filter(number -> plan.wantsYear(periods.firstMonth(number).getYear()))
                    .forEach(wanted::add);
        }
    }

    /** Nothing is handed on before the last file is read, since a pass may fail or start again. */
    static Iterator<Tuple2<Slot, Piece>> read(StationInput input, Plan plan, Lake lake) {
        Spool spool = new Spool();
        try (input) {
            return new Pull<>(StationSetup.use(
                    lake,
                    plan.stationsFolder(),
                    input.station(),
                    plan.method(),
                    setup -> read(input, plan, setup, spool)));
        } catch (RuntimeException e) {
            spool.close();
            Piece fault = new Piece.Fault(Faults.describe(e));
            return List.of(new Tuple2<>(Slot.of(input.station(), 0, 0), fault)).iterator();
        }
    }

    private static StationReading read(StationInput input, Plan plan, StationSetup setup, Spool spool) {
        Archive archive = setup.open(input.sources(setup));
        Site site = setup.requireSite(archive);
        try (Workers workers = new Workers(1)) {
            return archive.read(workers, series -> {
                List<Parked> blocks = new ArrayList<>();
                series.forEach(block -> park(block, spool, blocks));
                if (blocks.isEmpty()) {
                    throw new InputException("no row has a usable stamp; see what gnomon inspect makes of the files");
                }
                Piece.Findings findings = Piece.Findings.of(
                        site,
                        series.zone(),
                        series.timing(),
                        setup.calibrations(),
                        series.log().notes(),
                        warnings(setup, archive, series, blocks));
                return new StationReading(input.station(), plan, spool, blocks, findings);
            });
        }
    }

    private static void park(Records records, Spool spool, List<Parked> blocks) {
        for (int from = 0; from < records.size(); from += MOST_ROWS_PER_BLOCK) {
            int to = Math.min(from + MOST_ROWS_PER_BLOCK, records.size());
            Piece.Readings readings = Piece.Readings.of(records.slice(from, to));
            blocks.add(new Parked(
                    records.epochMillis()[from],
                    records.epochMillis()[to - 1],
                    readings.names(),
                    spool.put(readings.packed())));
        }
    }

    private static List<String> warnings(StationSetup setup, Archive archive, Series series, List<Parked> blocks) {
        List<String> warnings = new ArrayList<>(setup.warnings());
        if (archive.station().place().altitudeM() == null) {
            warnings.add("no altitude is given, so sea level is assumed; set altitude under [site]");
        }
        warnings.addAll(series.log().warningsAndTroubles());
        warnings.addAll(CorrectionWarnings.ofReadings(
                archive,
                blocks.get(0).firstEpochMillis(),
                blocks.get(blocks.size() - 1).lastEpochMillis()));
        return warnings;
    }

    @Override
    public boolean step(Consumer<Tuple2<Slot, Piece>> sink) {
        if (dealt == blocks.size()) {
            wanted.forEach(number -> sink.accept(new Tuple2<>(new Slot(station, number, Long.MIN_VALUE, 0), findings)));
            spool.close();
            return false;
        }
        Parked block = blocks.get(dealt++);
        periods.needing(block.firstEpochMillis(), block.lastEpochMillis())
                .filter(wanted::contains)
                .forEach(number -> sink.accept(new Tuple2<>(
                        new Slot(station, number, block.firstEpochMillis(), 0),
                        new Piece.Readings(block.names(), spool.get(block.ticket())))));
        return true;
    }
}
