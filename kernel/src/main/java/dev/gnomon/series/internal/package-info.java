/** Operations on series that several subjects share. */
@NullMarked
package dev.gnomon.series.internal;

import org.jspecify.annotations.NullMarked;
