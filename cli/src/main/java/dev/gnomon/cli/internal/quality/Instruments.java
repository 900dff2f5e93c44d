package dev.gnomon.cli.internal.quality;

import dev.gnomon.quality.QualityControl;
import dev.gnomon.quality.QualityResult;
import dev.gnomon.quality.QualityTest;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.FlagCounts;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** One set of GHI, DNI and DHI columns, the instrument's or the reference's, and the tally of its tests. */
final class Instruments {
    static final List<String> CHANNELS = List.of(Columns.GHI, Columns.DNI, Columns.DHI);

    /** What follows a channel's or a test's name in a file. */
    final String suffix;

    final List<String> measured;
    final FlagCounts tested = new FlagCounts();
    final FlagCounts failed = new FlagCounts();

    Instruments(String suffix, Set<String> columns) {
        this.suffix = suffix;
        this.measured = CHANNELS.stream()
                .filter(channel -> columns.contains(channel + suffix))
                .toList();
    }

    String name() {
        return suffix.isEmpty() ? "Instrument" : "Reference";
    }

    QualityResult check(QualityControl control, Records records) {
        return suffix.isEmpty() ? control.check(records) : control.checkReference(records);
    }

    String column(QualityTest test) {
        return test.flag().word() + suffix;
    }

    long failedCount(QualityTest test) {
        return failed.count(test.flag());
    }

    long passedCount(QualityTest test) {
        return tested.count(test.flag()) - failedCount(test);
    }

    long untestedCount(QualityTest test) {
        return tested.rows() - tested.count(test.flag());
    }

    /** Counts some of a result's rows, and returns a block of those rows with a column added for each test. */
    Records tally(QualityResult result, int from, Records block) {
        long[] applied = Arrays.copyOfRange(result.tested(), from, from + block.size());
        long[] failures = Arrays.copyOfRange(result.failed(), from, from + block.size());
        tested.add(applied);
        failed.add(failures);
        Records extended = block;
        for (QualityTest test : QualityTest.values()) {
            long bit = test.flag().bit();
            double[] outcomes = new double[applied.length];
            for (int row = 0; row < outcomes.length; row++) {
                outcomes[row] = (applied[row] & bit) == 0 ? Double.NaN : (failures[row] & bit) == 0 ? 0 : 1;
                block.flags()[row] |= failures[row];
            }
            extended = extended.with(column(test), outcomes);
        }
        return extended;
    }
}
