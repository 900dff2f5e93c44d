package dev.gnomon.cli.internal.data;

import dev.gnomon.datasets.internal.columns.Channel;
import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.datasets.internal.time.DateOrder;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Timing;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Drafts a station file from what is known. What is not known is a comment to fill in, never a guess. */
final class StationDraft {
    private final StringBuilder text = new StringBuilder();

    private StationDraft() {}

    static String of(Archive archive, Timing timing) {
        StationDraft draft = new StationDraft();
        Station station = archive.station();
        draft.text.append("# A draft station file.\n");
        if (!station.files().isEmpty()) {
            draft.text.append("# It leaves out your station file's header, [atmosphere], [sensor] and [band].\n");
        }
        draft.key("format_version", StationFile.FORMAT_VERSION, "");
        draft.site(station.place());
        draft.time(archive, timing);
        draft.columns(archive);
        return draft.text.toString();
    }

    private void site(Station.Place place) {
        section("site");
        key("name", place.name(), "\"\"");
        key("latitude", place.latitudeDeg(), "0.0     # degrees, north positive");
        key("longitude", place.longitudeDeg(), "0.0    # degrees, east positive");
        key("altitude", place.altitudeM(), "0       # m");
    }

    private void time(Archive archive, Timing timing) {
        Station.Clock clock = archive.station().clock();
        ZoneId zone = clock.zone();
        section("time");
        key(
                "zone",
                zone == null ? null : TimeWords.of(zone),
                "\"+00:00\"    # the logger's offset, or a name such as Europe/Madrid");
        key(
                "label",
                clock.label() == null ? null : Names.of(clock.label()),
                "\"end\"      # what a stamp marks: start, middle or end");
        key("step", TimeWords.of(timing.step()), "");
        DateOrder order = archive.files().get(0).details().order();
        if (order != null) {
            key("date_order", Names.of(order), "");
        }
    }

    /** Recognised columns stay comments, because naming one would keep {@code correct} from choosing its raw twin. */
    private void columns(Archive archive) {
        Station.Layout layout = archive.station().layout();
        section("columns");
        layout.columns().forEach((name, own) -> key(name, own, ""));
        for (Channel channel : archive.channels()) {
            if (!layout.columns().containsKey(channel.name())) {
                key(channel.name(), null, quoted(channel.ownName()));
            }
        }
        if (!layout.units().isEmpty()) {
            section("units");
            layout.units().forEach((name, unit) -> key(quoted(name), unit.symbol(), ""));
        }
        if (!layout.scales().isEmpty()) {
            section("scale");
            for (Map.Entry<String, Double> scale : layout.scales().entrySet()) {
                key(quoted(scale.getKey()), scale.getValue(), "");
            }
        }
        if (layout.array() != null || !layout.missingCodes().isEmpty()) {
            section("file");
            key("array", layout.array(), "101");
            key("missing", layout.missingCodes(), "");
        }
    }

    private void section(String name) {
        text.append("\n[").append(name).append("]\n");
    }

    private void key(String key, @Nullable Object value, String example) {
        String written = value instanceof String words
                ? quoted(words)
                : value instanceof Double number ? Check.plain(number) : String.valueOf(value);
        text.append(value == null ? "# " + key + " = " + example : key + " = " + written)
                .append('\n');
    }

    private static String quoted(String words) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < words.length(); i++) {
            char character = words.charAt(i);
            if (Character.isISOControl(character)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) character));
            } else {
                quoted.append(character == '"' || character == '\\' ? "\\" : "").append(character);
            }
        }
        return quoted.append('"').toString();
    }
}
