package dev.gnomon.calibration;

import java.util.Locale;

/** Why a record was left out of a fit. A record counts under the first filter that takes it. */
public enum Filter {
    /** The record was kept. */
    NONE("kept"),
    /** The sun is 5° high or less; for the mean ratio, 10°. */
    LOW_SUN("night or low sun"),
    /** The sensor or the reference has no usable value. */
    MISSING("a reading is missing"),
    /** The logbook excludes the period. */
    EXCLUDED("in an excluded period"),
    /** The last cleaning is too long ago. */
    NOT_CLEANED("too long after a cleaning"),
    /** The reference failed a quality test. */
    REFERENCE_QUALITY("the reference failed quality control"),
    /** The sensor failed a quality test. */
    SENSOR_QUALITY("the sensor failed quality control"),
    /** The reference GHI or DHI is 10 W/m² or less. */
    WEAK_LIGHT("reference GHI or DHI at most 10 W/m²"),
    /** The reference DNI is 300 W/m² or less. */
    WEAK_BEAM("reference DNI at most 300 W/m²"),
    /** The corrected reading is 25 % or more from the reference. */
    DEVIATION("25 % or more from the reference");

    private final String description;

    Filter(String description) {
        this.description = description;
    }

    /** Returns the word that files use. */
    public String word() {
        return this == NONE ? "kept" : name().toLowerCase(Locale.ROOT);
    }

    /** Returns the reason in a user's words. */
    public String description() {
        return description;
    }
}
