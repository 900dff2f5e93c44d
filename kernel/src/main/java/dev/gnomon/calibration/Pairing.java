package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.sun.SunTrack;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sensor and the reference on the same intervals, with their clocks checked.
 *
 * @param offsetMillis how far the reference's clock was found to be ahead
 */
record Pairing(Stamped paired, SunTrack sun, long offsetMillis) {
    /** A greater offset is no drift but a wrong zone or label, and only the user knows whose. */
    private static final long GREATEST_DRIFT_MILLIS = 10 * 60_000;

    static Pairing of(CalibrationSettings settings, Records readings, List<String> warnings) {
        Stamped given = new Stamped(readings, settings.correction.timing());
        Stamped sensor = given.atLeastMinutes();
        Stamped reference = settings.reference == null ? given : settings.reference;
        long shiftMillis = settings.referenceShift == null ? 0 : settings.referenceShift.toMillis();
        Stamped paired = sensor.beside(reference, settings.reference != null, shiftMillis);
        SunTrack sun = sun(settings, paired);
        requireReference(paired.records(), sun, sensor, reference);
        ClockOffset offset = find(settings, paired);
        if (offset.millis() != 0 && judge(offset, shiftMillis, settings.referenceShift != null, warnings)) {
            paired = sensor.beside(reference, settings.reference != null, -offset.millis());
            sun = sun(settings, paired);
        }
        requireDarkNights(paired.records(), sun);
        return new Pairing(paired, sun, offset.millis());
    }

    private static SunTrack sun(CalibrationSettings settings, Stamped series) {
        return SunTrack.of(
                settings.correction.site(),
                series.records().epochMillis(),
                series.timing().toMiddleMillis());
    }

    private static ClockOffset find(CalibrationSettings settings, Stamped paired) {
        Stamped fitted = new Stamped(settings.period.clip(paired.records()), paired.timing());
        return ClockOffset.find(fitted, sun(settings, fitted).cosZenith());
    }

    /** Reports an offset, and returns whether to take it out. */
    private static boolean judge(ClockOffset offset, long shiftMillis, boolean shiftGiven, List<String> warnings) {
        String finding = "clock offset: the reference " + (offset.sharp() ? "is " : "seems ")
                + Check.plain(Math.abs(offset.millis()) / 60_000.0) + " min "
                + (offset.millis() > 0 ? "ahead of" : "behind") + " the sensor";
        String shift = "a reference shift of " + Check.plain((shiftMillis - offset.millis()) / 60_000.0) + " min";
        if (shiftGiven) {
            warnings.add(finding + ", after the shift that was given; " + shift + " would align them");
            return false;
        }
        if (Math.abs(offset.millis()) > GREATEST_DRIFT_MILLIS) {
            throw new InputException(finding + "; check the zone and the stamp label of each, or, if the sensor's"
                    + " clock is the right one, give " + shift);
        }
        warnings.add(finding
                + (offset.sharp()
                        ? ", and was moved to the sensor's clock; check both clocks and their stamp labels"
                        : ", or the sensor is not level: with no clouds the two look alike. If it is the clock, give "
                                + shift));
        return offset.sharp();
    }

    private static void requireReference(Records paired, SunTrack sun, Stamped sensor, Stamped reference) {
        List<String> names = Stamped.CHANNELS.stream()
                .map(name -> name + "_ref")
                .filter(paired::has)
                .toList();
        if (names.isEmpty()) {
            throw new InputException("there is no reference; give dni_ref and dhi_ref, or at least ghi_ref");
        }
        if (names.stream().allMatch(name -> Arrays.stream(paired.column(name)).allMatch(Double::isNaN))) {
            throw new InputException("the reference has no value at any time of the sensor's: the sensor runs "
                    + span(sensor) + " and the reference " + span(reference) + "; check the files and their zones");
        }
        for (String name : names) {
            double[] values = paired.column(name);
            DoubleSummaryStatistics daylight = IntStream.range(0, values.length)
                    .filter(row -> sun.zenithDeg()[row] < Campaign.GREATEST_ZENITH_DEG && !Double.isNaN(values[row]))
                    .mapToDouble(row -> values[row])
                    .summaryStatistics();
            boolean overcast = name.equals(Columns.DNI_REF) && daylight.getMax() < 1;
            if (daylight.getCount() > 10 && daylight.getMax() - daylight.getMin() < 1e-6 && !overcast) {
                throw new InputException("the reference " + name + " is constant at "
                        + Check.plain((float) daylight.getMax()) + " in all " + daylight.getCount()
                        + " daylight records; check that it is the right column");
            }
        }
    }

    private static String span(Stamped series) {
        long[] stamps = series.records().epochMillis();
        return stamps.length == 0
                ? "for no time"
                : "from " + Instant.ofEpochMilli(stamps[0]) + " to " + Instant.ofEpochMilli(stamps[stamps.length - 1]);
    }

    /** Two clocks that agree can both be wrong. */
    private static void requireDarkNights(Records paired, SunTrack sun) {
        double[] ghi = paired.column(Columns.GHI);
        int lit = 0;
        int litAtNight = 0;
        for (int row = 0; row < ghi.length; row++) {
            lit += ghi[row] > 30 ? 1 : 0;
            litAtNight += ghi[row] > 30 && sun.zenithDeg()[row] > 92 ? 1 : 0;
        }
        if (litAtNight > 0.02 * lit) {
            throw new InputException(litAtNight + " of the " + lit + " records with a GHI above 30 W/m² fall at night,"
                    + " so the clock does not match the sun; check the zone, the stamp label and the longitude's sign");
        }
    }
}
