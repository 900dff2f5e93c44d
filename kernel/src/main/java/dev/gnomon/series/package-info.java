/** Time series as blocks of primitive columns. */
@NullMarked
package dev.gnomon.series;

import org.jspecify.annotations.NullMarked;
