package dev.gnomon.datasets.internal.read;

import java.util.Locale;
import java.util.Set;

/** What can be told of a file's format before opening it. */
public final class Formats {
    private static final Set<String> NEVER_DATA = Set.of(
            "toml", "json", "md", "htm", "html", "pdf", "doc", "docx", "png", "jpg", "jpeg", "svg", "py", "sh", "ini",
            "log", "bak");

    private Formats() {}

    /** Tells from its path within a folder whether a file is worth opening: not hidden, settings or a document. */
    public static boolean mayHoldData(String relativePath) {
        String path = "/" + relativePath.replace('\\', '/').toLowerCase(Locale.ROOT);
        return !path.contains("/.")
                && !path.contains("/~")
                && !NEVER_DATA.contains(path.substring(path.lastIndexOf('.') + 1));
    }
}
