/** Quality control of irradiance records. Start with {@link dev.gnomon.quality.QualityControl}. */
@NullMarked
package dev.gnomon.quality;

import org.jspecify.annotations.NullMarked;
