package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.formats.Origin.Trait;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.datasets.internal.time.TimeFields;
import dev.gnomon.datasets.internal.time.TimeFields.Part;
import dev.gnomon.datasets.internal.time.ZoneNames;
import dev.gnomon.series.Label;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The formats that are delimited text with conventions of their own, and what any other heading says of its stamps. */
final class Dialects {
    /** The sensors of SAURAN's Stellenbosch station, whose names no other file has. */
    private static final Map<String, String> SAURAN_NAMES = Map.of(
            "SunWM_Avg", "global [W/m2]",
            "TrackerWM_Avg", "direct [W/m2]",
            "ShadowWM_Avg", "diffuse [W/m2]",
            "ShadowbandWM_Avg", "diffuse shadowband [W/m2]");

    /** East of this lie only SAURAN's stations on Réunion and Mauritius. */
    private static final double INDIAN_OCEAN_DEG = 50;

    private Dialects() {}

    static Sheet describe(Head head, TopRows top, String firstRow, Layout layout) {
        List<String> names = layout.heading().names();
        List<String> title = top.titles().isEmpty() ? List.of("") : top.titles().get(0);
        byte[] above = head.before(Math.min(top.bodyLine(), head.lines().size()));
        Station.Place place = new Preamble(top.titles()).place(title.get(0));
        if (names.get(0).equalsIgnoreCase("TmStamp") && place.longitudeDeg() != null && isInSouthernAfrica(place)) {
            ZoneOffset zone = ZoneOffset.ofHours(place.longitudeDeg() > INDIAN_OCEAN_DEG ? 4 : 2);
            Origin origin = new Origin(
                    "SAURAN",
                    place,
                    new Station.Clock(zone, Label.END, null),
                    DateOrder.DAY_FIRST,
                    Set.of(Trait.NETWORK));
            return new Sheet(head.content(), above, firstRow, withSauranNames(layout), origin);
        }
        return new Sheet(head.content(), above, firstRow, withSauranNames(layout), origin(top, title, layout));
    }

    /** Any export from LoggerNet's database has TmStamp, so the name alone does not give the zone. */
    private static boolean isInSouthernAfrica(Station.Place place) {
        Double latitudeDeg = place.latitudeDeg();
        Double longitudeDeg = place.longitudeDeg();
        return latitudeDeg != null
                && longitudeDeg != null
                && latitudeDeg < -15
                && longitudeDeg > 10
                && longitudeDeg < 60;
    }

    private static Origin origin(TopRows top, List<String> title, Layout layout) {
        List<String> names = layout.heading().names();
        TimeFields time = layout.time();
        ZoneOffset midcZone = ZoneNames.abbreviated(Cells.at(names, time.field(Part.CLOCK)));
        StringBuilder words = new StringBuilder();
        for (int field : time.fields().values()) {
            words.append(names.get(field))
                    .append(' ')
                    .append(Cells.at(top.units(), field))
                    .append(" | ");
        }
        String said = words.toString().toLowerCase(Locale.ROOT);
        Preamble preamble = new Preamble(top.titles());
        ZoneOffset spelled = ZoneNames.spelledIn(said);
        ZoneOffset zone = spelled != null ? spelled : midcZone != null ? midcZone : abbreviatedIn(said);
        boolean toa5 = title.get(0).equals("TOA5");
        boolean result = names.get(0).equals("time") && names.contains("flags");
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        traits.addAll(spelled == null ? Set.of() : Set.of(Trait.FIXED_ZONE));
        traits.addAll(midcZone == null ? Set.of() : Set.of(Trait.NETWORK));
        traits.addAll(result ? Set.of(Trait.RESULT, Trait.FIXED_UNITS) : Set.of());
        String format = layout.delimiter() == ',' ? "CSV" : "delimited text";
        if (toa5) {
            format = "TOA5";
        } else if (midcZone != null) {
            format = time.field(Part.YEAR) >= 0 ? "MIDC raw" : "MIDC dated";
        } else if (top.header() == null && time.field(Part.YEAR) >= 0) {
            format = "logger array";
        }
        Label label = said.contains("start") || said.contains("begin") ? Label.START : null;
        return new Origin(
                format,
                preamble.place(toa5 ? Cells.at(title, 1) : null),
                new Station.Clock(zone == null ? preamble.zone() : zone, toa5 ? Label.END : label, null),
                orderIn(said),
                traits);
    }

    private static @Nullable ZoneOffset abbreviatedIn(String words) {
        for (String word : words.replace('_', ' ')
                .replace("hour-", " ")
                .replace('(', ' ')
                .replace(')', ' ')
                .replace('[', ' ')
                .replace(']', ' ')
                .split(" ", -1)) {
            if (word.length() > 2 && ZoneNames.abbreviated(word) != null) {
                return ZoneNames.abbreviated(word);
            }
        }
        return null;
    }

    private static @Nullable DateOrder orderIn(String words) {
        String pattern = words.replace('-', '/');
        if (pattern.contains("yy/mm/dd")) {
            return null;
        }
        return pattern.contains("mm/dd")
                ? DateOrder.MONTH_FIRST
                : pattern.contains("dd/mm") ? DateOrder.DAY_FIRST : null;
    }

    private static Layout withSauranNames(Layout layout) {
        Heading heading = layout.heading();
        List<String> meanings = new ArrayList<>();
        for (String name : heading.names()) {
            meanings.add(SAURAN_NAMES.getOrDefault(name, name));
        }
        return layout.under(
                new Heading(heading.names(), meanings, heading.units()), layout.time(), layout.leastFields());
    }
}
