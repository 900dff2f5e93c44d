package dev.gnomon.spark.internal.output;

import dev.gnomon.datasets.internal.calibration.CorrectionWarnings;
import dev.gnomon.series.Flag;
import dev.gnomon.spark.internal.work.Piece;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;

/** How a period ended. Spark hands on the outcome of just one attempt at each, however many wrote a file. */
sealed interface Outcome extends Serializable {
    /** Returns the warnings on some periods of one station. */
    static List<String> warnings(List<Written> periods) {
        List<String> warnings = new ArrayList<>(periods.get(0).findings().warnings());
        warnings.addAll(CorrectionWarnings.ofUncalibrated(periods.stream()
                .mapToLong(period -> period.flags().getOrDefault(Flag.UNCALIBRATED.word(), 0L))
                .sum()));
        return warnings;
    }

    record Failed(String message) implements Outcome {}

    record Written(
            YearMonth firstMonth,
            Path staged,
            long rows,
            Map<String, Long> flags,
            String method,
            String kernel,
            Piece.Findings findings)
            implements Outcome {}
}
