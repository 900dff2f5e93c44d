/** The commands for shade rings. */
@NullMarked
package dev.gnomon.cli.internal.shadowband;

import org.jspecify.annotations.NullMarked;
