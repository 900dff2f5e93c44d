/** The kinds of input, each turned into the data files of each station. */
@NullMarked
package dev.gnomon.spark.internal.input;

import org.jspecify.annotations.NullMarked;
