package dev.gnomon.correction;

import dev.gnomon.quality.internal.Checks;
import dev.gnomon.quality.internal.Irradiance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every method ends with: the rolling calibration if it is asked for, then quality control. */
final class Finishing {
    private final Checks checks;
    private final @Nullable RollingGain rolling;

    Finishing(CorrectionSettings settings) {
        checks = new Checks(settings.site(), settings.timing(), settings.logbook());
        rolling = settings.rollingCalibration() ? new RollingGain(checks, settings.timing()) : null;
    }

    /** Returns a stage that does nothing else. */
    Stage stage() {
        return new Stage(rolling == null ? 0 : RollingGain.REACH_DAYS, false, this::finish);
    }

    /** Takes the day's present GHI for the rolling calibration. It must be called in a stage before the last. */
    void noteGhi(Day day) {
        if (rolling != null) {
            day.rollingSums = rolling.sum(day);
        }
    }

    void finish(Day day, List<Day> context) {
        double[] missing = day.missing();
        if (rolling != null) {
            rolling.apply(day, context);
        }
        if (!day.givesDni) {
            day.dniWm2 = missing;
            day.dhiWm2 = missing;
        }
        checks.run(
                day.readings,
                day.sun,
                new Irradiance(day.ghiWm2, day.dniWm2, day.dhiWm2),
                new Irradiance(day.rawGhiWm2, missing, day.rawDhiWm2),
                new long[day.size],
                day.flags);
    }
}
