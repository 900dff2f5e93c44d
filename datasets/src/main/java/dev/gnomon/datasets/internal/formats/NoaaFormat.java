package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.formats.Origin.Trait;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.time.Stamps;
import dev.gnomon.datasets.internal.time.TimeFields;
import dev.gnomon.datasets.internal.time.TimeFields.Part;
import dev.gnomon.series.Label;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** NOAA's SURFRAD and SOLRAD daily files, as the networks' README files define them: in UTC, stamped at the end. */
final class NoaaFormat implements Format {
    private static final String STAMP = "year jday month day hour min dt zen";
    private static final String SURFRAD = "dw_solar uw_solar direct_n diffuse dw_ir dw_casetemp dw_dometemp uw_ir"
            + " uw_casetemp uw_dometemp uvb par netsolar netir totalnet temp rh windspd winddir pressure";
    private static final String SOLRAD = "dw_psp direct diffuse uvb uvb_temp";
    private static final int SURFRAD_FIELDS = 48;
    private static final int BAD = 1;

    @Override
    public @Nullable Sheet recognise(Head plain, Station.Layout stated) throws IOException {
        if (!Cells.isValue(plain.line(1).strip())
                || plain.line(1).indexOf(',') >= 0
                || plain.line(2).length() < 60) {
            return null;
        }
        Head head = plain.spaced();
        List<String> site = Line.split(head.line(1), (byte) '\t');
        int fields = Line.split(head.line(2), (byte) '\t').size();
        TimeFields time =
                TimeFields.from(2, Part.MONTH, Part.DAY, Part.HOUR, Part.MINUTE).with(Part.YEAR, 0);
        if (site.size() < 4
                || site.size() > 7
                || fields < 18
                || Stamps.probe(time, null).read(Line.of(head.line(2), (byte) '\t')) == Stamps.NONE) {
            return null;
        }
        boolean surfrad = fields >= SURFRAD_FIELDS;
        // SURFRAD writes west longitude as positive, though not in every year; all its stations lie west.
        double longitudeDeg = Numbers.parse(site.get(1));
        Station.Place place = Preamble.place(
                plain.line(0).strip(),
                Numbers.parse(site.get(0)),
                surfrad ? -Math.abs(longitudeDeg) : longitudeDeg,
                Numbers.parse(site.get(2)));
        return new Sheet(
                head.content(),
                head.before(2),
                head.line(2),
                Layout.ofNetwork(heading(surfrad ? SURFRAD : SOLRAD, fields), time, BAD),
                new Origin(
                        surfrad ? "SURFRAD" : "SOLRAD",
                        place,
                        new Station.Clock(ZoneOffset.UTC, Label.END, null),
                        null,
                        Set.of(Trait.FIXED_ZONE, Trait.FIXED_UNITS, Trait.NETWORK)));
    }

    private static Heading heading(String measured, int fields) {
        List<String> names = new ArrayList<>(List.of(STAMP.split(" ", -1)));
        for (String name : measured.split(" ", -1)) {
            names.add(name);
            names.add("qc_" + name);
        }
        while (names.size() < fields) {
            names.add("");
        }
        List<String> meanings = new ArrayList<>(names);
        meanings.replaceAll(name -> name.equals("dw_psp") ? "global" : name);
        return new Heading(names, meanings, List.of());
    }
}
