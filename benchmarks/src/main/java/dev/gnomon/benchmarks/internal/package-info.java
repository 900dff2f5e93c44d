/** JMH suites, the comparisons with peers, and the regression gate. */
@NullMarked
package dev.gnomon.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
