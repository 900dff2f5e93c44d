package dev.gnomon.correction;

import dev.gnomon.InputException;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Flag;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Which calibration holds when. */
final class CalibrationSchedule {
    private final List<Calibration> calibrations;
    private final Calibration none;

    /** Refuses calibrations that do not suit the settings, or one another. */
    CalibrationSchedule(CorrectionSettings settings) {
        none = Calibration.of(settings.method());
        calibrations = new ArrayList<>(settings.calibrations());
        if (calibrations.isEmpty()) {
            if (settings.method().onlyScales()) {
                throw new InputException("the " + Names.of(settings.method())
                        + " method only applies a calibration's constants; give a calibration");
            }
            return;
        }
        calibrations.sort((a, b) -> Long.compare(start(a), start(b)));
        String curves = Calibration.fingerprint(settings.sensor());
        for (int i = 0; i < calibrations.size(); i++) {
            requireSuited(calibrations.get(i), settings, curves);
            if (i > 0) {
                requireApart(calibrations.get(i - 1), calibrations.get(i));
            }
        }
    }

    /** Gives each row its calibration, and flags the rows that none covers. */
    void assign(Day day) {
        day.calibrations = new Calibration[day.size];
        Arrays.fill(day.calibrations, none);
        if (calibrations.isEmpty()) {
            return;
        }
        int next = day.size;
        // Each gives way to the one that starts after it.
        for (int i = calibrations.size() - 1; i >= 0 && next > 0; i--) {
            int from = day.readings.firstAtOrAfter(start(calibrations.get(i)));
            int to = Math.min(day.readings.firstAtOrAfter(end(calibrations.get(i))), next);
            Arrays.fill(day.calibrations, from, to, calibrations.get(i));
            next = from;
        }
        for (int row = 0; row < day.size; row++) {
            if (day.calibrations[row] == none) {
                day.flag(row, Flag.UNCALIBRATED);
            }
        }
    }

    private static void requireSuited(Calibration calibration, CorrectionSettings settings, String curves) {
        if (calibration.method() != settings.method()) {
            throw new InputException(
                    name(calibration) + " was made for the " + Names.of(calibration.method()) + " method, not for "
                            + Names.of(settings.method()) + "; correct by its method, or calibrate again");
        }
        if (settings.method() == Method.PHYSICAL
                && !calibration.curves().orElse(curves).equals(curves)) {
            throw new InputException(name(calibration) + " was made for other sensor curves than response "
                    + settings.sensor().spectral().name() + " and directional "
                    + settings.sensor().directional().name()
                    + "; give the curves that it names under [sensor] in the station file, or calibrate again");
        }
    }

    private static void requireApart(Calibration earlier, Calibration later) {
        if (start(earlier) == start(later) || (earlier.validUntil().isPresent() && end(earlier) > start(later))) {
            throw new InputException(name(earlier) + " and " + name(later)
                    + " hold at the same time; give each its own period with valid_from and valid_to");
        }
    }

    private static String name(Calibration calibration) {
        return "the calibration" + (calibration.serial().isEmpty() ? "" : " of " + calibration.serial())
                + calibration.validFrom().map(from -> " valid from " + from).orElse("");
    }

    private static long start(Calibration calibration) {
        return calibration.validFrom().map(Instant::toEpochMilli).orElse(Long.MIN_VALUE);
    }

    private static long end(Calibration calibration) {
        return calibration.validUntil().map(Instant::toEpochMilli).orElse(Long.MAX_VALUE);
    }
}
