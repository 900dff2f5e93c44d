/** Delimited text: bytes to fields, numbers and stamps. */
@NullMarked
package dev.gnomon.datasets.internal.text;

import org.jspecify.annotations.NullMarked;
