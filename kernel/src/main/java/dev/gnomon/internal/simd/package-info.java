/** The spectral kernel: a vector form for speed, and a scalar twin that is its specification and its fallback. */
@NullMarked
package dev.gnomon.internal.simd;

import org.jspecify.annotations.NullMarked;
