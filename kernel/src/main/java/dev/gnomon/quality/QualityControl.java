package dev.gnomon.quality;

import dev.gnomon.internal.Check;
import dev.gnomon.quality.internal.Checks;
import dev.gnomon.quality.internal.Irradiance;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.util.List;

/**
 * Runs every {@link QualityTest} on a station's records. It is immutable.
 *
 * <p>No test looks past local mean solar midnight, so a long series can be checked in pieces cut by {@link
 * #wholeDays}. Where a record lacks one of the three components, the tests that compare components take it from the
 * other two.
 */
public final class QualityControl {
    /** The columns that are read. Any may be absent. */
    public static final List<String> INPUTS = List.of(
            Columns.GHI,
            Columns.DNI,
            Columns.DHI,
            Columns.GHI_REF,
            Columns.DNI_REF,
            Columns.DHI_REF,
            Columns.TEMP_AIR,
            Columns.TEMP_SENSOR,
            Columns.RELATIVE_HUMIDITY,
            Columns.PRESSURE);

    private final Site site;
    private final Timing timing;
    private final Logbook logbook;

    private QualityControl(Site site, Timing timing, Logbook logbook) {
        this.site = site;
        this.timing = timing;
        this.logbook = logbook;
    }

    /** Returns the tests for a station with an empty logbook. */
    public static QualityControl of(Site site, Timing timing) {
        return new QualityControl(site, timing, Logbook.EMPTY);
    }

    /** Sets the excluded periods and the cleanings. */
    public QualityControl withLogbook(Logbook value) {
        return new QualityControl(site, timing, value);
    }

    /** Tests {@code ghi}, {@code dni}, {@code dhi} and the weather of records in time order. */
    public QualityResult check(Records records) {
        return check(records, "");
    }

    /** Tests the {@code _ref} columns in the same way. */
    public QualityResult checkReference(Records records) {
        return check(records, "_ref");
    }

    /** Returns how many of a block's records lie before its last solar day, which a later block may continue. */
    public int wholeDays(Records records) {
        if (records.size() == 0) {
            return 0;
        }
        Checks checks = checks();
        return records.firstAtOrAfter(checks.dayStart(records.epochMillis()[records.size() - 1]));
    }

    private Checks checks() {
        return new Checks(site, timing, logbook);
    }

    private QualityResult check(Records records, String suffix) {
        long[] stamps = records.epochMillis();
        Check.timeOrder(stamps);
        SunTrack sun = SunTrack.of(site, stamps, timing.toMiddleMillis());
        Irradiance values = new Irradiance(
                records.column(Columns.GHI + suffix),
                records.column(Columns.DNI + suffix),
                records.column(Columns.DHI + suffix));
        long[] tested = new long[records.size()];
        long[] failed = new long[records.size()];
        checks().run(records, sun, values, values, tested, failed);
        return new QualityResult(records.with(Columns.ZENITH, sun.zenithDeg()), tested, failed);
    }
}
