/** The entry point of the {@code gnomon} command. */
@NullMarked
package dev.gnomon.cli;

import org.jspecify.annotations.NullMarked;
