/** Reading by station and correcting by period, with the shuffle between them. */
@NullMarked
package dev.gnomon.spark.internal.work;

import org.jspecify.annotations.NullMarked;
