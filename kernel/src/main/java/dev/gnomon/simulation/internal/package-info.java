/** Makes synthetic stations, for samples, tests and benchmarks. */
@NullMarked
package dev.gnomon.simulation.internal;

import org.jspecify.annotations.NullMarked;
