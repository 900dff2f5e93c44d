/** Benchmarks instruments against a reference. Start with {@link dev.gnomon.comparison.Comparison}. */
@NullMarked
package dev.gnomon.comparison;

import org.jspecify.annotations.NullMarked;
