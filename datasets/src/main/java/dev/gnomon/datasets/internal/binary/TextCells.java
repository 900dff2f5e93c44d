package dev.gnomon.datasets.internal.binary;

/** Cells of tab-separated text. */
final class TextCells {
    private TextCells() {}

    /** Keeps a text to one cell of one line. */
    static String of(String text) {
        return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ').replace('"', '\'');
    }
}
