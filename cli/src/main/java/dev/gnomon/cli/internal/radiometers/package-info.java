/** The commands that judge radiometers by their spectra. */
@NullMarked
package dev.gnomon.cli.internal.radiometers;

import org.jspecify.annotations.NullMarked;
