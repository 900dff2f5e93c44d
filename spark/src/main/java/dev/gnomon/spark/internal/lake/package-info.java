/** Data and settings files on any Hadoop file system. */
@NullMarked
package dev.gnomon.spark.internal.lake;

import org.jspecify.annotations.NullMarked;
