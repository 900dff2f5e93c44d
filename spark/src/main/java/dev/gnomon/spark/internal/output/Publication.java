package dev.gnomon.spark.internal.output;

import dev.gnomon.internal.Names;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.FlagCounts;
import dev.gnomon.spark.internal.work.Faults;
import dev.gnomon.spark.internal.work.PeriodCorrection;
import dev.gnomon.spark.internal.work.Piece;
import dev.gnomon.spark.internal.work.Plan;
import dev.gnomon.spark.internal.work.Shuffle;
import dev.gnomon.spark.internal.work.Shuffle.Group;
import dev.gnomon.spark.internal.work.Shuffle.Slot;
import java.io.IOException;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * One run's writing. Each attempt at a period writes a staged file of its own. Once every period of a station has
 * succeeded, a task moves the files of the attempts that Spark accepted into place. So a lost executor leaves nothing
 * in the tables, and a station that fails keeps its earlier results.
 */
public final class Publication implements Serializable {
    private static final long serialVersionUID = 1;

    private final OutputFolder output;
    private final Plan plan;
    private final Instant started = Instant.now();
    private final String runName = UUID.randomUUID().toString();

    /** Prepares a run. */
    public Publication(OutputFolder output, Plan plan) {
        this.output = output;
        this.plan = plan;
    }

    /** Corrects and writes all periods. */
    public Totals run(JavaRDD<Group<Piece>> periods) throws IOException {
        try {
            return Shuffle.groups(periods.flatMapToPair(this::stage), plan.tasks())
                    .map(this::publish)
                    .fold(new Totals(), Totals::add);
        } finally {
            output.remove(output.staging(runName));
        }
    }

    private Iterator<Tuple2<Slot, Outcome>> stage(Group<Piece> pieces) throws IOException {
        Outcome outcome;
        try {
            outcome = write(new PeriodCorrection(pieces, plan, output.lake()));
        } catch (RuntimeException e) {
            outcome = new Outcome.Failed(Faults.describe(e));
        }
        return outcome == null
                ? Collections.emptyIterator()
                : List.of(new Tuple2<>(Slot.of(pieces.station(), pieces.period(), 0), outcome))
                        .iterator();
    }

    /** Returns null for a period with no results. */
    private @Nullable Outcome write(PeriodCorrection correction) throws IOException {
        Iterator<Records> days = correction.days();
        if (!days.hasNext()) {
            return null;
        }
        LakeFile staged = newStagedFile();
        FlagCounts flags = new FlagCounts();
        try (ResultFile file =
                new ResultFile(staged, output.lake().configuration(), ResultColumns.of(plan.diagnostics()))) {
            while (days.hasNext()) {
                Records day = days.next();
                flags.add(day.flags());
                file.write(day);
            }
        }
        return new Outcome.Written(
                correction.firstMonth(),
                staged.path(),
                flags.rows(),
                flags.byWord(),
                Names.of(correction.settings().method()),
                Names.of(correction.settings().kernel()),
                correction.findings());
    }

    private Totals publish(Group<Outcome> outcomes) throws IOException {
        String station = outcomes.station();
        Path failure = output.partition(OutputFolder.SUMMARY, station, null);
        List<Outcome.Written> periods = new ArrayList<>();
        while (outcomes.values().hasNext()) {
            Outcome outcome = outcomes.values().next();
            if (outcome instanceof Outcome.Failed failed) {
                LakeFile summary = newStagedFile();
                SummaryFile.writeFailure(summary, started, failed.message());
                output.clear(failure, Set.of(summaryName()));
                output.fill(failure, Map.of(summaryName(), summary.path()));
                return Totals.ofFailure(station, failed.message());
            }
            periods.add((Outcome.Written) outcome);
        }
        Map<Integer, List<Outcome.Written>> years = periods.stream()
                .collect(Collectors.groupingBy(
                        period -> period.firstMonth().getYear(), TreeMap::new, Collectors.toList()));
        for (Map.Entry<Integer, List<Outcome.Written>> year : years.entrySet()) {
            replaceYear(station, year.getKey(), year.getValue());
        }
        output.remove(failure);
        return Totals.ofStation(periods);
    }

    /** The summary goes first and comes back last, so that a year which has one is whole. */
    private void replaceYear(String station, int year, List<Outcome.Written> periods) throws IOException {
        LakeFile summary = newStagedFile();
        SummaryFile.writeYear(summary, started, periods);
        Map<String, Path> parts = new HashMap<>();
        for (Outcome.Written period : periods) {
            int month = period.firstMonth().getMonthValue();
            parts.put(String.format(Locale.ROOT, "part-%02d-%s.parquet", month, runName), period.staged());
        }
        Path summaryFolder = output.partition(OutputFolder.SUMMARY, station, year);
        Path resultFolder = output.partition(OutputFolder.CORRECTED, station, year);
        output.clear(summaryFolder, Set.of(summaryName()));
        output.clear(resultFolder, parts.keySet());
        output.fill(resultFolder, parts);
        output.fill(summaryFolder, Map.of(summaryName(), summary.path()));
    }

    private String summaryName() {
        return "part-" + runName + ".parquet";
    }

    private LakeFile newStagedFile() {
        return new LakeFile(output.lake(), new Path(output.staging(runName), UUID.randomUUID() + ".parquet"));
    }
}
