/** The {@code spectrum} command. */
@NullMarked
package dev.gnomon.cli.internal.spectrum;

import org.jspecify.annotations.NullMarked;
