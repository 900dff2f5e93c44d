package dev.gnomon.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.stream.Stream;

/** The document around a report's content, with its styles and scripts inlined. */
final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private Page() {}

    static String around(String title, String content) {
        String script = "/*! uPlot\n" + resource(UPLOT + "LICENSE") + "*/\n"
                + Stream.of(UPLOT + "dist/uPlot.iife.min.js", "data.js", "axes.js", "maps.js", "layers.js", "charts.js")
                        .map(Page::resource)
                        .collect(joining("\n"));
        // The policy lets the browser run this one script, and fetch nothing.
        return """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
                style-src 'unsafe-inline'; script-src 'sha256-%s'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="generator" content="Gnomon">
                <link rel="icon" href="data:,">
                %s
                <style>%s</style>
                </head>
                <body>
                <noscript>The charts need JavaScript.</noscript>
                %s
                <script>%s</script>
                </body>
                </html>
                """.formatted(
                        sha256(script),
                        Html.element("title", title),
                        resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"),
                        content,
                        script);
    }

    /** Reads a resource with the line ends that a browser hashes, whatever the checkout's were. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
