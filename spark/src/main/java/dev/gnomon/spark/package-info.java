/** Correction of a network's archive on Apache Spark: a job, and a function from Dataset to Dataset. */
@NullMarked
package dev.gnomon.spark;

import org.jspecify.annotations.NullMarked;
