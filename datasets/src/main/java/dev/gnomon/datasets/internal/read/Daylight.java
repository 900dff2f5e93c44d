package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Check;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunPosition;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Compares the hours of light in a series with the sun's. Clouds can darken a day but cannot light a night, so a day
 * counts against the clock only if it has light while the sun is down, and moving its stamps cures that.
 */
final class Daylight {
    /** Samples come no closer together than this. */
    static final long SAMPLE_MILLIS = 300_000;

    private static final long HOUR_MILLIS = 3_600_000;
    private static final long DAY_MILLIS = 24 * HOUR_MILLIS;
    private static final long SHIFT_MILLIS = HOUR_MILLIS / 4;
    private static final int SHIFTS = (int) (DAY_MILLIS / SHIFT_MILLIS);

    // Twilight gives less than LIT below DOWN, and the darkest sky more than DARK above UP.
    private static final double LIT_WM2 = 10;
    private static final double DOWN_DEG = -1.5;
    private static final double DARK_WM2 = 2;
    private static final double UP_DEG = 6;

    private final Site site;
    private final ZoneId zone;
    private final boolean zoneFixed;
    private final Timing timing;
    private final long[] middleMillis = new long[(int) (DAY_MILLIS / SAMPLE_MILLIS)];
    private final double[] irradianceWm2 = new double[middleMillis.length];
    private int count;

    /** For each shift, how many samples of the misplaced days would still disagree with the sun. */
    private final long[] misfits = new long[SHIFTS];

    private long noonMillis;
    private double halfLitMillis;
    private double halfUpMillis;
    private long highSunSamples;
    private double brightestWm2;
    private int days;
    private int misplacedDays;
    private long firstMisplacedMillis;
    private long lastMisplacedMillis;

    Daylight(Site site, ZoneId zone, boolean zoneFixed, Timing timing) {
        this.site = site;
        this.zone = zone;
        this.zoneFixed = zoneFixed;
        this.timing = timing;
    }

    void add(long epochMillis, double valueWm2) {
        long middle = epochMillis + timing.toMiddleMillis();
        if (count > 0 && (middle / DAY_MILLIS != middleMillis[0] / DAY_MILLIS || count == middleMillis.length)) {
            endDay();
        }
        middleMillis[count] = middle;
        irradianceWm2[count++] = valueWm2;
    }

    /** Returns the warning, if there is cause for one. */
    @Nullable
    String finish() {
        endDay();
        if (misplacedDays == 0 || (misplacedDays < 3 && 3 * misplacedDays < days)) {
            return null;
        }
        // A wrong clock moves every day alike, and leaves no dark hours under the sun; a failing sensor does neither.
        if (4 * leastMisfits() > misfits[0]) {
            return null;
        }
        long shift = bestShift();
        return "there is light while the sun is down on " + misplacedDays + " of " + days
                + (days == 1 ? " day (" : " days (")
                + date(firstMisplacedMillis) + " to " + date(lastMisplacedMillis) + "): daylight comes about "
                + Check.plain((double) Math.abs(shift) / HOUR_MILLIS) + " h " + (shift > 0 ? "late" : "early") + "; "
                + fix(shift);
    }

    /** Tells, once finished, whether the values are those of a pyranometer's millivolts: there, but never bright. */
    boolean isDim() {
        return highSunSamples >= 12 && brightestWm2 > DARK_WM2 && brightestWm2 < 2 * LIT_WM2;
    }

    private void endDay() {
        int lit = 0;
        for (int i = 0; i < count; i++) {
            lit += irradianceWm2[i] > LIT_WM2 ? 1 : 0;
        }
        findSun(middleMillis[count / 2]);
        for (int i = 0; i < count; i++) {
            if (irradianceWm2[i] > 0 && Math.abs(wrapped(middleMillis[i] - noonMillis)) < halfUpMillis - HOUR_MILLIS) {
                highSunSamples++;
            }
            brightestWm2 = irradianceWm2[i] > brightestWm2 ? irradianceWm2[i] : brightestWm2;
        }
        if (lit > 0) {
            days++;
            int impossible = misfits(0, false);
            if (impossible * Math.max(SAMPLE_MILLIS, timing.step().toMillis()) >= 3 * SAMPLE_MILLIS) {
                tryShifts(impossible);
            }
        }
        count = 0;
    }

    private void findSun(long epochMillis) {
        SunPosition sun = Sun.position(Instant.ofEpochMilli(epochMillis), site);
        noonMillis = epochMillis - Math.round(sun.hourAngleDeg() / 360 * DAY_MILLIS);
        double halfStep = timing.step().toMillis() / 2.0;
        halfLitMillis = halfDayMillis(DOWN_DEG, sun.declinationDeg()) + halfStep;
        halfUpMillis = halfDayMillis(UP_DEG, sun.declinationDeg()) - halfStep;
    }

