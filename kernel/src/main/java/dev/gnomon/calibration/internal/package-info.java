/** What the file readers and reports share with the calibration. */
@NullMarked
package dev.gnomon.calibration.internal;

import org.jspecify.annotations.NullMarked;
