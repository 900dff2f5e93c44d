/** Formulas that the correction shares with the calibration. */
@NullMarked
package dev.gnomon.correction.internal;

import org.jspecify.annotations.NullMarked;
