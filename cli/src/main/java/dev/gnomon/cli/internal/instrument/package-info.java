/** The commands for particular instruments and for shades. */
@NullMarked
package dev.gnomon.cli.internal.instrument;

import org.jspecify.annotations.NullMarked;
