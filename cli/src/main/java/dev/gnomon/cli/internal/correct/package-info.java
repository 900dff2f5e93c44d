/** The {@code correct} and {@code simulate} commands. */
@NullMarked
package dev.gnomon.cli.internal.correct;

import org.jspecify.annotations.NullMarked;
