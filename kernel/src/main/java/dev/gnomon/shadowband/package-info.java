/** Corrections for the sky that a fixed shade ring hides, on any sensor plane (de Simón-Martín et al. 2016). */
@NullMarked
package dev.gnomon.shadowband;

import org.jspecify.annotations.NullMarked;
