package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.report.Figures;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.shadowband.RingCriterion;
import dev.gnomon.shadowband.RingRanking;
import dev.gnomon.shadowband.RingScore;
import dev.gnomon.statistics.ErrorStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ranking of the ring models, for the terminal and for a report. */
final class RankingTables {
    /** Text in rows, of which the first is the headings. */
    record Grid(String title, List<String[]> rows, String stressed) {
        String text() {
            StringBuilder text = new StringBuilder(title + "\n");
            for (String[] row : rows) {
                for (int column = 0; column < row.length; column++) {
                    String format = (column == 0 ? "%-" : "  %") + width(column) + "s";
                    text.append(String.format(Locale.ROOT, format, row[column].replace('−', '-')));
                }
                text.append('\n');
            }
            return text.toString();
        }

        private int width(int column) {
            return rows.stream().mapToInt(row -> row[column].length()).max().orElseThrow();
        }

        ReportTable page() {
            ReportTable table = new ReportTable(title, rows.get(0));
            for (String[] row : rows.subList(1, rows.size())) {
                table.row(row);
                if (row[0].equals(stressed)) {
                    table.stress();
                }
            }
            return table;
        }
    }

    private final List<FittedRing> rings;

    RankingTables(List<FittedRing> rings) {
        this.rings = rings;
    }

    String text() {
        return String.join(
                "\n",
                Stream.concat(rings.stream().map(RankingTables::of), Stream.ofNullable(aggregate()))
                        .map(Grid::text)
                        .toList());
    }

    static Grid of(FittedRing ring) {
        List<String[]> rows = new ArrayList<>();
        rows.add("Model,MBD (W/m²),%,Rank,RMSD (W/m²),%,Rank,R²,Rank,μ0.99 (W/m²),%,Rank".split(",", -1));
        for (RingScore score : ring.fit().scores()) {
            ErrorStatistics errors = score.errors();
            double mu99 = errors.mu99().orElse(Double.NaN);
            rows.add(new String[] {
                score.name(),
                Figures.signed(errors.mbd(), 2),
                Figures.signed(errors.relativeMbdPercent(), 1),
                Integer.toString(ring.rank(score, RingCriterion.MBD)),
                Figures.fixed(errors.rmsd(), 2),
                Figures.fixed(errors.relativeRmsdPercent(), 1),
                Integer.toString(ring.rank(score, RingCriterion.RMSD)),
                Figures.fixed(errors.r2().orElse(Double.NaN), 4),
                Integer.toString(ring.rank(score, RingCriterion.R2)),
                Figures.signed(mu99, 2),
                Figures.signed(100 * mu99 / errors.referenceMean(), 1),
                Integer.toString(ring.rank(score, RingCriterion.MU99))
            });
        }
        return new Grid(Rings.about(ring.band(), Rings.describe(ring.band().ring())), rows, ring.modelName());
    }

    /** Returns the ranks over all planes, or null if there is one. */
    @Nullable
    Grid aggregate() {
        if (rings.size() < 2) {
            return null;
        }
        List<String[]> rows = new ArrayList<>();
        rows.add(new String[] {"Model", "MBD", "RMSD", "R²", "μ0.99"});
        for (String name : RingRanking.NAMES) {
            rows.add(row(name, ranking -> ranking.rank(name) + " (" + Check.plain(ranking.rankSum(name)) + ")"));
        }
        rows.add(row(
                "Friedman's p", ranking -> Figures.fixed(ranking.friedmanP().orElse(Double.NaN), 4)));
        return new Grid("All " + rings.size() + " planes: rank (sum of ranks)", rows, "");
    }

    @Nullable
    Json aggregateJson() {
        if (rings.size() < 2) {
            return null;
        }
        Json all = new Json();
        for (RingCriterion criterion : RingCriterion.values()) {
            RingRanking ranking = ranking(criterion);
            Json ranks = new Json();
            Json sums = new Json();
            for (String name : RingRanking.NAMES) {
                ranks.with(name, ranking.rank(name));
                sums.with(name, ranking.rankSum(name));
            }
            all.with(
                    Names.of(criterion),
                    new Json()
                            .with("ranks", ranks)
                            .with("rank_sums", sums)
                            .with("friedman_p", ranking.friedmanP().orElse(Double.NaN)));
        }
        return all;
    }

    private String[] row(String label, Function<RingRanking, String> cell) {
        return Stream.concat(
                        Stream.of(label),
                        Arrays.stream(RingCriterion.values()).map(this::ranking).map(cell))
                .toArray(String[]::new);
    }

    private RingRanking ranking(RingCriterion criterion) {
        return RingRanking.of(rings.stream().map(FittedRing::fit).toList(), criterion);
    }
}
