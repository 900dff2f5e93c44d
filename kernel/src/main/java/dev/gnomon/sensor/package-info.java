/** How a sensor responds to wavelength, temperature and angle. */
@NullMarked
package dev.gnomon.sensor;

import org.jspecify.annotations.NullMarked;
