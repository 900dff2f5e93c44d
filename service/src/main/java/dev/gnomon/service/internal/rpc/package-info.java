/** The services. Each turns messages into the kernel's arguments, and its results into messages. */
@NullMarked
package dev.gnomon.service.internal.rpc;

import org.jspecify.annotations.NullMarked;
