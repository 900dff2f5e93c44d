/** The life of a call: its thread, flow control, limits, status, log line and metrics. */
@NullMarked
package dev.gnomon.service.internal.call;

import org.jspecify.annotations.NullMarked;
