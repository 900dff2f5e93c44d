package dev.gnomon.spark.internal.output;

import dev.gnomon.correction.Corrector;
import dev.gnomon.datasets.internal.write.OutputColumn;
import dev.gnomon.series.Columns;
import java.util.List;
import java.util.stream.Stream;

/** The numbers of a result row, which come after its time and around its flags as in the command line's files. */
final class ResultColumns {
    static final String TIME = "time";
    static final String FLAGS = "flags";

    private ResultColumns() {}

    /** Returns the columns after {@code time}. */
    static List<OutputColumn> of(boolean diagnostics) {
        return Stream.of(
                        Stream.of(Columns.GHI, Columns.DNI, Columns.DHI).map(OutputColumn::of),
                        Stream.of(OutputColumn.FLAGS),
                        Corrector.DIAGNOSTICS.stream()
                                .filter(name -> diagnostics)
                                .map(OutputColumn::of))
                .flatMap(columns -> columns)
                .toList();
    }
}
