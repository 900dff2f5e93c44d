package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.formats.Origin.Trait;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.DecimalMark;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.time.Stamps;
import dev.gnomon.datasets.internal.time.TimeFields;
import dev.gnomon.datasets.internal.time.TimeFields.Part;
import dev.gnomon.series.Label;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The archival files of the University of Oregon's Solar Radiation Monitoring Laboratory. The first line has the
 * station's number, the year, and a code and a 0 for each element; a row has the day, the end of its interval, and a
 * value and a flag for each element.
 */
final class SrmlFormat implements Format {
    private static final int BAD = 99;

    /** By the first three digits of a code. The fourth tells instruments apart. */
    private static final Map<String, String> ELEMENTS =
            Map.of("100", "global", "201", "direct", "300", "diffuse", "917", "bp", "930", "air temp", "933", "rh");

    @Override
    public @Nullable Sheet recognise(Head head, Station.Layout stated) {
        String first = head.line(0);
        if (first.length() < 17 || "\t,;".indexOf(first.charAt(5)) < 0 || !Cells.isValue(first)) {
            return null;
        }
        byte delimiter = (byte) first.charAt(5);
        List<String> cells = Line.split(first, delimiter);
        List<String> codes = cells.subList(0, Cells.width(cells));
        if (codes.size() < 4 || codes.size() % 2 != 0) {
            return null;
        }
        for (int field = 2; field < codes.size(); field += 2) {
            if (codes.get(field).length() != 4 || !codes.get(field + 1).equals("0")) {
                return null;
            }
        }
        TimeFields time = time(codes);
        if (Stamps.probe(time, null).read(Line.of(head.line(1), delimiter)) == Stamps.NONE) {
            return null;
        }
        Heading heading = heading(codes);
        return new Sheet(
                head.content(),
                head.before(1),
                head.line(1),
                new Layout(delimiter, DecimalMark.EITHER, heading, time, codes.size(), codes.size(), 0, BAD),
                new Origin(
                        "SRML",
                        new Station.Place("SRML station " + codes.get(0), null, null, null),
                        new Station.Clock(ZoneOffset.ofHours(-8), Label.END, null),
                        null,
                        Set.of(Trait.FIXED_UNITS, Trait.NETWORK)));
    }

    static Heading heading(List<String> codes) {
        List<String> meanings = new ArrayList<>(List.of("", ""));
        for (String code : codes.subList(2, codes.size())) {
            meanings.add(code.length() == 4 ? ELEMENTS.getOrDefault(code.substring(0, 3), "") : "");
        }
        return new Heading(codes, meanings, List.of());
    }

    static TimeFields time(List<String> codes) {
        return new TimeFields(TimeFields.from(0, Part.DAY, Part.CLOCK).fields(), (int) Numbers.parse(codes.get(1)));
    }
}
