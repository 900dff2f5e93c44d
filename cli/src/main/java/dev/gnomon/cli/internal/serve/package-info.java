/** The command that runs the gRPC server. */
@NullMarked
package dev.gnomon.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
