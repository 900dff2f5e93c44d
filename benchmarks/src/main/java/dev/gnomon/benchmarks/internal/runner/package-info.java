/** Runs the suites and the peers, and guards against regressions. */
@NullMarked
package dev.gnomon.benchmarks.internal.runner;

import org.jspecify.annotations.NullMarked;
