/** The station file, and the curve files that it names. */
@NullMarked
package dev.gnomon.datasets.internal.station;

import org.jspecify.annotations.NullMarked;
