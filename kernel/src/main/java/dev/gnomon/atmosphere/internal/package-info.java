/** Estimates of what a station does not measure. */
@NullMarked
package dev.gnomon.atmosphere.internal;

import org.jspecify.annotations.NullMarked;
