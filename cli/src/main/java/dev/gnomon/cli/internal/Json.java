package dev.gnomon.cli.internal;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A JSON object whose keys keep their order. A number that is not finite is written as null. */
public final class Json {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** Adds a member: null, text, a number, a boolean, a {@code double[]}, a list, a map or another object. */
    public Json with(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    /** Returns the text, indented, with a line end after it. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        try (JsonWriter writer = new JsonWriter(text)) {
            writer.setFormattingStyle(FormattingStyle.PRETTY);
            write(this, writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(@Nullable Object value, JsonWriter writer) throws IOException {
        if (value instanceof Json object) {
            write(object.members, writer);
        } else if (value instanceof Map<?, ?> map) {
            writer.beginObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                write(member.getValue(), writer.name(String.valueOf(member.getKey())));
            }
            writer.endObject();
        } else if (value instanceof double[] numbers) {
            write(Arrays.stream(numbers).boxed().toList(), writer);
        } else if (value instanceof Iterable<?> items) {
            writer.beginArray();
            for (Object item : items) {
                write(item, writer);
            }
            writer.endArray();
        } else if (value instanceof OptionalDouble number) {
            write(number.orElse(Double.NaN), writer);
        } else if (value instanceof Number number) {
            writer.value(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Boolean truth) {
            writer.value(truth);
        } else {
            writer.value(value == null ? null : value.toString());
        }
    }
}
