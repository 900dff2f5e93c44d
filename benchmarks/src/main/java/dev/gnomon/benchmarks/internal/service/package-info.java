/** The gRPC service under load, seen from a Java client. */
@NullMarked
package dev.gnomon.benchmarks.internal.service;

import org.jspecify.annotations.NullMarked;
