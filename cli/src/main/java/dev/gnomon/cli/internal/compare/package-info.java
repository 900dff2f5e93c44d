/** The command that benchmarks instruments against a reference. */
@NullMarked
package dev.gnomon.cli.internal.compare;

import org.jspecify.annotations.NullMarked;
