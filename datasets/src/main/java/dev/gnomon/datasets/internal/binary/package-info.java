/** Workbooks and Parquet files. Their libraries are loaded only when such a file is met. */
@NullMarked
package dev.gnomon.datasets.internal.binary;

import org.jspecify.annotations.NullMarked;
