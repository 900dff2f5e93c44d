/** Stamps: from the cells of a row to an instant. */
@NullMarked
package dev.gnomon.datasets.internal.time;

import org.jspecify.annotations.NullMarked;
