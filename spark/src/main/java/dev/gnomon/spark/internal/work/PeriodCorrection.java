package dev.gnomon.spark.internal.work;

import dev.gnomon.InputException;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Period;
import dev.gnomon.spark.internal.lake.Lake;
import dev.gnomon.spark.internal.lake.StationSetup;
import dev.gnomon.spark.internal.work.Shuffle.Group;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** One period of one station, streamed through a corrector on its task's thread. */
public final class PeriodCorrection {
    private final Group<Piece> pieces;
    private final Piece.Findings findings;
    private final Periods periods;
    private final CorrectionSettings settings;

    /** Reads each station and shuffles its readings into periods. */
    public static JavaRDD<Group<Piece>> split(JavaRDD<StationInput> stations, Plan plan, Lake lake) {
        return Shuffle.groups(stations.flatMapToPair(input -> StationReading.read(input, plan, lake)), plan.tasks());
    }

    /**
     * Prepares a group that {@link #split} made.
     *
     * @throws InputException if the station could not be read, or its settings cannot be used
     */
    public PeriodCorrection(Group<Piece> pieces, Plan plan, Lake lake) {
        this.pieces = pieces;
        Piece first = pieces.values().next();
        if (first instanceof Piece.Fault fault) {
            throw new InputException(fault.message());
        }
        findings = (Piece.Findings) first;
        periods = findings.periods(plan.monthsPerPeriod());
        Station.Place place =
                new Station.Place(null, findings.latitudeDeg(), findings.longitudeDeg(), findings.altitudeM());
        Timing timing = new Timing(findings.step(), findings.label());
        CorrectionSettings chosen = StationSetup.use(
                lake,
                plan.stationsFolder(),
                pieces.station(),
                plan.method(),
                setup -> setup.settings(place, timing, findings.zone()));
        settings = plan.kernel() == null ? chosen : chosen.withKernel(plan.kernel());
    }

    /** Returns the period's first month, in station time. */
    public YearMonth firstMonth() {
        return periods.firstMonth(pieces.period());
    }

    /** Returns what reading found. */
    public Piece.Findings findings() {
        return findings;
    }

    /** Returns the settings in use. */
    public CorrectionSettings settings() {
        return settings;
    }

    /** Returns the period's results a day at a time, without those of its margins. It can be called once. */
    public Iterator<Records> days() {
        Period wanted = periods.stamps(pieces.period());
        Period context = periods.context(pieces.period());
        List<Records> done = new ArrayList<>();
        Corrector corrector = new Corrector(settings, Runnable::run, day -> done.add(wanted.clip(day)));
        return new Pull<>(sink -> {
            boolean more = pieces.values().hasNext();
            if (more) {
                corrector.accept(context.clip(((Piece.Readings) pieces.values().next()).unpack()));
            } else {
                corrector.finish();
            }
            done.stream().filter(day -> day.size() > 0).forEach(sink);
            done.clear();
            return more;
        });
    }
}