    private double halfDayMillis(double elevationDeg, double declinationDeg) {
        double latitude = Math.toRadians(site.latitudeDeg());
        double declination = Math.toRadians(declinationDeg);
        double cosine = (Math.sin(Math.toRadians(elevationDeg)) - Math.sin(latitude) * Math.sin(declination))
                / (Math.cos(latitude) * Math.cos(declination));
        return Math.acos(Math.max(-1, Math.min(1, cosine))) / (2 * Math.PI) * DAY_MILLIS;
    }

    private int misfits(long shiftMillis, boolean darkToo) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            long fromNoon = Math.abs(wrapped(middleMillis[i] - shiftMillis - noonMillis));
            boolean litAtNight = irradianceWm2[i] > LIT_WM2 && fromNoon > halfLitMillis;
            found += litAtNight || (darkToo && irradianceWm2[i] < DARK_WM2 && fromNoon < halfUpMillis) ? 1 : 0;
        }
        return found;
    }

    private void tryShifts(int impossible) {
        int least = impossible;
        for (int shift = 0; shift < SHIFTS; shift++) {
            least = Math.min(least, misfits(shift * SHIFT_MILLIS, false));
        }
        // A sensor that reads light all night is faulty, whatever the clock.
        if (5 * least <= impossible) {
            firstMisplacedMillis = misplacedDays++ == 0 ? middleMillis[0] : firstMisplacedMillis;
            lastMisplacedMillis = middleMillis[count - 1];
            for (int shift = 0; shift < SHIFTS; shift++) {
                misfits[shift] += misfits(shift * SHIFT_MILLIS, true);
            }
        }
    }

    /** Returns the middle of the shifts that fit, as a whole number of hours if one of those fits. */
    private long bestShift() {
        double east = 0;
        double north = 0;
        for (int shift = 0; shift < SHIFTS; shift++) {
            if (fits(shift * SHIFT_MILLIS)) {
                east += Math.sin(2 * Math.PI * shift / SHIFTS);
                north += Math.cos(2 * Math.PI * shift / SHIFTS);
            }
        }
        double hours = Math.atan2(east, north) / (2 * Math.PI) * 24;
        long whole = Math.round(hours) * HOUR_MILLIS;
        return whole != 0 && fits(whole) ? whole : Math.round(hours * 4) * SHIFT_MILLIS;
    }

    private long leastMisfits() {
        long least = Long.MAX_VALUE;
        for (long found : misfits) {
            least = Math.min(least, found);
        }
        return least;
    }

    private boolean fits(long shiftMillis) {
        long least = leastMisfits();
        return misfits[Math.floorMod(Math.round((double) shiftMillis / SHIFT_MILLIS), SHIFTS)]
                <= least + (misfits[0] - least) / 50;
    }

    private String fix(long shiftMillis) {
        Instant when = Instant.ofEpochMilli(firstMisplacedMillis);
        long offsetMillis = wrapped(zone.getRules().getOffset(when).getTotalSeconds() * 1000L + shiftMillis);
        String offset = TimeWords.of(ZoneOffset.ofTotalSeconds((int) (offsetMillis / 1000)));
        String zoneFix = zoneFixed
                ? "the stamps carry their own zone, which no setting overrides, so check the logger's clock"
                : "the zone may be " + offset + " and not " + TimeWords.of(zone);
        if (fits(2 * site.solarOffsetMillis())) {
            return "the longitude may have the wrong sign: try " + Check.plain(-site.longitudeDeg())
                    + " (east is positive); or else " + zoneFix;
        }
        boolean coarse = Math.abs(shiftMillis) <= timing.step().toMillis();
        if (zoneFixed) {
            return zoneFix + ", and the longitude" + (coarse ? " and label" : "") + " in the station file";
        }
        if (shiftMillis == HOUR_MILLIS && zone.getRules().isFixedOffset()) {
            return "the logger may keep summer time (daylight saving): give a zone by name, such as Europe/Madrid; or else "
                    + zoneFix;
        }
        if (shiftMillis == -HOUR_MILLIS && zone.getRules().isDaylightSavings(when)) {
            return "the logger may not keep summer time (daylight saving): give the zone as " + offset;
        }
        return zoneFix + "; set zone" + (coarse ? " or label" : "")
                + " under [time] in the station file, or give --zone";
    }

    private LocalDate date(long epochMillis) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(epochMillis), zone);
    }

    private static long wrapped(long millis) {
        return Math.floorMod(millis + DAY_MILLIS / 2, DAY_MILLIS) - DAY_MILLIS / 2;
    }
}
