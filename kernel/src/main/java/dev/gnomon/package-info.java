/** Gnomon corrects, calibrates and benchmarks solar radiometers. Packages with {@code internal} in their name may change in any release. */
@NullMarked
package dev.gnomon;

import org.jspecify.annotations.NullMarked;
