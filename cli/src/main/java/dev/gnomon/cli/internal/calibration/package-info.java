/** The commands that calibrate a sensor and study how long that takes. */
@NullMarked
package dev.gnomon.cli.internal.calibration;

import org.jspecify.annotations.NullMarked;
