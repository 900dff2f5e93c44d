/** The data formats, each recognised by its content. */
@NullMarked
package dev.gnomon.datasets.internal.formats;

import org.jspecify.annotations.NullMarked;
