/** Corrects the raw readings of a rotating shadowband irradiometer. Start with {@link dev.gnomon.correction.Corrector}. */
@NullMarked
package dev.gnomon.correction;

import org.jspecify.annotations.NullMarked;
