package dev.gnomon.quality.internal;

import dev.gnomon.quality.Logbook;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.SunTrack;
import java.time.Duration;

/** The quality tests of one station. It is immutable, and allocates nothing per record. */
public final class Checks {
    private static final long DAY_MILLIS = 86_400_000;
    private static final long MINUTE_MILLIS = 60_000;
    private static final double DAYLIGHT_ZENITH_DEG = 85;

    private static final long CLOSURE = Flag.NO_CLOSURE.bit();
    private static final long DIFFUSE_RATIO = Flag.DHI_ABOVE_GHI.bit();
    private static final long KN_KT = Flag.KN_ABOVE_KT.bit();
    private static final long KN = Flag.KN_HIGH.bit();
    private static final long KT = Flag.KT_HIGH.bit();
    private static final long BRIGHT = Flag.BRIGHT_WITHOUT_BEAM.bit();
    private static final long TRACKER = Flag.TRACKER_OFF.bit();
    private static final long JUMP = Flag.GHI_JUMP.bit();
    private static final long STUCK = Flag.STUCK.bit();
    private static final long WEATHER = Flag.WEATHER_OUT_OF_RANGE.bit();

    private final long stepMillis;
    private final long toSolarMillis;
    private final double standardPressureHpa;
    private final double greatestDniWm2;
    private final Logbook logbook;

    /** Prepares the tests. */
    public Checks(Site site, Timing timing, Logbook logbook) {
        stepMillis = timing.step().toMillis();
        toSolarMillis = site.solarOffsetMillis() + timing.toMiddleMillis();
        standardPressureHpa = site.standardPressureHpa();
        greatestDniWm2 = 1100 + 0.03 * site.altitudeM();
        this.logbook = logbook;
    }

    /** Returns the first stamp that can belong to the same solar day as this one. */
    public long dayStart(long epochMillis) {
        return epochMillis - Math.floorMod(epochMillis + toSolarMillis, DAY_MILLIS);
    }

    /**
     * Adds the flag bits of the tests that apply to {@code tested}, and of those that fail to {@code failed}.
     *
     * @param records gives the stamps and the weather
     * @param logged the values as the logger wrote them, since a correction would hide that one is stuck
     */
    public void run(Records records, SunTrack sun, Irradiance values, Irradiance logged, long[] tested, long[] failed) {
        Block block = new Block(records.epochMillis(), sun, tested, failed);
        block.checkValues(values);
        block.checkJumps(values.ghiWm2());
        block.checkStuck(logged.ghiWm2(), Double.NEGATIVE_INFINITY, 30, 30);
        // A clear noon's DHI keeps its first decimal for over half an hour.
        block.checkStuck(logged.dhiWm2(), Double.NEGATIVE_INFINITY, 60, 120);
        // Under cloud a DNI rests near zero.
        block.checkStuck(logged.dniWm2(), 10, 30, 120);
        block.checkWeather(records, Columns.TEMP_AIR, -90, 60);
        block.checkWeather(records, Columns.TEMP_SENSOR, -90, 100);
        // Wet humidity sensors read a little over 100 %.
        block.checkWeather(records, Columns.RELATIVE_HUMIDITY, 0, 105);
        block.checkWeather(records, Columns.PRESSURE, 0.92 * standardPressureHpa, 1.08 * standardPressureHpa);
        block.checkLogbook();
    }

    private final class Block {
        private final long[] stamps;
        private final double[] zenithDeg;
        private final double[] cosZenith;
        private final double[] aboveWm2;
        private final long[] tested;
        private final long[] failed;

        Block(long[] stamps, SunTrack sun, long[] tested, long[] failed) {
            this.stamps = stamps;
            this.zenithDeg = sun.zenithDeg();
            this.cosZenith = sun.cosZenith();
            this.aboveWm2 = sun.extraterrestrialWm2();
            this.tested = tested;
            this.failed = failed;
        }

        private void judge(int row, long test, boolean passes) {
            tested[row] |= test;
            if (!passes) {
                failed[row] |= test;
            }
        }

        void checkValues(Irradiance values) {
            for (int row = 0; row < stamps.length; row++) {
                double ghi = values.ghiWm2()[row];
                double dni = values.dniWm2()[row];
                double dhi = values.dhiWm2()[row];
                double mu = cosZenith[row] > 0 ? cosZenith[row] : 0;
                tested[row] |= (Double.isNaN(ghi) ? 0 : Limits.GHI)
                        | (Double.isNaN(dni) ? 0 : Limits.DNI)
                        | (Double.isNaN(dhi) ? 0 : Limits.DHI);
                failed[row] |= Limits.failures(ghi, dni, dhi, aboveWm2[row], mu);
                if (zenithDeg[row] < 93) {
                    compare(row, ghi, dni, dhi, mu);
                }
            }
        }

