package dev.gnomon.benchmarks.internal.runner;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.datasets.internal.write.OutputFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A stored run of the gate.
 *
 * @param ratios for each benchmark, its time over the reference workload's in each of several JVMs
 */
record Baseline(JsonObject hardware, Map<String, List<Double>> ratios) {
    private static final int FORMAT_VERSION = 1;

    static Baseline read(Path file) {
        try {
            JsonObject root = JsonParser.parseString(TextFiles.read(file)).getAsJsonObject();
            if (member(root, "format_version").getAsInt() > FORMAT_VERSION) {
                throw new InputException(file + " has a newer format than this Gnomon reads; upgrade Gnomon");
            }
            Map<String, List<Double>> ratios = new LinkedHashMap<>();
            member(root, "ratios")
                    .getAsJsonObject()
                    .asMap()
                    .forEach((name, values) -> ratios.put(name, positive(name, values)));
            if (ratios.isEmpty()) {
                throw new JsonParseException("it has no benchmarks");
            }
            return new Baseline(member(root, "hardware").getAsJsonObject(), ratios);
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new InputException(file + " is not a baseline (" + reason + "); make one with gate --save", e);
        }
    }

    void write(Path file) {
        JsonObject byName = new JsonObject();
        ratios.forEach((name, values) -> {
            JsonArray array = new JsonArray();
            values.forEach(array::add);
            byName.add(name, array);
        });
        JsonObject root = new JsonObject();
        root.addProperty("format_version", FORMAT_VERSION);
        root.add("hardware", hardware);
        root.add("ratios", byName);
        OutputFile.writeText(file, text(root));
    }

    static String text(JsonObject json) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .serializeNulls()
                        .create()
                        .toJson(json) + "\n";
    }

    private static JsonElement member(JsonObject object, String key) {
        if (!object.has(key)) {
            throw new JsonParseException("it has no " + key);
        }
        return object.get(key);
    }

    private static List<Double> positive(String name, JsonElement array) {
        List<Double> values = array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsDouble)
                .toList();
        if (values.size() < 2 || !values.stream().allMatch(value -> value > 0 && Double.isFinite(value))) {
            throw new JsonParseException(name + " needs two or more positive ratios");
        }
        return values;
    }
}
