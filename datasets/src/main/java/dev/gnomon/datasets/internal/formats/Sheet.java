package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.read.Content;

/**
 * One table of a file, as delimited text.
 *
 * @param top the bytes above its first row
 * @param firstRow its first line with a stamp
 */
record Sheet(Content content, byte[] top, String firstRow, Layout layout, Origin origin) {
    /** Returns this table as one that was stored in a binary format. */
    Sheet in(String format) {
        Origin named = new Origin(format, origin.place(), origin.clock(), origin.order(), origin.traits());
        return new Sheet(content, top, firstRow, layout, named);
    }

    int topLines() {
        int lines = 0;
        for (byte character : top) {
            lines += character == '\n' ? 1 : 0;
        }
        return lines;
    }
}