        private void compare(int row, double ghi, double dni, double dhi, double mu) {
            double sum = dni * mu + dhi;
            if (sum > 50 && !Double.isNaN(ghi)) {
                judge(row, CLOSURE, Math.abs(ghi - sum) < (zenithDeg[row] < 75 ? 0.08 : 0.15) * sum);
            }
            double global = Double.isNaN(ghi) ? sum : ghi;
            double diffuse = Double.isNaN(dhi) ? ghi - dni * mu : dhi;
            double direct = Double.isNaN(dni) && zenithDeg[row] < DAYLIGHT_ZENITH_DEG ? (ghi - dhi) / mu : dni;
            if (global > 50) {
                checkIndices(row, global, direct, diffuse, mu);
            }
            if (zenithDeg[row] < DAYLIGHT_ZENITH_DEG && !Double.isNaN(global + direct)) {
                // (c − x)/(c + x) < 0.2 for GHI and > 0.95 for DNI, solved for x (Long and Shi 2008).
                boolean bright = 1.2 * global >= 0.8 * (0.8 * aboveWm2[row] * mu);
                judge(row, TRACKER, !(bright && 1.95 * direct <= 0.05 * (0.688 * aboveWm2[row])));
            }
        }

        /** The tests of Kt, Kn and the diffuse fraction, multiplied out. */
        private void checkIndices(int row, double ghi, double dni, double dhi, double mu) {
            double horizontalWm2 = aboveWm2[row] * mu;
            if (!Double.isNaN(dhi)) {
                judge(row, DIFFUSE_RATIO, dhi / ghi < (zenithDeg[row] < 75 ? 1.05 : 1.10));
                if (ghi > 0.6 * horizontalWm2 && ghi > 150 && zenithDeg[row] < DAYLIGHT_ZENITH_DEG) {
                    judge(row, BRIGHT, dhi / ghi < 0.96);
                }
            }
            if (mu > 0) {
                judge(row, KT, ghi < 1.35 * horizontalWm2);
                if (!Double.isNaN(dni)) {
                    judge(row, KN_KT, dni * mu < ghi);
                    judge(row, KN, dni < greatestDniWm2);
                }
            }
        }

        /** Compares each record with the earliest one of the minute before it. */
        void checkJumps(double[] ghi) {
            int earlier = 0;
            long dayEnd = Long.MIN_VALUE;
            for (int row = 0; row < stamps.length; row++) {
                if (stamps[row] >= dayEnd) {
                    dayEnd = dayStart(stamps[row]) + DAY_MILLIS;
                    earlier = row;
                }
                while (stamps[row] - stamps[earlier] > MINUTE_MILLIS) {
                    earlier++;
                }
                double change = Math.abs(ghi[row] - ghi[earlier]);
                if (earlier < row && !Double.isNaN(change)) {
                    judge(row, JUMP, change < 1000);
                }
            }
        }

        /** A whole number may be a logger's rounding, so it has a time of its own. */
        void checkStuck(double[] values, double leastWm2, int fractionMinutes, int wholeMinutes) {
            int row = 0;
            while (row < stamps.length) {
                int first = row++;
                if (!(zenithDeg[first] < DAYLIGHT_ZENITH_DEG && values[first] > leastWm2)) {
                    continue;
                }
                tested[first] |= STUCK;
                while (row < stamps.length && values[row] == values[first] && continues(row)) {
                    row++;
                }
                if (row - first > 1) {
                    long minutes = values[first] == Math.rint(values[first]) ? wholeMinutes : fractionMinutes;
                    boolean stuck = row - first >= 4 && (row - first) * stepMillis >= minutes * MINUTE_MILLIS;
                    for (int member = first; member < row; member++) {
                        judge(member, STUCK, !stuck);
                    }
                }
            }
        }

        private boolean continues(int row) {
            return zenithDeg[row] < DAYLIGHT_ZENITH_DEG && stamps[row - 1] >= dayStart(stamps[row]);
        }

        void checkWeather(Records records, String name, double least, double greatest) {
            if (!records.has(name)) {
                return;
            }
            double[] values = records.column(name);
            for (int row = 0; row < values.length; row++) {
                if (!Double.isNaN(values[row])) {
                    judge(row, WEATHER, !Limits.outside(values[row], least, greatest));
                }
            }
        }

        void checkLogbook() {
            if (!logbook.exclusions().isEmpty()) {
                for (int row = 0; row < stamps.length; row++) {
                    judge(row, Flag.EXCLUDED.bit(), !logbook.excludes(stamps[row]));
                }
            }
            Duration cleanFor = logbook.cleanFor().orElse(null);
            if (cleanFor != null) {
                var cleanings = logbook.cleanings();
                for (int row = 0; row < stamps.length; row++) {
                    Long last = cleanings.floorKey(stamps[row]);
                    judge(row, Flag.NOT_CLEANED.bit(), last != null && stamps[row] - last < cleanFor.toMillis());
                }
            }
        }
    }
}
