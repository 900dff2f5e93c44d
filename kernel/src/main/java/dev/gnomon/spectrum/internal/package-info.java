/** Binds an optical table and a sensor to the kernels. */
@NullMarked
package dev.gnomon.spectrum.internal;

import org.jspecify.annotations.NullMarked;
