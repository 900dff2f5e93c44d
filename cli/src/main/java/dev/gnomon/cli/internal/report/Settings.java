package dev.gnomon.cli.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.gnomon.cli.internal.Gnomon;
import dev.gnomon.cli.internal.Json;
import java.math.MathContext;
import java.util.List;

/** The list of settings that ends a page. */
final class Settings {
    private static final int MOST_ITEMS = 12;
    private static final int MOST_DECIMALS = 7;

    private final StringBuilder entries = new StringBuilder();

    void add(Json members) {
        JsonParser.parseString(members.toString()).getAsJsonObject().asMap().forEach((name, value) -> {
            String text = text(value);
            if (!text.isEmpty()) {
                entries.append(Html.wrap("div", Html.element("dt", name.replace('_', ' ')) + Html.element("dd", text)));
            }
        });
    }

    private static String text(JsonElement value) {
        if (value.isJsonObject()) {
            return value.getAsJsonObject().entrySet().stream()
                    .filter(member -> !member.getValue().isJsonNull())
                    .map(member -> member.getKey().replace('_', ' ') + ": " + text(member.getValue()))
                    .collect(joining("; "));
        }
        if (value.isJsonArray()) {
            List<JsonElement> items = value.getAsJsonArray().asList();
            if (items.size() > MOST_ITEMS) {
                return text(items.get(0)) + " to " + text(items.get(items.size() - 1)) + " (" + items.size()
                        + " in all)";
            }
            return items.stream().map(Settings::text).collect(joining(", "));
        }
        return value.isJsonNull() ? "" : text(value.getAsJsonPrimitive());
    }

    private static String text(JsonPrimitive value) {
        if (value.isBoolean()) {
            return value.getAsBoolean() ? "yes" : "no";
        }
        if (value.isNumber() && value.getAsBigDecimal().scale() > MOST_DECIMALS) {
            return value.getAsBigDecimal()
                    .round(new MathContext(MOST_DECIMALS))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value.getAsString();
    }

    String html() {
        return Html.wrap(
                "footer",
                Html.element("h2", "Settings")
                        + Html.wrap("dl", entries)
                        + Html.element(
                                "p class=note",
                                "Made by Gnomon " + Gnomon.version() + ". Charts by uPlot, under the MIT License."));
    }
}
