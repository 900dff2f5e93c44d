/** Error statistics, ranks and percentiles of plain arrays, in which NaN marks a missing value. */
@NullMarked
package dev.gnomon.statistics;

import org.jspecify.annotations.NullMarked;
