/** Writes results so that a failed run never damages an earlier one. */
@NullMarked
package dev.gnomon.datasets.internal.write;

import org.jspecify.annotations.NullMarked;
