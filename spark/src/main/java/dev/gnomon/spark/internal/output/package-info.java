/** The result and summary tables, and how a run replaces parts of them. */
@NullMarked
package dev.gnomon.spark.internal.output;

import org.jspecify.annotations.NullMarked;
