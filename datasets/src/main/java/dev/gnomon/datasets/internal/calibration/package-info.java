/** The calibration file, and the small files that go with a calibration: logbooks and AERONET. */
@NullMarked
package dev.gnomon.datasets.internal.calibration;

import org.jspecify.annotations.NullMarked;
