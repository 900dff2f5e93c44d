package dev.gnomon.cli.internal.report;

/** The one way by which text enters a page. */
final class Html {
    private Html() {}

    /** Returns an element that holds text. The tag may carry attributes, and is never a user's. */
    static String element(String tag, String text) {
        return wrap(tag, escape(text));
    }

    /** Returns an element that holds markup. */
    static String wrap(String tag, CharSequence markup) {
        return "<" + tag + ">" + markup + "</" + tag.split(" ", 2)[0] + ">";
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}
