package dev.gnomon.datasets.internal.station;

import dev.gnomon.InputException;
import dev.gnomon.atmosphere.Climate;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.datasets.internal.columns.Unit;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.series.Label;
import dev.gnomon.series.Timing;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.sun.Site;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a station file says. Whatever is null was not said, and may still come from a flag or from the data file.
 *
 * @param files the station file and every file that it names, none of which may be overwritten
 */
public record Station(
        Place place,
        Clock clock,
        Layout layout,
        Climate climate,
        Sensor sensor,
        OpticalTable table,
        List<Band> bands,
        List<Path> files) {

    /** A station of which nothing is known. */
    public static final Station UNKNOWN = new Station(
            new Place(null, null, null, null),
            new Clock(null, null, null),
            new Layout(null, Map.of(), Map.of(), Map.of(), null, null, List.of()),
            Climate.DEFAULT,
            Sensor.LI200,
            OpticalTable.BIRD_RIORDAN,
            List.of(),
            List.of());

    /** The {@code [site]} section. */
    public record Place(
            @Nullable String name,
            @Nullable Double latitudeDeg,
            @Nullable Double longitudeDeg,
            @Nullable Double altitudeM) {

        /** Fills what this leaves unsaid from another. */
        public Place or(Place other) {
            return new Place(
                    either(name, other.name),
                    either(latitudeDeg, other.latitudeDeg),
                    either(longitudeDeg, other.longitudeDeg),
                    either(altitudeM, other.altitudeM));
        }

        /** Returns the site, at sea level if no altitude is given, or null if it is not known. */
        public @Nullable Site site() {
            if (latitudeDeg == null || longitudeDeg == null) {
                return null;
            }
            return new Site(latitudeDeg, longitudeDeg, altitudeM == null ? 0 : altitudeM);
        }

        /** Returns the site, or says how to give one. */
        public Site requireSite() {
            Site site = site();
            if (site == null) {
                throw new InputException(
                        "the site is not known; put latitude, longitude and altitude under [site] in a"
                                + " station.toml beside the data, or give --station, or --latitude, --longitude and --altitude");
            }
            return site;
        }
    }

    /** The {@code [time]} section. */
    public record Clock(
            @Nullable ZoneId zone,
            @Nullable Label label,
            @Nullable Duration step) {
        /** Fills what this leaves unsaid from another. */
        public Clock or(Clock other) {
            return new Clock(either(zone, other.zone), either(label, other.label), either(step, other.step));
        }
    }

    /**
     * How the data files are read: {@code [file]}, {@code [columns]}, {@code [units]} and {@code [scale]}.
     *
     * @param header the header line for files that have none
     * @param columns from standard names to the file's
     * @param units by a column's standard name or its own, as are the scales
     * @param array the number of the logger's array that is read
     * @param missingCodes numbers that mark a missing value, beside the usual ones
     */
    public record Layout(
            @Nullable String header,
            Map<String, String> columns,
            Map<String, Unit> units,
            Map<String, Double> scales,
            @Nullable DateOrder dateOrder,
            @Nullable Integer array,
            List<Double> missingCodes) {
        /** Returns this layout with an order of dates, if one is given. */
        public Layout with(@Nullable DateOrder order) {
            return new Layout(header, columns, units, scales, either(order, dateOrder), array, missingCodes);
        }
    }

    /** Returns this station with its files read in another way. */
    public Station with(Layout otherLayout) {
        return new Station(place, clock, otherLayout, climate, sensor, table, bands, files);
    }

    /** Returns this station at another place and clock. */
    public Station with(Place otherPlace, Clock otherClock) {
        return new Station(otherPlace, otherClock, layout, climate, sensor, table, bands, files);
    }

    /** Returns the settings for correcting this station's readings. */
    public CorrectionSettings correctionSettings(Timing timing) {
        return CorrectionSettings.of(place.requireSite(), timing)
                .withClimate(climate)
                .withSensor(sensor)
                .withTable(table);
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}
