package dev.gnomon.datasets.internal.text;

import dev.gnomon.InputException;

/** Sizes far above those of real files, beyond which a file is refused before it can exhaust time or memory. */
public final class Limits {
    /** The longest line. */
    public static final int LINE_BYTES = 1 << 20;

    /** The most columns. */
    public static final int COLUMNS = 10_000;

    /** The largest part of a workbook or of a Parquet file that has to be held whole. */
    public static final int PART_BYTES = 32 << 20;

    /** What any file may unpack to, beside its {@link #RATIO}. */
    public static final long FREE_BYTES = 16 << 20;

    /** How many times its stored size a file may unpack to. Measurements pack by 5 to 20. */
    public static final int RATIO = 200;

    private Limits() {}

    /** Words the refusal of a long line. */
    public static InputException longLine(String name) {
        return new InputException(name + " has a line of over 1 MB, which is the limit; check that it is a text file");
    }

    /** Refuses too many columns. */
    public static void checkColumns(String name, int count) {
        if (count > COLUMNS) {
            throw new InputException(name + " has " + count + " columns, and the limit is " + COLUMNS
                    + "; export only those that are needed");
        }
    }

    /** Refuses a part that is too large to hold. */
    public static void checkPart(String name, long bytes) {
        if (bytes < 0 || bytes > PART_BYTES) {
            throw new InputException(
                    name + " has a part of over " + (PART_BYTES >> 20) + " MB, which is the limit; save it as CSV");
        }
    }

    /** Words the refusal of a file that unpacks to too much. */
    public static InputException unpacksTooFar(String name) {
        return new InputException(name + " unpacks to more than the limit of " + (FREE_BYTES >> 20) + " MB plus "
                + RATIO + " times its own size; if it is sound, unpack it or save it as CSV first");
    }
}
