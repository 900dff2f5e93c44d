package dev.gnomon.datasets.internal.formats;

import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.text.DecimalMark;
import dev.gnomon.datasets.internal.time.TimeFields;

/**
 * How a table's rows are built.
 *
 * @param leastFields a row with fewer was cut short
 * @param mostFields a row with more that are filled has run into another
 * @param array the number with which the rows of a logger's array start, or 0
 * @param badFlag the flag, in the field after a value, that marks it as missing, or 0
 */
record Layout(
        byte delimiter,
        DecimalMark mark,
        Heading heading,
        TimeFields time,
        int leastFields,
        int mostFields,
        int array,
        int badFlag) {

    /** Describes a network's tab-separated rows. */
    static Layout ofNetwork(Heading heading, TimeFields time, int badFlag) {
        int fields = heading.names().size();
        return new Layout((byte) '\t', DecimalMark.POINT, heading, time, fields, fields, 0, badFlag);
    }

    /** Returns this layout with other columns. */
    Layout under(Heading other, TimeFields otherTime, int otherLeastFields) {
        return new Layout(
                delimiter,
                mark,
                other,
                otherTime,
                otherLeastFields,
                other.names().size(),
                array,
                badFlag);
    }
}
