/** Calibrates a sensor against reference instruments. Start with {@link dev.gnomon.calibration.Calibrator}. */
@NullMarked
package dev.gnomon.calibration;

import org.jspecify.annotations.NullMarked;
