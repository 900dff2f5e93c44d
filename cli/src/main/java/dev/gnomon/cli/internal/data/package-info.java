/** Commands that show and convert data files as they are. */
@NullMarked
package dev.gnomon.cli.internal.data;

import org.jspecify.annotations.NullMarked;
