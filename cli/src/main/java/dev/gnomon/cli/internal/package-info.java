/** What the commands share: options, messages and JSON. */
@NullMarked
package dev.gnomon.cli.internal;

import org.jspecify.annotations.NullMarked;
