/** The job's command line. */
@NullMarked
package dev.gnomon.spark.internal;

import org.jspecify.annotations.NullMarked;
