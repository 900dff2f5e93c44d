package dev.gnomon.quality;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;

/** The outcome of every test for a block of records. The arrays are shared, not copied. */
public final class QualityResult {
    /** What a test says of a record. */
    public enum Outcome {
        /** The record is within the limits. */
        PASSED,
        /** The record is on or beyond a limit. */
        FAILED,
        /** A value that the test needs is missing, or the record is outside the test's domain. */
        NOT_APPLICABLE
    }

    private final Records records;
    private final long[] tested;
    private final long[] failed;

    QualityResult(Records records, long[] tested, long[] failed) {
        this.records = records;
        this.tested = tested;
        this.failed = failed;
    }

    /** Returns the records as they came, with {@link Columns#ZENITH} added. */
    public Records records() {
        return records;
    }

    /** Returns one test's outcome for one record. */
    public Outcome outcome(QualityTest test, int row) {
        if (test.flag().in(failed[row])) {
            return Outcome.FAILED;
        }
        return test.flag().in(tested[row]) ? Outcome.PASSED : Outcome.NOT_APPLICABLE;
    }

    /** Returns how many records have an outcome. */
    public int count(QualityTest test, Outcome outcome) {
        int count = 0;
        for (int row = 0; row < failed.length; row++) {
            count += outcome(test, row) == outcome ? 1 : 0;
        }
        return count;
    }

    /** Returns for each record the {@link QualityTest#flag} bits of the tests that applied. */
    public long[] tested() {
        return tested;
    }

    /** Returns for each record the {@link QualityTest#flag} bits of the tests that it failed. */
    public long[] failed() {
        return failed;
    }
}
