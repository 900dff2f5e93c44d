package dev.gnomon.shadowband;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import java.time.LocalDate;
import java.util.List;

/** A ring at its station. It is immutable. */
public final class RingSetup {
    /**
     * The columns that are read. Only {@code dhi_band} is needed for the geometric factor. The other models need
     * {@code ghi}, and on a tilted plane the horizontal {@code dhi} as well; the {@code _ref} columns stand in for
     * these. The rest make the reference, and show when the ring has slipped.
     */
    public static final List<String> INPUTS = List.of(
            Columns.DHI_BAND,
            Columns.GHI,
            Columns.DHI,
            Columns.DNI,
            Columns.GHI_REF,
            Columns.DHI_REF,
            Columns.DNI_REF,
            Columns.POA_GLOBAL,
            Columns.POA_GROUND_DIFFUSE,
            Columns.POA_DIFFUSE_REF);

    private final Site site;
    private final Timing timing;
    private final ShadeRing ring;
    private final Climate climate;

    private RingSetup(Site site, Timing timing, ShadeRing ring, Climate climate) {
        this.site = site;
        this.timing = timing;
        this.ring = ring;
        this.climate = climate;
    }

    /** Describes a ring over ground of the default albedo, 0.2. */
    public static RingSetup of(Site site, Timing timing, ShadeRing ring) {
        return new RingSetup(site, timing, ring, Climate.DEFAULT);
    }

    /** Takes each month's albedo from a climate. */
    public RingSetup withClimate(Climate other) {
        return new RingSetup(site, timing, ring, other);
    }

    /** Returns the site. */
    public Site site() {
        return site;
    }

    /** Returns how the records are stamped. */
    public Timing timing() {
        return timing;
    }

    /** Returns the ring. */
    public ShadeRing ring() {
        return ring;
    }

    /** Returns the climate, of which only the albedo is used. */
    public Climate climate() {
        return climate;
    }

    /** Returns the date of a record in local mean solar time, by which days are told apart. */
    public LocalDate solarDate(long epochMillis) {
        return LocalDate.ofEpochDay(solarDay(epochMillis));
    }

    /** Returns the day of a record in local mean solar time, counted from 1970. */
    long solarDay(long epochMillis) {
        return Math.floorDiv(epochMillis + timing.toMiddleMillis() + site.solarOffsetMillis(), 86_400_000);
    }
}
