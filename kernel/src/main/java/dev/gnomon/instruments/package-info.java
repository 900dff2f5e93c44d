/** The equations of low-cost DNI and DHI sensors, after Blum et al. 2026. A missing reading is NaN, and gives NaN. */
@NullMarked
package dev.gnomon.instruments;

import org.jspecify.annotations.NullMarked;
