package dev.gnomon.quality;

import dev.gnomon.series.Flag;

/** A test that a record passes, fails or is not subject to. A value exactly on a limit fails. */
public enum QualityTest {
    /** −4 &lt; GHI &lt; 1.5 S μ^1.2 + 100. */
    GHI_POSSIBLE(Flag.GHI_IMPOSSIBLE, "GHI is physically possible"),
    /** −4 &lt; DHI &lt; 0.95 S μ^1.2 + 50. */
    DHI_POSSIBLE(Flag.DHI_IMPOSSIBLE, "DHI is physically possible"),
    /** −4 &lt; DNI &lt; S. */
    DNI_POSSIBLE(Flag.DNI_IMPOSSIBLE, "DNI is physically possible"),
    /** −2 &lt; GHI &lt; 1.2 S μ^1.2 + 50. */
    GHI_USUAL(Flag.GHI_RARE, "GHI is not extremely rare"),
    /** −2 &lt; DHI &lt; 0.75 S μ^1.2 + 30. */
    DHI_USUAL(Flag.DHI_RARE, "DHI is not extremely rare"),
    /** −2 &lt; DNI &lt; 0.95 S μ^0.2 + 10. */
    DNI_USUAL(Flag.DNI_RARE, "DNI is not extremely rare"),
    /** Where DNI μ + DHI exceeds 50, GHI is within 8 % of it, or 15 % from Z = 75° to 93°. */
    CLOSURE(Flag.NO_CLOSURE, "GHI matches the sum of beam and DHI"),
    /** Where GHI exceeds 50, DHI/GHI &lt; 1.05, or 1.10 from Z = 75°. */
    DIFFUSE_RATIO(Flag.DHI_ABOVE_GHI, "DHI does not exceed GHI"),
    /** Where GHI exceeds 50, Kn &lt; Kt. */
    KN_BELOW_KT(Flag.KN_ABOVE_KT, "The beam does not exceed GHI"),
    /** Where GHI exceeds 50, DNI &lt; 1100 + 0.03 times the altitude. */
    KN_LIMIT(Flag.KN_HIGH, "DNI is possible at this altitude"),
    /** Where GHI exceeds 50, Kt &lt; 1.35. */
    KT_LIMIT(Flag.KT_HIGH, "The clearness index is below 1.35"),
    /** Where Kt &gt; 0.6, GHI &gt; 150 and Z &lt; 85°, DHI/GHI &lt; 0.96. */
    BRIGHT_SKY(Flag.BRIGHT_WITHOUT_BEAM, "A bright sky is not all diffuse"),
    /** For Z &lt; 85°, a GHI near the clear sky's does not come with a DNI near zero. */
    TRACKER(Flag.TRACKER_OFF, "The tracker or band is working"),
    /** GHI moves by less than 1000 W/m² in a minute. */
    GHI_STEP(Flag.GHI_JUMP, "GHI does not jump"),
    /** For Z &lt; 85°, no irradiance keeps one value for half an hour; DHI, for an hour. */
    VARIATION(Flag.STUCK, "No value is stuck"),
    /** Temperatures, humidity and pressure are in range. */
    WEATHER(Flag.WEATHER_OUT_OF_RANGE, "The weather values are in range"),
    /** The record lies in no period that the {@link Logbook} excludes. */
    EXCLUSION(Flag.EXCLUDED, "The period is not excluded"),
    /** The record follows a cleaning as closely as the {@link Logbook} asks. */
    CLEANING(Flag.NOT_CLEANED, "The instruments were cleaned lately");

    private final Flag flag;
    private final String description;

    QualityTest(Flag flag, String description) {
        this.flag = flag;
        this.description = description;
    }

    /** Returns the flag of a record that fails. */
    public Flag flag() {
        return flag;
    }

    /** Returns what passing means. */
    public String description() {
        return description;
    }
}
