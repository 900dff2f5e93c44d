/** The quality-control command. */
@NullMarked
package dev.gnomon.cli.internal.quality;

import org.jspecify.annotations.NullMarked;
