/** Delimited text: bytes to lines, fields and numbers. */
@NullMarked
package dev.gnomon.datasets.internal.text;

import org.jspecify.annotations.NullMarked;
