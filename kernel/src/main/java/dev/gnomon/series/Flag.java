package dev.gnomon.series;

import java.util.Locale;
import java.util.StringJoiner;

/** What is to be known about a record. A record's flags are one {@code long}; a flag never changes its bit. */
public enum Flag {
    /** The row could not be read, so its values are empty. */
    BAD_ROW,
    /** The sun is below the horizon: the raw values pass through, and DNI is 0. */
    NIGHT,
    /** The zenith angle is 85° to 90°. Past 88°, DNI is 0 and DHI is GHI. */
    LOW_SUN,
    /** The raw GHI is missing. */
    GHI_MISSING,
    /** The raw DHI is missing. */
    DHI_MISSING,
    /** The raw GHI is zero or less under a sun above 5°. */
    GHI_NOT_POSITIVE,
    /** The raw DHI is zero or less under a sun above 5°. */
    DHI_NOT_POSITIVE,
    /** Neither a sensor nor an air temperature was usable. */
    TEMPERATURE_ESTIMATED,
    /** Neither precipitable water nor humidity was usable. */
    HUMIDITY_ESTIMATED,
    /** The pressure was missing or more than 8 % from the standard for the altitude. */
    PRESSURE_ESTIMATED,
    /** No sunny record lies within three days, so the aerosol depth is the month's mean. */
    AOD_MONTHLY_MEAN,
    /** No sunny record lies in the month either, so the aerosol depth is the station's default. */
    AOD_DEFAULT,
    /** On this day the sun reached the sensor under a shade ring, so its diffuse is not to be trusted. */
    RING_SLIPPED,
    /** The ring model has no factor for this sky, or the sky is not known, so the geometric factor stands in. */
    RING_FALLBACK,
    /** GHI is outside the physically possible limits. */
    GHI_IMPOSSIBLE,
    /** DHI is outside the physically possible limits. */
    DHI_IMPOSSIBLE,
    /** DNI is outside the physically possible limits. */
    DNI_IMPOSSIBLE,
    /** GHI is outside the extremely rare limits. */
    GHI_RARE,
    /** DHI is outside the extremely rare limits. */
    DHI_RARE,
    /** DNI is outside the extremely rare limits. */
    DNI_RARE,
    /** GHI does not match the sum of beam and DHI. */
    NO_CLOSURE,
    /** DHI exceeds GHI by more than instruments differ. */
    DHI_ABOVE_GHI,
    /** The beam on the horizontal exceeds GHI. */
    KN_ABOVE_KT,
    /** DNI is too high for the altitude. */
    KN_HIGH,
    /** The clearness index is 1.35 or more. */
    KT_HIGH,
    /** The sky is bright, yet nearly all its light is diffuse. */
    BRIGHT_WITHOUT_BEAM,
    /** GHI is near the clear sky's and DNI near zero: the tracker or the band has stopped. */
    TRACKER_OFF,
    /** GHI moved by 1000 W/m² or more in a minute. */
    GHI_JUMP,
    /** An irradiance kept one value for too long in daylight. */
    STUCK,
    /** A temperature, the humidity or the pressure is out of range. */
    WEATHER_OUT_OF_RANGE,
    /** The user excluded the period. */
    EXCLUDED,
    /** The last cleaning is too long ago. */
    NOT_CLEANED,
    /** Calibrations were given, but none holds at this time. */
    UNCALIBRATED,
    /** The last 72 hours gave no believable gain against the thermopile, so none was applied. */
    NO_ROLLING_GAIN;

    private static final Flag[] ALL = values();

    /** Returns this flag's bit. */
    @SuppressWarnings("EnumOrdinal") // New flags go last, and a test pins the order.
    public long bit() {
        return 1L << ordinal();
    }

    /** Tells whether this flag is among {@code flags}. */
    public boolean in(long flags) {
        return (flags & bit()) != 0;
    }

    /** Returns the word that output files use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the words of a set of flags, joined by {@code |}. */
    public static String words(long flags) {
        StringJoiner words = new StringJoiner("|");
        for (Flag flag : ALL) {
            if (flag.in(flags)) {
                words.add(flag.word());
            }
        }
        return words.toString();
    }
}
