package dev.gnomon.datasets.internal.write;

import dev.gnomon.series.Columns;

/** A column of an output file, after {@code time}. */
public sealed interface OutputColumn {
    /** Each record's flags, as words. It also marks a file as one of Gnomon's results. */
    OutputColumn FLAGS = new Flags("flags");

    /** Returns the name in the header. */
    String name();

    /** Returns a column of the records, with as many decimals as its quantity needs. */
    static OutputColumn of(String name) {
        return new Decimal(
                name,
                switch (name) {
                    case Columns.SUNNY, Columns.ITERATIONS -> 0;
                    case Columns.ZENITH, Columns.PRECIPITABLE_WATER, Columns.OZONE -> 3;
                    case Columns.AOD550 -> 4;
                    case Columns.FACTOR_GHI, Columns.FACTOR_DHI, Columns.FACTOR_GEOMETRIC -> 5;
                    default -> 2;
                });
    }

    /** Returns a column of the records with the digits that it was read with, up to nine decimals. */
    static OutputColumn asRead(String name) {
        return new Decimal(name, 9, true);
    }

    /** A column of the records, rounded to from 0 to 9 decimals, and perhaps trimmed of the zeros at their end. */
    record Decimal(String name, int decimals, boolean trimmed) implements OutputColumn {
        /** Makes a column with a fixed number of decimals. */
        public Decimal(String name, int decimals) {
            this(name, decimals, false);
        }

        /** Returns a value as a text file would give it back. */
        public double round(double value) {
            return TextBuffer.round(value, decimals);
        }
    }

    /** The same text in every row. */
    record Constant(String name, String text) implements OutputColumn {}

    /** See {@link #FLAGS}. */
    record Flags(String name) implements OutputColumn {}
}
