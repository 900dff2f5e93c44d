/** The clear-sky spectral error of ISO 9060:2018. Start with {@link dev.gnomon.classification.Classification}. */
@NullMarked
package dev.gnomon.classification;

import org.jspecify.annotations.NullMarked;
