package dev.gnomon.comparison;

import dev.gnomon.InputException;
import dev.gnomon.atmosphere.internal.Dirint;
import dev.gnomon.instruments.Closure;
import dev.gnomon.internal.Check;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Component;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Period;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Instruments beside one reference at one site, judged as in Blum et al. 2026. It is thread-safe.
 *
 * <pre>{@code
 * Score score = Comparison.against("dni_ref", records, timing).site(site).build().score("dni");
 * }</pre>
 */
public final class Comparison {
    /** The name of the baseline's score. */
    public static final String BASELINE = "DIRINT";

    /** Records under a lower sun are left out, unless another elevation is set. */
    public static final double DEFAULT_MIN_ELEVATION_DEG = 5;

    /** The number of resamples of the days, unless another is set. */
    public static final int DEFAULT_RESAMPLES = 1000;

    /** The greatest number of resamples. */
    public static final int MOST_RESAMPLES = 100_000;

    /** The seed of the bootstrap, unless another is set. */
    public static final long DEFAULT_SEED = 1;

    private final Campaign campaign;
    private final int resamples;
    private final long seed;

    private Comparison(Builder settings) {
        campaign = new Campaign(settings);
        resamples = settings.resamples;
        seed = settings.seed;
    }

    /** Starts a comparison against one column of records that are in time order. */
    public static Builder against(String reference, Records records, Timing timing) {
        return new Builder(reference, records, timing);
    }

    /** Scores a column. It is an error if no record counts, or if the reference's mean is zero. */
    public Score score(String test) {
        return new Score(test, pairsOf(test), resamples, seed);
    }

    /**
     * Scores what DIRINT makes of a GHI column alone, which a DNI or DHI sensor has to beat. It needs the site and the
     * component, and counts the records in which any of the tested columns has a value.
     */
    public Score baseline(String ghi, List<String> tests) {
        Site site = campaign.site;
        SunTrack sun = campaign.sun;
        if (site == null || sun == null || campaign.component == null || campaign.component == Component.GHI) {
            throw new InputException("DIRINT estimates DNI or DHI at a known site; give the site and the component");
        }
        double[] ghiWm2 = campaign.column(ghi);
        double[] pressureHpa = new double[ghiWm2.length];
        Arrays.fill(pressureHpa, site.standardPressureHpa());
        double[] estimate = Dirint.dniWm2(
                campaign.records.epochMillis(), campaign.timing.step(), ghiWm2, sun.zenithDeg(), pressureHpa, null);
        if (campaign.component == Component.DHI) {
            Arrays.setAll(estimate, row -> Closure.dhiWm2(ghiWm2[row], estimate[row], sun.zenithDeg()[row]));
        }
        Pairs pairs = new Pairs(campaign, BASELINE + " from " + ghi, campaign.whereAnyOf(tests, estimate), false);
        return new Score(BASELINE, pairs, resamples, seed);
    }

    /**
     * Ranks what a column's deviations depend on: the month, the reference and the named columns; with the site, the
     * sun's elevation and azimuth; with a reference DNI too ({@link Columns#DNI_REF}), the Linke turbidity and the
     * clear-sky index; and the column {@code circumsolar}, also on the horizontal and as a share of DNI and DHI.
     */
    public InfluenceStudy influences(String test, List<String> columns) {
        Pairs pairs = pairsOf(test);
        return new InfluenceStudy(campaign.component, pairs, Candidate.all(campaign, pairs, columns));
    }

    /** Returns the values that {@link #score} scores, as the columns "test" and "reference", stamped at their middle. */
    public Records pairs(String test) {
        Pairs pairs = pairsOf(test);
        return Records.at(pairs.middleEpochMillis()).with("test", pairs.test()).with("reference", pairs.reference());
    }

    private Pairs pairsOf(String test) {
        return new Pairs(campaign, test, campaign.column(test), true);
    }

    /** The settings of a comparison. Each has a default. */
    public static final class Builder {
        final String reference;
        final Records records;
        final Timing timing;

        @Nullable
        Site site;

        @Nullable
        Component component;

        @Nullable
        Duration average;

        @Nullable
        Period calibration;

        ZoneId zone = ZoneOffset.UTC;
        double minElevationDeg = DEFAULT_MIN_ELEVATION_DEG;
        Period period = Period.ALWAYS;
        List<String> together = List.of();
        private int resamples = DEFAULT_RESAMPLES;
        private long seed = DEFAULT_SEED;

        private Builder(String reference, Records records, Timing timing) {
            this.reference = reference;
            this.records = records;
            this.timing = timing;
            this.component = switch (reference) {
                case Columns.GHI, Columns.GHI_REF -> Component.GHI;
                case Columns.DNI, Columns.DNI_REF -> Component.DNI;
                case Columns.DHI, Columns.DHI_REF -> Component.DHI;
                default -> null;
            };
        }

        /** Sets the site. Without one, every record counts and nothing that needs the sun is done. */
        public Builder site(Site where) {
            site = where;
            return this;
        }

        /** Says what the reference measures, where its name is not a standard one. */
        public Builder component(Component measured) {
            component = measured;
            return this;
        }

        /** Sets the zone whose standard time aligns the averages and whose calendar gives the month; else UTC. */
        public Builder zone(ZoneId stationZone) {
            zone = stationZone;
            return this;
        }

        /** Sets the least apparent elevation of the sun at the middle of a record. */
        public Builder minElevationDeg(double elevationDeg) {
            minElevationDeg = Check.range("the least elevation", elevationDeg, -90, 90, "degrees");
            return this;
        }

        /** Averages the pairs over intervals of this length, from the records' own step to a year. */
        public Builder average(Duration interval) {
            double seconds = interval.toSeconds() + interval.toNanosPart() / 1e9;
            Check.range("the averaging interval", seconds, timing.step().toMillis() / 1000.0, 366 * 86_400, "s");
            average = interval;
            return this;
        }

        /** Scores only the stamps from one instant up to but not including another. */
        public Builder period(Instant from, Instant to) {
            period = between(from, to);
            return this;
        }

        /**
         * Scales each instrument to the reference's mean over these stamps, under a sun of 10° or more. They are then
         * left out of its score, unless there are no others.
         */
        public Builder calibrateOn(Instant from, Instant to) {
            calibration = between(from, to);
            return this;
        }

        /** Counts only the records in which all these columns have a value, so that all face the same weather. */
        public Builder together(List<String> columns) {
            together = List.copyOf(columns);
            return this;
        }

        /** Sets the number of resamples of the days, 0 for no intervals, and the seed. */
        public Builder bootstrap(int count, long randomSeed) {
            resamples = (int) Check.range("the number of resamples", count, 0, MOST_RESAMPLES, "");
            seed = randomSeed;
            return this;
        }

        /** Checks the records and finds the sun. */
        public Comparison build() {
            return new Comparison(this);
        }

        private static Period between(Instant from, Instant to) {
            if (!from.isBefore(to)) {
                throw new InputException("the period from " + from + " to " + to + " is empty; give its start first");
            }
            return new Period(from.toEpochMilli(), to.toEpochMilli());
        }
    }
}
