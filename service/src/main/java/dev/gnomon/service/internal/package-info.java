/** The gRPC server: where it listens, whom it lets in, and how it stops. */
@NullMarked
package dev.gnomon.service.internal;

import org.jspecify.annotations.NullMarked;
