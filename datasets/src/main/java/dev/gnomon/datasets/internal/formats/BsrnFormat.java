package dev.gnomon.datasets.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.formats.Origin.Trait;
import dev.gnomon.datasets.internal.read.Content;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Chunks;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.text.PieceStream;
import dev.gnomon.datasets.internal.time.Stamps;
import dev.gnomon.datasets.internal.time.TimeFields;
import dev.gnomon.datasets.internal.time.TimeFields.Part;
import dev.gnomon.series.Label;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Baseline Surface Radiation Network's station-to-archive files: in UTC, stamped at the start. Logical record 0001
 * has the month, 0004 the site, and 0100 two lines for each minute.
 */
final class BsrnFormat implements Format {
    private static final byte TAB = '\t';
    private static final String NAMES = "year month day hour minute global global_std global_min global_max direct"
            + " direct_std direct_min direct_max diffuse diffuse_std diffuse_min diffuse_max longwave longwave_std"
            + " longwave_min longwave_max air_temperature humidity station_pressure";
    private static final int FIRST_LINE_FIELDS = 10;
    private static final int SITE_LINE = 6;

    @Override
    public @Nullable Sheet recognise(Head plain, Station.Layout stated) throws IOException {
        if (!"0001".equals(record(plain.line(0).strip()))) {
            return null;
        }
        Content table = plain.content()
                .spaced()
                .through(in -> new Rows(in, plain.content().name()));
        TimeFields time = TimeFields.from(0, Part.YEAR, Part.MONTH, Part.DAY, Part.HOUR, Part.MINUTE);
        for (String row : Head.of(table, Head.USUAL_BYTES).lines()) {
            if (Stamps.probe(time, null).read(Line.of(row, TAB)) != Stamps.NONE) {
                Origin origin = new Origin(
                        "BSRN",
                        place(Head.of(plain.content().spaced(), 16 * Head.USUAL_BYTES)),
                        new Station.Clock(ZoneOffset.UTC, Label.START, null),
                        null,
                        Set.of(Trait.FIXED_ZONE, Trait.FIXED_UNITS, Trait.NETWORK));
                Heading heading = Heading.of(List.of(NAMES.split(" ", -1)));
                return new Sheet(table, new byte[0], row, Layout.ofNetwork(heading, time, 0), origin);
            }
        }
        return null;
    }

    /** Latitude is counted from the South Pole, and longitude eastward from 180° W. */
    private static Station.Place place(Head head) {
        for (int line = 0; line < head.lines().size(); line++) {
            if ("0004".equals(record(head.line(line)))) {
                List<String> site = Line.split(head.line(line + SITE_LINE), TAB);
                return Preamble.place(
                        "BSRN station " + Line.split(head.line(1), TAB).get(0),
                        Math.rint((Numbers.parse(Cells.at(site, 0)) - 90) * 1e6) / 1e6,
                        Math.rint((Numbers.parse(Cells.at(site, 1)) - 180) * 1e6) / 1e6,
                        Numbers.parse(Cells.at(site, 2)));
            }
        }
        return Station.UNKNOWN.place();
    }

    /** Returns the number of the logical record that a line starts, or null. */
    private static @Nullable String record(String line) {
        return line.length() == 6 && (line.startsWith("*U") || line.startsWith("*C")) ? line.substring(2) : null;
    }

    /** Gives a row for each minute and an empty line for every other line, so that messages count lines rightly. */
    private static final class Rows extends PieceStream {
        private final Chunks chunks;
        private String record = "";
        private String yearAndMonth = "";
        private boolean halfway;

        Rows(InputStream in, String name) {
            super(in);
            chunks = new Chunks(in, name, 1 << 15);
        }

        @Override
        protected byte @Nullable [] nextPiece() throws IOException {
            Chunks.Chunk chunk = chunks.next();
            if (chunk == null) {
                return null;
            }
            StringBuilder rows = new StringBuilder();
            Line line = new Line(chunk.bytes(), 0, chunk.length(), TAB);
            while (line.advance()) {
                add(line, rows);
            }
            return rows.toString().getBytes(UTF_8);
        }

        private void add(Line line, StringBuilder rows) {
            String next = line.fields() == 1 ? record(line.text(0)) : null;
            boolean data = next == null && record.equals("0100") && !line.isBlank();
            if (data && line.fields() != FIRST_LINE_FIELDS) {
                rows.append('\t').append(from(line, 0)).append(halfway ? "\n\n" : "\n");
                halfway = false;
                return;
            }
            rows.append(halfway ? "\n" : "");
            halfway = data;
            if (data) {
                double minute = line.number(1);
                rows.append(yearAndMonth).append(line.text(0)).append('\t');
                rows.append(Math.floor(minute / 60))
                        .append('\t')
                        .append(minute % 60)
                        .append('\t')
                        .append(from(line, 2));
                return;
            }
            if (next != null) {
                record = next;
            } else if (record.equals("0001") && line.fields() >= 3) {
                yearAndMonth = line.text(2) + '\t' + line.text(1) + '\t';
                record = "";
            }
            rows.append('\n');
        }

        private static String from(Line line, int field) {
            return new String(line.bytes(), line.start(field), line.end(line.fields() - 1) - line.start(field), UTF_8);
        }
    }
}
