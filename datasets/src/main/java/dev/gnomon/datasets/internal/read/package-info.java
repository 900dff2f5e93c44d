/** Finds data files and reads them as one series in time order. A format plugs in through {@code Format}. */
@NullMarked
package dev.gnomon.datasets.internal.read;

import org.jspecify.annotations.NullMarked;
