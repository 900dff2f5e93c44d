/** Integrals of users' spectra on any grid. Start with {@link dev.gnomon.integration.Integrator}. */
@NullMarked
package dev.gnomon.integration;

import org.jspecify.annotations.NullMarked;
