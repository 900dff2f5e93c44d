/** The state of the air: aerosol, water, ozone and turbidity. */
@NullMarked
package dev.gnomon.atmosphere;

import org.jspecify.annotations.NullMarked;
