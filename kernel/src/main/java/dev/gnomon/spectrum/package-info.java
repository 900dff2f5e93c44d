/** Clear-sky spectra, and the correction factors that a sensor needs under them. */
@NullMarked
package dev.gnomon.spectrum;

import org.jspecify.annotations.NullMarked;
