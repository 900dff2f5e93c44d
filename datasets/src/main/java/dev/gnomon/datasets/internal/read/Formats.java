package dev.gnomon.datasets.internal.read;

import dev.gnomon.datasets.internal.formats.DelimitedFormat;
import dev.gnomon.datasets.internal.text.TextFiles;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Every format that is read, the most particular first. */
public final class Formats {
    private static final List<Format> ALL = List.of(new DelimitedFormat());

    private static final Pattern NEVER_DATA = Pattern.compile(
            "(^|[/\\\\])[.~]|\\.(toml|json|md|html?|pdf|docx?|png|jpe?g|svg|py|sh|ini|log|bak)$",
            Pattern.CASE_INSENSITIVE);

    private Formats() {}

    /** Tells from its path within a folder whether a file is worth opening: not hidden, settings or a document. */
    public static boolean mayHoldData(String relativePath) {
        return !NEVER_DATA.matcher(relativePath).find();
    }

    static List<DataFile> recognise(Source source, Request request, ReadLog log) {
        try {
            for (Format format : ALL) {
                List<DataFile> files = format.recognise(new Content(source), request, log);
                if (!files.isEmpty()) {
                    return files;
                }
            }
            return List.of();
        } catch (IOException e) {
            throw TextFiles.failure("read", source.name(), e);
        }
    }
}
