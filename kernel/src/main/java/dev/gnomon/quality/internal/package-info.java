/** The quality tests on bare arrays, which the corrector shares. */
@NullMarked
package dev.gnomon.quality.internal;

import org.jspecify.annotations.NullMarked;
