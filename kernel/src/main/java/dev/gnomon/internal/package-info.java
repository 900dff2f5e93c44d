/** Small helpers that every subject shares. */
@NullMarked
package dev.gnomon.internal;

import org.jspecify.annotations.NullMarked;
