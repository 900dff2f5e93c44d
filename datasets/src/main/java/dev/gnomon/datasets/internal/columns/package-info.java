/** What a column's name means, and how its values reach the standard unit. */
@NullMarked
package dev.gnomon.datasets.internal.columns;

import org.jspecify.annotations.NullMarked;
